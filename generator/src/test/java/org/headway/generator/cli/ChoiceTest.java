package org.headway.generator.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How --best, --fragments and --lattice go with the other options of parse. */
class ChoiceTest {
  private Path grammar;

  @BeforeEach
  void write(@TempDir Path folder) throws IOException {
    grammar =
        Files.writeString(folder.resolve("G.hg"), "input words; S : S 'a' [0.001] | 'a' [0.1] ;");
  }

  @Test
  void probabilitiesHaveAnyExponent() {
    String lines = "a\na a a\n" + "a ".repeat(200) + "\nb\n";
    Run run = Run.withInput(lines, "parse", grammar, "--lines", "--output", "probability");
    assertThat(run.out()).isEqualTo("0.1\n1e-7\n1e-598\n0\n");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void bestAndFragmentsGiveALineForEachInput() {
    Run run = Run.withInput("a\nx\\ a a\n", "parse", grammar, "--lines", "--best=1", "--fragments");
    assertThat(run.out())
        .isEqualTo("0.1\t(S a)\n0.0001\t(-FRAGMENTS- (-SKIPPED- x\\ ) (S (S a) a))\n");
    assertThat(run.err()).startsWith("<stdin>:2:1: error: unknown word");
    assertThat(run.status()).isEqualTo(1);
    assertThat(Run.withInput("a\na\n", "parse", grammar, "--lines", "--best=2").out())
        .isEqualTo("0.1\t(S a)\n\n0.1\t(S a)\n");
  }

  @Test
  void jsonOfALatticeHasTheOffsetsOfItsPath() {
    assertThat(json("0 1 a\n1", "--best=2"))
        .endsWith(
            "count:1,probability:0.1,best:[{probability:0.1,tree:{rule:S,start:0,end:1,head:0,"
                + "children:[{token:'a',start:0,end:1,text:a}]}}]}\n");
    assertThat(json("0 1 \uD83D\uDE00\n1 2 a\n2", "--fragments"))
        .contains("error:{line:1,column:5,", "fragments:[{token:", "},{rule:S,start:2,end:3,");
  }

  private String json(String lattice, String option) {
    return Run.withInput(lattice, "parse", grammar, "--lattice", "--output=json", option)
        .out()
        .replace("\"", "");
  }

  @Test
  void aLatticeIsRejectedOrRefusedAtItsArc() {
    Run rejected = Run.withInput("0 1 a\n0 1 c\n1 2 b\n2", "parse", grammar, "--lattice");
    assertThat(rejected.err()).startsWith("<stdin>:3:5: error: no path parses;").contains("'b'");
    assertThat(rejected.status()).isEqualTo(1);
    Run refused = Run.withInput("0 1 a\n1 1 a\n1", "parse", grammar, "--lattice");
    assertThat(refused.err())
        .startsWith("<stdin>:2:5: error: this arc from 1 to 1 lies on a cycle");
    assertThat(refused.status()).isEqualTo(2);
  }

  @Test
  void optionsThatDoNotGoTogetherAreRefused() {
    assertThat(Run.of("parse", grammar, "--best=1", "--output=count"))
        .isEqualTo(new Run(2, "", "headway: error: --best does not go with --output count\n"));
    assertThat(Run.of("parse", grammar, "--lattice", "--lines"))
        .isEqualTo(new Run(2, "", "headway: error: --lattice does not go with --lines\n"));
  }
}
