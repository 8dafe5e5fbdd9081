package org.example;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Runs in the last of the steps in invoker.properties. */
class LifeCycleTest {
  @Test
  void onlyTheParserOfTheDeletedGrammarIsGone() {
    assertThat(Path.of("src/main/java/org/example/DroppedParser.java")).doesNotExist();
    assertThat(new Greeter().head("hello world")).isEqualTo("world");
  }

  @Test
  void aTestGrammarIsCompiledWithTheTestsAndWithItsOwnOptions() {
    assertThat(new PairsParser().parse("a b").tree()).hasToString("(Pair a b)");
    assertThat(Path.of("target/classes/org/example/PairsParser.class")).doesNotExist();
  }

  @Test
  void eachStepSaidWhatItDid() {
    assertThat(Path.of("build.log"))
        .content(ISO_8859_1)
        .containsSubsequence(
            "DroppedParser.java is missing",
            "Wrote org/example/DroppedParser.java",
            "headway:generate-parser",
            "Parsers are up to date",
            "Deleted org/example/DroppedParser.java");
  }
}
