package org.headway.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/** The time from a sentence to its best tree. */
public class TreebankBenchmark {
  /** The input has a sentence on each line. */
  public static class OnLines extends HeadwayBenchmark.Subject {
    List<String> lines;

    @Setup
    public void read() throws IOException {
      lines = Files.readAllLines(Path.of(input));
    }
  }

  @Benchmark
  public void bestTrees(OnLines state, Blackhole results) {
    for (String line : state.lines) {
      results.consume(state.parser.parse(line).bestTree());
    }
  }
}
