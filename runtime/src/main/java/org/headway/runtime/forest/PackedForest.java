package org.headway.runtime.forest;

import org.headway.runtime.chart.Facts;
import org.headway.runtime.input.Input;
import org.headway.runtime.support.Budget;
import org.headway.runtime.table.GrammarTable;

/**
 * The parses of an input.
 *
 * @param root the node that covers the whole input
 * @param steps the work that it took to find them
 */
public record PackedForest(Nodes nodes, int root, long steps) {
  /** Reads the forest of a fact that covers the whole input. */
  public static PackedForest read(
      GrammarTable grammar, Input input, Facts facts, int fact, Budget budget) {
    Nodes nodes = new Nodes(grammar, input, budget, Math.max(input.length() / 2, 256));
    ForestReader reader = new ForestReader(nodes, facts, budget);
    int root = reader.want(fact);
    reader.read();
    return new PackedForest(nodes, root, budget.steps());
  }
}
