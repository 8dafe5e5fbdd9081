package org.headway.runtime.forest;

import org.headway.runtime.support.Budget;
import org.headway.runtime.support.IntList;
import org.headway.runtime.table.GrammarTable;

/**
 * The children of a plain node whose members include helpers: each helper's own children take its
 * place. It takes time linear in the helpers and children.
 */
public final class Children {
  /** From the last child to the first: its ref and its {@link GrammarTable#role}. */
  private final int[] children;

  private final int count;

  public Children(Nodes nodes, int node) {
    GrammarTable grammar = nodes.grammar();
    // Helpers mostly nest to the left, so going from the right keeps the stack shallow.
    IntList pending = new IntList(Budget.unlimited(), 16);
    IntList reversed = new IntList(Budget.unlimited(), 16);
    int ref = node;
    int role = GrammarTable.role(GrammarTable.NO_TEXT, true);
    while (true) {
      int production = nodes.production(ref);
      for (int i = 0; i < grammar.length(production); i++) {
        pending.add(
            nodes.member(ref, i), grammar.roleWithin(grammar.firstSlot(production) + i, role));
      }
      do {
        if (pending.isEmpty()) {
          children = reversed.array(0);
          count = reversed.size() / 2;
          return;
        }
        role = pending.pop();
        ref = pending.pop();
      } while (keep(nodes, ref, role, reversed));
    }
  }

  private static boolean keep(Nodes nodes, int ref, int role, IntList reversed) {
    boolean shown = Nodes.isToken(ref) || !nodes.grammar().isHelper(nodes.symbol(ref));
    if (shown) {
      reversed.add(ref, role);
    }
    return shown;
  }

  public int count() {
    return count;
  }

  public int ref(int index) {
    return children[2 * (count - 1 - index)];
  }

  public int role(int index) {
    return children[2 * (count - 1 - index) + 1];
  }
}
