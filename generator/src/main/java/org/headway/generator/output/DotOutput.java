package org.headway.generator.output;

import java.io.IOException;
import java.io.Writer;
import org.headway.generator.render.Dot;
import org.headway.runtime.Forest;

/** The whole forest, as one graph for each input. */
final class DotOutput implements Output {
  @Override
  public void parsed(Input input, Forest forest, Writer out) throws IOException {
    Dot.write(forest, out);
  }
}
