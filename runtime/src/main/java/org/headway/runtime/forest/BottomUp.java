package org.headway.runtime.forest;

import org.headway.runtime.support.Budget;
import org.headway.runtime.support.IntList;

/**
 * The nodes under a root, each after its children unless they lie on a cycle with it: a depth-first
 * search, linear in the forest.
 */
public final class BottomUp {
  private static final byte OPEN = 1;
  private static final byte DONE = 2;

  private final IntList order = new IntList(Budget.unlimited(), 64);
  private boolean cyclic;

  public BottomUp(Nodes nodes, int root) {
    byte[] marks = new byte[nodes.size()];
    // A frame is a node, and the family and the child that come next.
    IntList stack = new IntList(Budget.unlimited(), 96);
    stack.add(root, 0, 0);
    marks[root] = OPEN;
    search:
    while (!stack.isEmpty()) {
      int frame = stack.size() - 3;
      int node = stack.get(frame);
      int index = stack.get(frame + 2);
      for (int family = stack.get(frame + 1); family < nodes.familyCount(node); family++) {
        for (int count = nodes.childCount(node, family); index < count; index++) {
          int child = nodes.child(node, family, index);
          if (!Nodes.isToken(child) && marks[child] != DONE) {
            if (marks[child] == OPEN) {
              cyclic = true;
              continue;
            }
            stack.set(frame + 1, family);
            stack.set(frame + 2, index + 1);
            stack.add(child, 0, 0);
            marks[child] = OPEN;
            continue search;
          }
        }
        index = 0;
      }
      marks[node] = DONE;
      order.add(node);
      stack.resize(frame);
    }
  }

  /** Whether a node lies under itself, so that there is no end to the trees. */
  public boolean isCyclic() {
    return cyclic;
  }

  public int size() {
    return order.size();
  }

  public int node(int index) {
    return order.get(index);
  }
}
