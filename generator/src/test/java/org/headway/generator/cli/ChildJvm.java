package org.headway.generator.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a test's static method in a JVM of its own, whose heap and locale the test sets. */
final class ChildJvm {
  private ChildJvm() {}

  /**
   * Fails if the method throws or the JVM gives up.
   *
   * @param method takes the folder
   * @param locale the value of {@code LC_ALL}
   */
  static void run(Class<?> test, String method, Path folder, String locale, String... options)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(options));
    int effort = Integer.getInteger("headway.effort", 1);
    command.addAll(
        List.of("-Dheadway.effort=" + effort, "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(ChildJvm.class.getName(), test.getName(), method, folder.toString()));
    Path log = folder.resolve("child.log");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().put("LC_ALL", locale);
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    Process child = builder.start();
    try {
      assertThat(child.waitFor(5L * effort, TimeUnit.MINUTES)).as(method + " ends").isTrue();
      String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
      assertThat(child.exitValue()).as(output).isZero();
    } finally {
      child.destroyForcibly();
    }
  }

  public static void main(String[] args) throws ReflectiveOperationException {
    Class.forName(args[0]).getDeclaredMethod(args[1], Path.class).invoke(null, Path.of(args[2]));
  }
}
