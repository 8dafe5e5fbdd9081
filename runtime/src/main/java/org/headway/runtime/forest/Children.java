package org.headway.runtime.forest;

import java.util.Arrays;
import org.headway.runtime.support.Budget;
import org.headway.runtime.support.IntList;
import org.headway.runtime.table.GrammarTable;
import org.headway.runtime.table.Terminals;

/**
 * The children of a plain node whose members include helpers: each helper's own children take its
 * place. It takes time linear in the helpers and children.
 */
public final class Children {
  /** The array ends with the children, each as its ref and its {@link GrammarTable#role}. */
  private final int[] cells;

  private final int first;

  /** Kept only so that the compiler cannot drop the reads of {@link Nodes#prefetchAfter}. */
  @SuppressWarnings("UnusedVariable")
  private final int prefetched;

  /**
   * Goes from right to left, since helpers mostly nest to the left. Members still to be looked at
   * are a stack at the start of the array.
   */
  public Children(Nodes nodes, int node) {
    prefetched = nodes.prefetchAfter(node);
    GrammarTable grammar = nodes.grammar();
    int[] all = new int[24];
    int front = all.length;
    int top = 0;
    all[top++] = node;
    all[top++] = GrammarTable.role(GrammarTable.NO_TEXT, true);
    for (boolean splice = true; top > 0; ) {
      int role = all[--top];
      int ref = all[--top];
      if (splice) {
        int production = nodes.production(ref);
        int length = grammar.length(production);
        if (top + 2 * length > front) {
          int[] grown = Arrays.copyOf(all, 2 * (all.length + length));
          int shift = grown.length - all.length;
          System.arraycopy(all, front, grown, front + shift, all.length - front);
          all = grown;
          front += shift;
        }
        for (int i = 0; i < length; i++) {
          all[top++] = nodes.member(ref, i);
          all[top++] = grammar.roleWithin(grammar.firstSlot(production) + i, role);
        }
      } else {
        all[--front] = role;
        all[--front] = ref;
      }
      splice = top > 0 && (all[top - 1] & GrammarTable.HELPER_ROLE) != 0;
    }
    cells = all;
    first = front;
  }

  /**
   * The same children of a repaired node, with the skipped tokens that lie before and after them.
   * Since each is put just before the next child that is not empty, it goes to the lowest node that
   * has tokens on both its sides.
   */
  public Children(Children members, Nodes nodes, int from, int to) {
    IntList all = new IntList(Budget.unlimited(), 2 * members.count() + 2);
    for (int i = 0, at = from; i <= members.count(); i++) {
      int end = i < members.count() ? nodes.end(members.ref(i)) : to;
      while (at < end && nodes.symbol(~at) == Terminals.UNKNOWN) {
        all.add(~at++, GrammarTable.role(GrammarTable.NO_TEXT, false));
      }
      if (i < members.count()) {
        all.add(members.ref(i), members.role(i));
        at = Math.max(at, end);
      }
    }
    cells = all.toArray();
    first = 0;
    prefetched = 0;
  }

  public int count() {
    return (cells.length - first) / 2;
  }

  public int ref(int index) {
    return cells[first + 2 * index];
  }

  public int role(int index) {
    return cells[first + 2 * index + 1];
  }
}
