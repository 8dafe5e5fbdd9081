package org.headway.generator.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParseCommandTest {
  @TempDir Path folder;
  private Path pairs;
  private Path words;

  @BeforeEach
  void writeGrammars() throws IOException {
    pairs = Files.writeString(folder.resolve("pairs.hg"), "S : S S | 'a' ;");
    words =
        Files.writeString(
            folder.resolve("words.hg"), "s : first=W ^t # Two ; t : W? ; token W = /[^ \\n]+/ ;");
  }

  @Test
  void printsTreeTreesAndCount() {
    String left = "(S (S (S a) (S a)) (S a))\n";
    String right = "(S (S a) (S (S a) (S a)))\n";
    assertThat(Run.withInput("a a\na\n", "parse", pairs)).isEqualTo(new Run(0, left, ""));
    assertThat(Run.of("parse", pairs, "--text", "aaa", "--text", "a", "--output", "trees").out())
        .isEqualTo(left + right + "\n(S a)\n");
    assertThat(
            Run.of(
                    "parse",
                    pairs,
                    "--text",
                    "aaaaa",
                    "--output",
                    "count",
                    "--algorithm",
                    "ghi",
                    "--order",
                    "rightmost")
                .out())
        .isEqualTo("14\n");
  }

  @Test
  void jsonHasHeadsLabelsAndPlacesInCodePoints() {
    String expected =
        """
        {"file":"<stdin>","line":2,"count":"1","tree":\
        {"rule":"s","alternative":"Two","start":0,"end":3,"line":2,"column":1,"head":1,"children":[\
        {"token":"W","label":"first","start":0,"end":1,"line":2,"column":1,"text":"𝒜"},\
        {"rule":"t","start":2,"end":3,"line":2,"column":3,"head":0,"children":[\
        {"token":"W","start":2,"end":3,"line":2,"column":3,"text":"b"}]}]}}
        """;
    assertThat(Run.withInput("\n𝒜 b", "parse", words, "--lines", "--output", "json").out())
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"\"\\\t\0</script>", "@words.hg", "--lines", "parse", "${user.home}", "%n"})
  void anyTextStaysTextInJson(String text) throws IOException {
    Run run = Run.of("parse", words, "--text", text, "--text", "x y " + text, "--output", "json");
    Map<String, List<String>> values = new HashMap<>();
    try (JsonParser json = new JsonFactory().createParser(run.out())) {
      while (json.nextToken() != null) {
        if (json.currentToken().isScalarValue()) {
          values.computeIfAbsent(json.currentName(), name -> new ArrayList<>()).add(json.getText());
        }
      }
    }
    assertThat(values.get("text")).containsExactly(text);
    assertThat(values.get("count")).containsExactly("1", "0");
    assertThat(values.get("reason")).hasSize(1);
  }

  @Test
  void aBadLineIsPlacedInItsFileAndTheRestGoOn() throws IOException {
    Path file = Files.writeString(folder.resolve("in.txt"), "a\r\n\u00A0\r\na b\r\na a a");
    Run run = Run.of("parse", pairs, file, "--lines", "--output", "count");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEqualTo("1\n0\n2\n");
    assertThat(run.err()).startsWith(file + ":3:3: error: ").endsWith("\na b\n  ^\n");
  }

  @Test
  void aLineThatIsNoTextCountsAsRejected() {
    byte[] damaged = "a\r\na é é a\r\né\raaa\né".getBytes(StandardCharsets.ISO_8859_1);
    Run run =
        Run.withInput(
            damaged, "parse", pairs, "--lines", "--output", "count", "--encoding", "UTF-8");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEqualTo("1\n0\n0\n2\n0\n");
    assertThat(run.err())
        .startsWith("<stdin>:2:3: error: the byte E9")
        .contains("<stdin>:3:1: ", "<stdin>:5:1: ");
  }

  @Test
  void aMissingFileDoesNotStopTheOthers() {
    Path none = folder.resolve("none");
    assertThat(Run.withInput("a", "parse", pairs, none, "-"))
        .isEqualTo(
            new Run(2, "(S a)\n", none + ": error: cannot read it: there is no such file\n"));
  }

  @Test
  void startsFromAnyRule() {
    assertThat(Run.of("parse", words, "--start", "t", "--text", "x"))
        .isEqualTo(new Run(0, "(t x)\n", ""));
    Run run = Run.of("parse", words, "--start", "nowhere", "--text", "x");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("nowhere");
  }

  @Test
  void encodingsAreDetectedOrNamed() {
    String tree = "(s é (t))\n";
    assertThat(Run.withInput("é".getBytes(StandardCharsets.UTF_16), "parse", words))
        .isEqualTo(new Run(0, tree, ""));
    byte[] latin = "é\né".getBytes(StandardCharsets.ISO_8859_1);
    assertThat(Run.withInput(latin, "parse", words, "--lines", "--encoding", "latin-1"))
        .isEqualTo(new Run(0, tree + tree, ""));
    Run guessed = Run.withInput(latin, "parse", words, "--lines");
    assertThat(guessed.out()).isEqualTo(tree + tree);
    assertThat(guessed.err()).startsWith("<stdin>:1:1: warning: ").containsOnlyOnce("warning");
    Run wrong = Run.withInput(latin, "parse", words, "--input-encoding", "UTF-8");
    assertThat(wrong.status()).isEqualTo(2);
    assertThat(wrong.err()).contains("not valid UTF-8");
  }

  @Test
  void lineEndsAreLfUnlessKept() throws IOException {
    Path crlf = Files.writeString(folder.resolve("crlf.hg"), "s : 'a' '\\r\\n' ;");
    assertThat(Run.withInput("a\r\n", "parse", crlf).status()).isEqualTo(1);
    assertThat(Run.withInput("a\r\n", "parse", crlf, "--keep-line-ends").status()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"--max-tokens, 100", "--max-memory, 1m", "--timeout, 200ms"})
  void aLimitNamesItsFlagAndTheRestGoOn(String flag, String value) {
    Run run =
        Run.withInput(
            "a ".repeat(5000) + "\na", "parse", pairs, "--lines", "--output", "count", flag, value);
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out()).isEqualTo("unknown\n1\n");
    assertThat(run.err()).startsWith("<stdin>:1:1: error: ").contains("raise " + flag);
  }

  @ParameterizedTest
  @CsvSource({
    "--max-tokens, 0",
    "--max-memory, lots",
    "--timeout, -1",
    "--encoding, klingon",
    "--output, xml",
    "--threads, 1.5"
  })
  void aWrongValueIsNamed(String flag, String value) {
    Run run = Run.of("parse", pairs, flag, value);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(flag, value, "headway parse --help").doesNotContain("Exception");
  }

  @ParameterizedTest
  @ValueSource(strings = {"generate", "parse"})
  void everyCommandHasHelp(String command) {
    assertThat(Run.of("--help").out()).contains(command);
    Run run = Run.of(command, "--help");
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .startsWith("Usage: headway " + command)
        .contains("--max-states", "Exit status");
    assertThat(Run.of(command, "--version").out()).startsWith("headway ");
    assertThat(Run.of(command).status()).isEqualTo(2);
  }
}
