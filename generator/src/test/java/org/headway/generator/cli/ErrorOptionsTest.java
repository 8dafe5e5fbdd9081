package org.headway.generator.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Recovery, ambiguity as an error, completion and check, from the command line. */
class ErrorOptionsTest {
  @TempDir Path folder;
  private Path grammar;

  @BeforeEach
  void writeGrammar() throws IOException {
    grammar = Files.writeString(folder.resolve("G.hg"), "e : e ^'+' e | e '*' e | 'x' | '😀' ;");
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "hi", "ghi", "hc", "ehi"})
  void recoveryReportsTheLinesOfTheFile(String algorithm) {
    Run run =
        Run.withInput(
            "x\n\nx +\n", "parse", grammar, "--lines", "--recover", "--algorithm", algorithm);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEqualTo("(e x)\n(e (e x) + (e (-MISSING- 'x')))\n");
    assertThat(run.err()).startsWith("<stdin>:3:4: error: unexpected end of input");
  }

  @Test
  void jsonHasAllErrorsAndMarksTheEdits() {
    Run run =
        Run.of("parse", grammar, "--recover", "--output", "json", "--text", "\" + x + x + x x");

    assertThat(run.out())
        .contains(
            "\"count\":\"0\"",
            "\"errors\":[{\"line\":1,\"column\":1,",
            "},{\"line\":1,\"column\":15,")
        .contains(
            "{\"token\":\"-ERROR-\",\"error\":true,\"start\":0,\"end\":1,", "\"text\":\"\\\"\"")
        .contains("{\"token\":\"'x'\",\"missing\":true,\"start\":1,\"end\":1,");
  }

  @Test
  void recoveryKeepsToTheLimitsAndRefusesOtherForms() {
    assertThat(Run.of("parse", grammar, "--recover", "--max-tokens", "1", "--text", "x x").status())
        .isEqualTo(3);
    assertThat(Run.of("parse", grammar, "--recover", "--tagged", "--text", "x"))
        .extracting(Run::status, Run::out)
        .containsExactly(2, "");
  }

  @Test
  void anAmbiguousInputIsRejectedButKeepsItsCount() {
    assertThat(Run.of("parse", grammar, "--unambiguous", "--text", "x+x+x", "--text", "x"))
        .extracting(Run::status, Run::out)
        .containsExactly(1, "(e x)\n");
    assertThat(
            Run.of("parse", grammar, "--unambiguous", "--text", "x+x+x", "--output", "count").out())
        .isEqualTo("2\n");
    assertThat(
            Run.of("parse", grammar, "--unambiguous", "--text", "x+x+x", "--output", "json").out())
        .contains("\"count\":\"2\",\"error\":{", "has 2 readings");
  }

  @Test
  void completionAnswersEachInput() {
    Run run = Run.of("complete", grammar, "--text", "x", "--text", "+", "--text", "");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEqualTo("'+'\n'*'\nend of input\n\n\n'x'\n'😀'\n");
  }

  @Test
  void theCursorCountsCodePoints() {
    assertThat(Run.of("complete", grammar, "--text", "😀+x", "--cursor", "end").out())
        .contains("\"start\":2,\"end\":3,", "\"literals\":[\"x\"]");
    assertThat(Run.of("complete", grammar, "--text", "😀+x", "--cursor", "4").err())
        .contains("beyond the 3 code points");
    assertThat(Run.of("complete", grammar, "--text", "x", "--cursor", "-1").status()).isEqualTo(2);
  }

  @Test
  void conflictsAreNoFaults() {
    Run run = Run.of("check", grammar, "--max-conflicts", "1");

    assertThat(run.status()).isZero();
    assertThat(run.out())
        .containsOnlyOnce("[H510]")
        .contains("1 more conflict not shown", "[H512]");
  }
}
