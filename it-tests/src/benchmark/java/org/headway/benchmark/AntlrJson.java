package org.headway.benchmark;

import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.tree.ParseTree;
import org.headway.benchmark.antlr.JsonLexer;
import org.headway.benchmark.antlr.JsonParser;

/** ANTLR's JSON parser, in the faster of its prediction modes. */
public final class AntlrJson {
  private AntlrJson() {}

  static ParseTree parse(String text) {
    JsonParser parser =
        new JsonParser(new CommonTokenStream(new JsonLexer(CharStreams.fromString(text))));
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    return parser.document().value();
  }

  /** Prints how many children the outermost object or array of the argument has. */
  public static void main(String[] arguments) {
    System.out.println(parse(arguments[0]).getChild(0).getChildCount());
  }
}
