package org.headway.generator.output;

import java.io.IOException;
import java.io.Writer;
import org.headway.runtime.Forest;

/** A format for results. It keeps no state, as many threads print with it at once. */
public interface Output {
  /** Prints the result for an input that was parsed. */
  void parsed(Input input, Forest forest, Writer out) throws IOException;

  /** Prints what stands in place of a result. The message itself goes to standard error. */
  default void failed(Input input, Problem problem, Writer out) throws IOException {}

  /** What stands between the results of two inputs. */
  default String separator() {
    return "";
  }
}
