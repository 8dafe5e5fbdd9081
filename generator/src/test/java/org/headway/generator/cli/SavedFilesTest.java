package org.headway.generator.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every command gives the same result however its files were saved, and under any locale. */
class SavedFilesTest {
  /** The names hold the letter that Turkish gives another case, and a space may be any space. */
  private static final Map<String, String> FILES =
      Map.of(
          "List.hg",
              "// é\nITEMS : ITEMS ^'é' ID [0.5]\n  | 'if'i [0.5] # first_item ;\nID : 'î' ;\n",
          "PLAIN.CFG", "# é\nITEMS -> ID ITEMS [0.25]\n  | 'é' [0.75]\nID -> 'î' [1.0]\n",
          "Items.g4",
              "grammar Items;\n// é\nitems : ID+ 'é' ;\nID : 'î' ;\nWS : [\\p{White_Space}] -> skip ;\n",
          "items.y", "%token ID\n%%\nitems : \"é\" // é\n  | ID items ;\n",
          "items.tokens", "token ID = /î/ ;\n",
          "items.heads", "// é\nITEMS right ITEMS\n* left é\n",
          "list.txt", "IF é î\nif\n",
          "items.txt", "î î é\n",
          "items.lattice", "0 1 î î 0.5\n1 2 é é\n2\n",
          "items.mrg", "( (S (NP (IN î))\n  (VP (VBD é))) )\n");

  private static final List<String> COMMANDS =
      List.of(
          "generate List.hg PLAIN.CFG Items.g4 -d out --package items",
          "parse List.hg list.txt --lines --best 1 --algorithm HI --order rightmost",
          "parse PLAIN.CFG items.txt --head-rules items.heads --output PROBABILITY",
          "parse PLAIN.CFG items.lattice --lattice --best 1",
          "parse Items.g4 items.txt",
          "parse items.y items.txt",
          "complete List.hg --text if",
          "check List.hg --states",
          "trace PLAIN.CFG items.txt --algorithm ghi",
          "compare PLAIN.CFG items.txt --algorithm hi",
          "convert PLAIN.CFG --head-rules items.heads",
          "induce items.mrg");

  private static final Charset WINDOWS = Charset.forName("windows-1252");

  @TempDir Path folder;

  @Test
  void anyEncodingLineEndAndSpace() throws IOException {
    List<String> expected = results(folder.resolve("plain"), text -> text, StandardCharsets.UTF_8);
    assertThat(String.join("", expected)).contains("(items î î é)", "FirstItem", "0.25");
    assertSavedAlike(folder, expected);
  }

  private static void assertSavedAlike(Path folder, List<String> expected) throws IOException {
    Map<Charset, UnaryOperator<String>> savings =
        Map.of(
            StandardCharsets.UTF_8,
            text -> "\uFEFF" + text.replace("\n", "\r\n"),
            StandardCharsets.UTF_16LE,
            text -> "\uFEFF" + text.strip().replace(" ", "\t"),
            StandardCharsets.UTF_16BE,
            text -> "\uFEFF" + text.replace(" ", "\u00A0"),
            WINDOWS,
            text -> "\n" + text.replace("\n", "\r\r"));
    for (Map.Entry<Charset, UnaryOperator<String>> saving : savings.entrySet()) {
      Charset charset = saving.getKey();
      assertThat(results(folder.resolve("saved as " + charset), saving.getValue(), charset))
          .as(charset.name())
          .isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource({"inTurkish, C.UTF-8, tr, ISO-8859-9", "inAscii, C, en, US-ASCII"})
  void anyLocale(String method, String locale, String language, String charset) throws Exception {
    List<String> expected = results(folder.resolve("plain"), text -> text, StandardCharsets.UTF_8);
    Files.writeString(folder.resolve("expected"), String.join("", expected));
    ChildJvm.run(
        SavedFilesTest.class,
        method,
        folder,
        locale,
        "-Duser.language=" + language,
        "-Dfile.encoding=" + charset,
        "-XX:TieredStopAtLevel=1");
  }

  static void inTurkish(Path folder) throws IOException {
    assertThat("I".toLowerCase(Locale.getDefault())).isEqualTo("ı");
    assertExpected(folder, "Işık çalışması é");
  }

  /** Such a JVM cannot name a file with an accent. The launcher gives it another locale. */
  static void inAscii(Path folder) throws IOException {
    assertExpected(folder, "my work");
    Run run = Run.of("check", "é.hg");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).containsAnyOf("LC_ALL=C.UTF-8", "no such file");
    // This is how it sees a working directory with an accent.
    System.setProperty("user.dir", "/caf\uFFFD\uFFFD");
    assertThat(Run.of("check", "g.hg").err()).contains("working directory", "LC_ALL=C.UTF-8");
  }

  private static void assertExpected(Path folder, String name) throws IOException {
    assertThat(String.join("", results(folder.resolve(name), text -> text, WINDOWS)))
        .isEqualTo(Files.readString(folder.resolve("expected")));
  }

  /** What each command prints, then the generated files. */
  private static List<String> results(Path folder, UnaryOperator<String> edit, Charset charset)
      throws IOException {
    Path out = Files.createDirectories(folder.resolve("out"));
    for (Map.Entry<String, String> file : FILES.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), edit.apply(file.getValue()), charset);
    }
    List<String> results = new ArrayList<>();
    for (String command : COMMANDS) {
      Run run =
          Run.of(
              Stream.of(command.split(" "))
                  .map(word -> Files.exists(folder.resolve(word)) ? folder.resolve(word) : word)
                  .toArray());
      assertThat(run.status()).as("%s in %s: %s", command, folder, run.err()).isZero();
      assertThat(run.err().contains("[H102]")).as(command).isEqualTo(charset.equals(WINDOWS));
      // The last column of a comparison is a time.
      String printed =
          command.startsWith("compare") ? run.out().replaceAll("(?m) +[\\d.]+$", "") : run.out();
      results.add(printed.replace(folder.toString(), ""));
    }
    try (Stream<Path> files = Files.list(out.resolve("items"))) {
      for (Path file : files.sorted().toList()) {
        results.add(Files.readString(file));
      }
    }
    return results;
  }
}
