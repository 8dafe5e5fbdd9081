package org.headway.generator.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * What {@code scripts/fuzz} runs, for the target that the property {@code headway.target} names.
 */
public final class Fuzzer {
  private static final Target TARGET =
      Target.valueOf(System.getProperty("headway.target").toUpperCase(Locale.ROOT));

  private Fuzzer() {}

  /** Writes the samples into the folder that is the argument. */
  public static void main(String[] args) throws IOException {
    Path corpus = Files.createDirectories(Path.of(args[0]));
    for (String sample : TARGET.samples()) {
      Files.writeString(corpus.resolve("sample-" + Integer.toHexString(sample.hashCode())), sample);
    }
  }

  /** Jazzer calls this by its name. */
  public static void fuzzerTestOneInput(byte[] file) {
    TARGET.accepts(file);
  }
}
