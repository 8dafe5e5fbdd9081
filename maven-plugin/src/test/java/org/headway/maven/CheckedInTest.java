package org.headway.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.headway.maven.Project.GRAMMARS;
import static org.headway.maven.Project.OUTPUT;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.apache.maven.plugin.MojoFailureException;
import org.codehaus.plexus.util.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The goal writes into a folder that holds other files too. */
class CheckedInTest {
  private static final String JAVA = "src/main/java/";
  private static final String PARSER = JAVA + "x/AParser.java";

  @TempDir private Path folder;
  private Project project;

  @BeforeEach
  void buildOnce() throws Exception {
    project = new Project(folder.resolve("first"));
    project.grammar("x/A.hg", "s : 'a' ;");
    build("default", goal -> {});
  }

  private void build(String execution, Consumer<GenerateParserMojo> more) throws Exception {
    project.build(
        execution, more.andThen(goal -> goal.outputDirectory = project.path(JAVA).toFile()));
  }

  private void build() throws Exception {
    build("default", goal -> {});
  }

  private void check() throws Exception {
    build("default", goal -> goal.check = true);
  }

  private void cloneProject() throws IOException {
    Project clone = new Project(folder.resolve("second"));
    FileUtils.copyDirectoryStructure(project.path("src").toFile(), clone.path("src").toFile());
    project = clone;
  }

  @Test
  void aFreshCloneDeletesTheParserOfAGoneGrammarAndNothingElse() throws Exception {
    project.write(JAVA + "x/OwnParser.java", "class OwnParser {}");
    project.write(JAVA + "y/AParser.java", project.read(PARSER));
    project.write(JAVA + "x/FromCommandLineParser.java", Seal.remove(project.read(PARSER)));
    cloneProject();
    project.delete(GRAMMARS);
    build();
    assertThat(project.files(JAVA))
        .containsExactly("x/FromCommandLineParser.java", "x/OwnParser.java", "y/AParser.java");
  }

  @Test
  void anEditedParserOutlivesItsGrammar() throws Exception {
    project.write(PARSER, project.read(PARSER).replace("package x;", "package x; // mine now"));
    project.delete(GRAMMARS);
    build();
    assertThat(project.path(PARSER)).exists();
  }

  @Test
  void aRenamedClassLeavesNoOldFile() throws Exception {
    cloneProject();
    project.grammar("x/A.hg", "grammar New; s : 'a' ;");
    build();
    assertThat(project.files(JAVA)).containsExactly("x/NewParser.java");
  }

  @Test
  void typedTreesGoWhenTheyAreTurnedOff() throws Exception {
    build("default", goal -> goal.typedTrees = null);
    assertThat(project.files(JAVA)).hasSize(2);
    build();
    assertThat(project.files(JAVA)).containsExactly("x/AParser.java");
  }

  @Test
  void aGrammarThatIsNowExcludedLosesItsParser() throws Exception {
    build("default", goal -> goal.excludes = List.of("x/**"));
    assertThat(project.files(JAVA)).isEmpty();
  }

  @Test
  void executionsThatShareAFolderKeepEachOthersFiles() throws Exception {
    project.grammar("B.hg", "s : 'b' ;");
    project.write("more/C.hg", "s : 'c' ;");
    for (int round = 0; round < 3; round++) {
      build("default", goal -> goal.includes = List.of("x/*"));
      build("second", goal -> goal.includes = List.of("*.hg"));
      build("third", goal -> goal.sourceDirectory = project.path("more").toFile());
      assertThat(project.files(JAVA))
          .containsExactly("BParser.java", "CParser.java", "x/AParser.java");
      if (round == 1) {
        project.delete("target");
      }
    }
  }

  @Test
  void aFileThatHeadwayDidNotGenerateIsNotOverwritten() throws Exception {
    project.write(PARSER, "class AParser {}");
    assertThatThrownBy(this::build).hasMessageContaining("which Headway did not generate");
    assertThat(project.read(PARSER)).isEqualTo("class AParser {}");
  }

  @Test
  void twoGrammarsCannotGiveOneClass() throws Exception {
    project.grammar("x/A.cfg", "S -> 'a'");
    assertThatThrownBy(this::build)
        .hasMessageContainingAll("A.cfg", "A.hg", "both give x/AParser.java");
    assertThatThrownBy(() -> build("second", goal -> goal.includes = List.of("**/*.cfg")))
        .hasMessageContaining("both give");
  }

  @Test
  void checkAcceptsACloneWithWindowsLineEnds() throws Exception {
    cloneProject();
    String source = project.read(PARSER).replace("\n", "\r\n");
    project.write(PARSER, source);
    check();
    build();
    assertThat(project.read(PARSER)).isEqualTo(source);
  }

  @Test
  void checkAcceptsWhatTheCommandLineWrote() throws Exception {
    String source = Seal.remove(project.read(PARSER));
    project.write(PARSER, source);
    check();
    assertThat(project.read(PARSER)).isEqualTo(source);
  }

  @Test
  void checkNamesEveryDifferenceAndMendsNone() throws Exception {
    project.grammar("Gone.hg", "s : 'g' ;");
    build();
    String source = project.read(PARSER);
    project.delete(GRAMMARS + "Gone.hg");
    project.grammar("New.hg", "s : 'n' ;");
    project.grammar("x/A.hg", "s : 'changed' ;");
    assertThatThrownBy(this::check)
        .isInstanceOf(MojoFailureException.class)
        .hasMessageContainingAll(
            "NewParser.java is missing",
            "x/AParser.java is out of date",
            "GoneParser.java is no longer generated");
    assertThat(project.files(JAVA)).containsExactly("GoneParser.java", "x/AParser.java");
    assertThat(project.read(PARSER)).isEqualTo(source);
  }

  @Test
  void checkStillWritesUnderTheBuildDirectory() throws Exception {
    project.build(goal -> goal.check = true);
    assertThat(project.files(OUTPUT)).containsExactly("x/AParser.java");
  }
}
