package org.headway.generator.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What shows only in a process of its own, with real pipes, a 256 MB heap and an ASCII locale. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessTest {
  @TempDir Path folder;
  private Process process;

  private void parse(String grammar, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("g.hg"), grammar);
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    List<String> command = new ArrayList<>(List.of(java.toString(), "-Xmx256m", "-cp"));
    command.addAll(
        List.of(
            System.getProperty("java.class.path"), Main.class.getName(), "parse", file.toString()));
    command.addAll(List.of(options));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(folder.resolve("err").toFile());
    builder.environment().put("LC_ALL", "C");
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    process = builder.start();
  }

  private void send(String input) throws IOException {
    try (Writer in = process.outputWriter(StandardCharsets.UTF_8)) {
      in.write(input);
    }
  }

  private String errorsAfterExit(int status) throws Exception {
    int actual = process.waitFor();
    String errors = Files.readString(folder.resolve("err"));
    assertThat(actual).as(errors).isEqualTo(status);
    return errors;
  }

  @AfterEach
  void stop() {
    process.destroyForcibly();
  }

  @Test
  void answersEachLineAsItComesAndStopsQuietlyAtAClosedPipe() throws Exception {
    parse("S : S S | 'é' ;", "--lines", "--output", "trees");
    Writer in = process.outputWriter(StandardCharsets.UTF_8);
    try (BufferedReader out = process.inputReader(StandardCharsets.UTF_8)) {
      in.append("é\n").flush();
      assertThat(out.readLine()).isEqualTo("(S é)");
      in.append("é".repeat(40) + "\n").flush();
      assertThat(out.readLine()).isEmpty();
      assertThat(out.readLine()).startsWith("(S (S (S");
    }
    assertThat(errorsAfterExit(0)).isEmpty();
  }

  @Test
  void aMillionNestedBracketsPrintAsJson() throws Exception {
    parse("s : '[' s? ']' ;", "--output", "json");
    send("[".repeat(1_000_000) + "]".repeat(1_000_000));
    long bytes = process.getInputStream().transferTo(OutputStream.nullOutputStream());
    assertThat(errorsAfterExit(0)).isEmpty();
    assertThat(bytes).isGreaterThan(200_000_000);
  }

  @Test
  void aLineOrChartTooLargeForTheHeapIsALimit() throws Exception {
    parse("S : S S | 'a' ;", "--lines", "--output", "count");
    send("a".repeat(25_000_000) + "\n" + "a ".repeat(20_000) + "\na a a");
    assertThat(process.inputReader().lines()).containsExactly("unknown", "unknown", "2");
    assertThat(errorsAfterExit(3)).contains("[H103]", "--max-memory").hasLineCount(2);
  }
}
