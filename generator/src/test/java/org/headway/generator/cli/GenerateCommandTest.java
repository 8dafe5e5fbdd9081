package org.headway.generator.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GenerateCommandTest {
  @TempDir Path folder;
  private Path grammar;
  private Path out;

  @BeforeEach
  void writeGrammar() throws IOException {
    grammar = Files.writeString(folder.resolve("my-list.hg"), "s : 'a'+ ;");
    out = folder.resolve("out");
  }

  @Test
  void writesUnderThePackageAndThenOnlyWhatChanged() throws IOException {
    assertThat(Run.of("generate", grammar, "-d", out, "--package", "a.b"))
        .isEqualTo(new Run(0, "", ""));
    assertThat(out.resolve("a/b").toFile().list())
        .containsOnly("MyListParser.java", "MyListTree.java");
    Path parser = out.resolve("a/b/MyListParser.java");
    FileTime old = FileTime.fromMillis(86_400_000);
    Files.setLastModifiedTime(parser, old);
    assertThat(Run.of("generate", grammar, "-d", out, "--package", "a.b").status()).isZero();
    assertThat(Files.getLastModifiedTime(parser)).isEqualTo(old);
    Files.writeString(grammar, "s : 'b'+ ;");
    assertThat(Run.of("generate", grammar, "-d", out, "--package", "a.b").status()).isZero();
    assertThat(Files.getLastModifiedTime(parser)).isNotEqualTo(old);
  }

  @Test
  void neverReplacesAnotherFile() throws IOException {
    Path mine = Files.writeString(Files.createDirectory(out).resolve("MyListTree.java"), "// mine");
    Run run = Run.of("generate", grammar, "-d", out);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).startsWith(mine + ": error: this command did not write it");
    assertThat(mine).hasContent("// mine");
    assertThat(out.toFile().list()).containsOnly("MyListTree.java");
    assertThat(Run.of("generate", grammar, "-d", out, "--no-typed-trees"))
        .isEqualTo(new Run(0, "", ""));
    assertThat(mine).hasContent("// mine");
  }

  @Test
  void warnsOfTypedTreesThatAreLeftBehind() {
    assertThat(Run.of("generate", grammar, "-d", out).err()).isEmpty();
    Run run = Run.of("generate", grammar, "-d", out, "--no-typed-trees");
    assertThat(run.status()).isZero();
    assertThat(run.err()).startsWith(out.resolve("MyListTree.java") + ": warning: ");
  }

  @Test
  void reportsEveryFaultyGrammarAndWritesNothing() throws IOException {
    Path faulty = Files.writeString(folder.resolve("faulty.hg"), "s : t ;");
    Path twin = Files.writeString(folder.resolve("twin.hg"), "grammar MYList; s : 'a' ;");
    Run run = Run.of("generate", grammar, faulty, folder.resolve("none.hg"), twin, "-d", out);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .contains(faulty + ":1:5: error: ", "there is no such file", "would write it");
    assertThat(out).doesNotExist();
  }

  @Test
  void refusesWhatIsNoPackageOrNoDirectory() {
    assertThat(Run.of("generate", grammar, "-d", out, "--package", "a.class"))
        .isEqualTo(
            new Run(2, "", "headway: error: 'a.class' cannot be the name of a Java package\n"));
    Run run = Run.of("generate", grammar, "-d", grammar);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("is not a directory");
  }

  @Test
  void tooManyStatesNameTheFlag() {
    Run run = Run.of("generate", grammar, "-d", out, "--max-states", 1);
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("--max-states");
  }
}
