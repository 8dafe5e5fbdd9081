package org.headway.generator.output;

import java.io.IOException;
import java.io.Writer;
import org.headway.generator.render.Probability;
import org.headway.runtime.Forest;

/** The sum of the probabilities of all parses: always one line an input. */
final class ProbabilityOutput implements Output {
  @Override
  public void parsed(Input input, Forest forest, Writer out) throws IOException {
    out.append(Probability.of(forest.logProbability())).append('\n');
  }

  @Override
  public void ambiguous(Input input, Forest forest, Problem problem, Writer out)
      throws IOException {
    parsed(input, forest, out);
  }

  @Override
  public void failed(Input input, Problem problem, Writer out) throws IOException {
    out.append(CountOutput.count(problem)).append('\n');
  }
}
