package org.headway.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.headway.generator.Generator.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeneratorTest {
  @TempDir Path folder;

  private Generator.Result generate(String name, String grammar, Settings settings)
      throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Generator.generate(Files.writeString(file, grammar), settings);
  }

  @Test
  void givesTheSameAsciiWhereverAndHoweverTheGrammarWasSaved() throws IOException {
    Settings settings = Settings.defaults().withPackage("org.example");
    Map<String, String> files = generate("a/list.hg", "größe : '名'+\n| 'b' ;\n", settings).files();
    assertThat(files.keySet())
        .containsExactly("org/example/ListParser.java", "org/example/ListTree.java");
    assertThat(files.values())
        .allMatch(Generator::isGenerated)
        .allMatch(text -> text.matches("[ -~\n]*"));
    assertThat(generate("b/list.hg", "\uFEFFgröße : '名'+\r\n| 'b' ;", settings).files())
        .isEqualTo(files);
  }

  @Test
  void typedTreesAreOnExceptForNltk() throws IOException {
    Settings settings = Settings.defaults();
    assertThat(generate("g.cfg", "S -> 'a'", settings).files()).containsOnlyKeys("GParser.java");
    assertThat(generate("g.cfg", "S -> 'a'", settings.withTypedTrees(true)).files()).hasSize(2);
    assertThat(generate("g.hg", "S : 'a' ;", settings).files()).hasSize(2);
    assertThat(generate("g.hg", "S : 'a' ;", settings.withTypedTrees(false)).files())
        .containsOnlyKeys("GParser.java");
  }

  @Test
  void anErrorInAnImportHasItsFileAndPlace() throws IOException {
    Path part = Files.writeString(folder.resolve("part.hg"), "\nt : 'a' missing ;");
    Generator.Result result = generate("g.hg", "import 'part.hg'; s : t ;", Settings.defaults());
    assertThat(result.hasErrors()).isTrue();
    assertThat(result.files()).isEmpty();
    assertThat(result.filesRead()).containsExactly(folder.resolve("g.hg"), part);
    Generator.Message message = result.messages().get(0);
    assertThat(List.of(message.file(), message.line(), message.column()))
        .containsExactly(part, 2, 9);
    assertThat(message.text()).startsWith(part + ":2:9: error: ").contains("missing");
  }

  @Test
  void aChosenStartRuleJoinsTheGrammarsOwn() throws Exception {
    Map<String, String> sources =
        new HashMap<>(
            generate("g.hg", "s : t t ; t : 'a' ;", Settings.defaults().withStartRule("t"))
                .files());
    sources.put(
        "Use.java",
        """
        public interface Use {
          static Object run() {
            return new GParser().parse("a").tree() + " " + GTree.S.parse("a a").t().size();
          }
        }
        """);
    assertThat(Javac.compile(folder, sources).run("Use")).isEqualTo("(t a) 2");
  }
}
