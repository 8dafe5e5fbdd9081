package org.headway.benchmark;

import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.TearDown;

/** ANTLR on JSON. */
public class AntlrBenchmark extends PeerBenchmark {

  @Benchmark
  public ParseTree tree() {
    return AntlrJson.parse(document.text());
  }

  @Benchmark
  public long visit() {
    return weight(tree());
  }

  @TearDown
  public void check() {
    Agreement.check("ANTLR's tree", document.weight(), visit());
  }

  private static long weight(ParseTree node) {
    if (node instanceof TerminalNode leaf) {
      Token token = leaf.getSymbol();
      return 1 + token.getStopIndex() + 1 - token.getStartIndex();
    }
    long weight = 1;
    for (int i = 0, n = node.getChildCount(); i < n; i++) {
      weight += weight(node.getChild(i));
    }
    return weight;
  }
}
