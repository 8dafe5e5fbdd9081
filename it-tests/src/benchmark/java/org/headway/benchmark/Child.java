package org.headway.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A process that has ended well: its standard output, and the time from its start to its end. */
record Child(List<String> output, double millis) {
  static Child run(Lab lab, Object... command) throws IOException, InterruptedException {
    List<String> words = Stream.of(command).map(Object::toString).toList();
    File output = lab.scratch("child.out").toFile();
    File errors = lab.scratch("child.err").toFile();
    ProcessBuilder builder = new ProcessBuilder(words).redirectOutput(output).redirectError(errors);
    long start = System.nanoTime();
    int status = builder.start().waitFor();
    double millis = (System.nanoTime() - start) / 1e6;
    if (status != 0) {
      List<String> lines = Files.readAllLines(errors.toPath(), StandardCharsets.ISO_8859_1);
      throw new IOException(
          words.get(0)
              + " ended with status "
              + status
              + "\n"
              + String.join("\n", lines.subList(Math.max(0, lines.size() - 30), lines.size())));
    }
    return new Child(Files.readAllLines(output.toPath()), millis);
  }

  /** Runs a main class of this JVM's class path in a new JVM. */
  static Child java(Lab lab, List<String> options, String mainClass, Object... arguments)
      throws IOException, InterruptedException {
    List<Object> command =
        new ArrayList<>(List.of(java(), "-cp", System.getProperty("java.class.path")));
    command.addAll(options);
    command.add(mainClass);
    command.addAll(List.of(arguments));
    return run(lab, command.toArray());
  }

  static Path java() {
    return Path.of(System.getProperty("java.home"), "bin", "java");
  }

  /** Throws {@link Lab.Absent} unless a harmless command of a Debian package works. */
  static void require(Lab lab, String debianPackage, Object... probe)
      throws Lab.Absent, InterruptedException {
    try {
      run(lab, probe);
    } catch (IOException e) {
      throw new Lab.Absent("install " + debianPackage);
    }
  }

  static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }
}
