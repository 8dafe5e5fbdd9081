package org.headway.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.headway.maven.Project.GRAMMARS;
import static org.headway.maven.Project.OUTPUT;

import java.io.File;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonatype.plexus.build.incremental.BuildContext;

/** When the generator runs, and what a build shows of it. */
class RegenerationTest {
  private static final String PARSER = OUTPUT + "AParser.java";

  private Project project;
  private final List<String> generated = new ArrayList<>();
  private final List<String> marks = new ArrayList<>();

  /** An IDE is told to clear the marks of exactly the files that the generator has read. */
  @BeforeEach
  void buildOnceInAnIde(@TempDir Path folder) throws Exception {
    project = new Project(folder);
    project.ide =
        (BuildContext)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {BuildContext.class},
                (proxy, method, arguments) -> {
                  String file = ((File) arguments[0]).getName();
                  if (method.getName().equals("removeMessages")) {
                    generated.add(file);
                  } else if (method.getName().equals("addMessage")) {
                    marks.add(file + ":" + arguments[1] + ":" + arguments[2]);
                  }
                  return null;
                });
    project.grammar("A.hg", "import '../parts/Part.hg'; start s; s : t ;");
    project.write("src/main/parts/Part.hg", "t : 'a' ;");
    project.grammar("B.hg", "s : 'b' ;");
    project.build();
    generated.clear();
  }

  @Test
  void aNewDateIsNoChange() throws Exception {
    project.age(GRAMMARS + "A.hg");
    project.age(OUTPUT + "BParser.java");
    project.build();
    assertThat(generated).isEmpty();
    assertThat(project.log).containsExactly("Parsers are up to date");
  }

  @Test
  void onlyAChangedGrammarIsGenerated() throws Exception {
    project.grammar("B.hg", "s : 'c' ;");
    project.age(GRAMMARS + "B.hg");
    project.build();
    assertThat(generated).containsExactly("B.hg");
    assertThat(project.log).containsExactly("Wrote BParser.java");
  }

  @Test
  void aChangedImportIsAChange() throws Exception {
    project.write("src/main/parts/Part.hg", "t : 'z' ;");
    project.build();
    assertThat(project.log).containsExactly("Wrote AParser.java");
  }

  @Test
  void aDeletedImportIsAnError() throws Exception {
    project.delete("src/main/parts");
    assertThatThrownBy(project::build)
        .isInstanceOf(MojoFailureException.class)
        .hasMessageContaining("Part.hg");
  }

  @Test
  void aChangedOptionIsAChange() throws Exception {
    project.build(goal -> goal.order = "rightmost");
    assertThat(generated).contains("A.hg", "B.hg");
  }

  @Test
  void aNewGeneratorRunsButLeavesIdenticalFilesUntouched() throws Exception {
    FileTime time = project.age(PARSER);
    project.write("generator.jar", "another release");
    project.build();
    assertThat(generated).contains("A.hg", "B.hg");
    assertThat(Files.getLastModifiedTime(project.path(PARSER))).isEqualTo(time);
  }

  @Test
  void anEditedOrDeletedParserIsRestored() throws Exception {
    String source = project.read(PARSER);
    project.write(PARSER, source + "// edited\n");
    project.delete(OUTPUT + "BParser.java");
    project.build();
    assertThat(project.read(PARSER)).isEqualTo(source);
    assertThat(project.files(OUTPUT)).containsExactly("AParser.java", "BParser.java");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\\uZZ", "no fields"})
  void damagedReceiptsCostOnlyTime(String damage) throws Exception {
    project.write("target/headway/" + project.files("target/headway").get(0), damage);
    project.build();
    assertThat(generated).contains("A.hg", "B.hg");
    assertThat(project.log).containsExactly("Parsers are up to date");
  }

  @Test
  void aFailureShowsEveryErrorAndChangesNoFile() throws Exception {
    String source = project.read(PARSER);
    project.grammar("A.hg", "s : 'changed' ;");
    project.delete(GRAMMARS + "B.hg");
    project.grammar("C.hg", "s : one ;");
    project.grammar("D.hg", "s :\n two ;");
    assertThatThrownBy(project::build)
        .hasMessageStartingWith(
            "The grammars have 2 errors. The first is "
                + project.path(GRAMMARS + "C.hg")
                + ":1:5: error:");
    assertThat(project.log).filteredOn(line -> line.startsWith("ERROR ")).hasSize(2);
    assertThat(marks).containsExactly("C.hg:1:5", "D.hg:2:2");
    assertThat(project.files(OUTPUT)).containsExactly("AParser.java", "BParser.java");
    assertThat(project.read(PARSER)).isEqualTo(source);
  }

  @Test
  void aFailedWriteChangesNoFile() throws Exception {
    String source = project.read(PARSER);
    project.grammar("A.hg", "s : 'changed' ;");
    project.grammar("x/C.hg", "s : 'c' ;");
    project.write(OUTPUT + "x", "a file where a folder must go");
    assertThatThrownBy(project::build).isInstanceOf(MojoExecutionException.class);
    assertThat(project.files(OUTPUT)).containsExactly("AParser.java", "BParser.java", "x");
    assertThat(project.read(PARSER)).isEqualTo(source);
  }

  @Test
  void aWarningOutlivesTheBuildThatFoundIt() throws Exception {
    project.grammar("B.hg", "s : 'b' ; unused : 'u' ;");
    project.build();
    String warning = project.log.get(0);
    assertThat(warning).startsWith("WARNING ").contains("B.hg:1:11: warning:");
    project.build();
    assertThat(project.log).containsExactly(warning, "Parsers are up to date");
    assertThatThrownBy(() -> project.build(goal -> goal.warningsAsErrors = true))
        .hasMessageStartingWith("The grammars have 1 warning, and warningsAsErrors is set");
  }
}
