package org.headway.generator.output;

import java.io.IOException;
import java.io.Writer;
import org.headway.runtime.Forest;

/** The number of parses: always one line an input. */
final class CountOutput implements Output {
  @Override
  public void parsed(Input input, Forest forest, Writer out) throws IOException {
    out.append(forest.count().toString()).append('\n');
  }

  @Override
  public void ambiguous(Input input, Forest forest, Problem problem, Writer out)
      throws IOException {
    parsed(input, forest, out);
  }

  @Override
  public void failed(Input input, Problem problem, Writer out) throws IOException {
    out.write(count(problem) + "\n");
  }

  static String count(Problem problem) {
    return problem.limit() ? "unknown" : "0";
  }
}
