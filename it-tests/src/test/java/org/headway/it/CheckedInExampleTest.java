package org.headway.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.headway.generator.Generator;
import org.junit.jupiter.api.Test;

class CheckedInExampleTest {
  @Test
  void theExampleHoldsWhatTheGeneratorWrites() throws IOException {
    Path example = Path.of("src/it/checked-in");
    Generator.Settings settings =
        Generator.Settings.defaults().withPackage("org.example.route.generated");
    assertThat(Generator.generate(example.resolve("grammar/Route.hg"), settings).files())
        .isNotEmpty()
        .allSatisfy(
            (file, source) ->
                assertThat(example.resolve("src/main/java").resolve(file))
                    .as("run scripts/regenerate-example to update " + file)
                    .hasContent(source));
  }
}
