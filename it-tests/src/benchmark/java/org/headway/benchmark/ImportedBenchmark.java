package org.headway.benchmark;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** A parser of an ANTLR grammar, Headway's or ANTLR's, on each file of a folder. */
@State(Scope.Benchmark)
public class ImportedBenchmark {
  /** Holds the parser, and a {@link ImportedComparisons#DRIVER} that turns a text into a tree. */
  @Param("")
  public String folder;

  @Param("")
  public String inputs;

  private final List<String> texts = new ArrayList<>();
  private Function<String, Object> driver;

  @SuppressWarnings("unchecked")
  static Function<String, Object> load(Path folder)
      throws IOException, ReflectiveOperationException {
    URL[] path = {folder.toUri().toURL()};
    return (Function<String, Object>)
        new URLClassLoader(path, ImportedBenchmark.class.getClassLoader())
            .loadClass(ImportedComparisons.DRIVER)
            .getConstructor()
            .newInstance();
  }

  /** Reads the files and parses them, so that ANTLR's cache is full before any round is timed. */
  @Setup
  public void read() throws IOException, ReflectiveOperationException {
    driver = load(Path.of(folder));
    for (Path file : ImportedComparisons.files(Path.of(inputs))) {
      texts.add(Files.readString(file));
    }
    texts.forEach(driver::apply);
  }

  @Benchmark
  public void trees(Blackhole results) {
    for (String text : texts) {
      results.consume(driver.apply(text));
    }
  }
}
