package org.headway.runtime.forest;

import java.util.BitSet;
import org.headway.runtime.support.Budget;
import org.headway.runtime.support.IntList;

/**
 * The nodes under some roots, each after its children unless they lie on a cycle with it: Tarjan's
 * search, linear in the forest. The nodes of a strongly connected component stand together, and a
 * node that lies on no cycle is a component of its own.
 */
public final class BottomUp {
  private static final int DONE = Integer.MAX_VALUE;

  private final IntList order = new IntList(Budget.unlimited(), 64);

  /** The indices in the order whose node is in one component with the node before it. */
  private final BitSet joined = new BitSet();

  private final BitSet ownChildren = new BitSet();

  public BottomUp(Nodes nodes, int... roots) {
    // For a node in `open`, the lowest place there, from 1, that it leads to; 0 if it is unseen.
    int[] low = new int[nodes.size()];
    IntList open = new IntList(Budget.unlimited(), 64);
    // A frame is a node, its place, and the family and the child that come next.
    IntList stack = new IntList(Budget.unlimited(), 64);
    for (int root : roots) {
      int unseen = low[root] == 0 ? root : 0;
      while (unseen != 0 || !stack.isEmpty()) {
        if (unseen != 0) {
          low[unseen] = open.add(unseen) + 1;
          stack.add(unseen, low[unseen], 0, 0);
        }
        int frame = stack.size() - 4;
        unseen = nextUnseen(nodes, stack, frame, low);
        if (unseen == 0) {
          int place = stack.get(frame + 1);
          if (low[stack.get(frame)] == place) {
            closeComponent(open, place, low);
          }
          stack.resize(frame);
        }
      }
    }
  }

  /** Moves a frame on to a child that is unseen, where it will look again; 0 if there is none. */
  private int nextUnseen(Nodes nodes, IntList stack, int frame, int[] low) {
    int node = stack.get(frame);
    int index = stack.get(frame + 3);
    for (int family = stack.get(frame + 2), end = nodes.familyCount(node); family < end; family++) {
      for (int count = nodes.childCount(node, family); index < count; index++) {
        int child = nodes.child(node, family, index);
        if (Nodes.isToken(child) || low[child] == DONE) {
          continue;
        }
        if (low[child] == 0) {
          stack.set(frame + 2, family);
          stack.set(frame + 3, index);
          return child;
        }
        if (child == node) {
          ownChildren.set(node);
        }
        low[node] = Math.min(low[node], low[child]);
      }
      index = 0;
    }
    return 0;
  }

  private void closeComponent(IntList open, int place, int[] low) {
    for (int first = order.size(); open.size() >= place; ) {
      int member = open.pop();
      low[member] = DONE;
      if (order.add(member) > first) {
        joined.set(order.size() - 1);
      }
    }
  }

  public int size() {
    return order.size();
  }

  public int node(int index) {
    return order.get(index);
  }

  /** The index after the component that starts at an index. */
  public int end(int start) {
    return joined.nextClearBit(start + 1);
  }

  /** Whether any node lies under itself, so that there is no end to the trees. */
  public boolean isCyclic() {
    return !joined.isEmpty() || !ownChildren.isEmpty();
  }

  /** Whether the component that starts at an index is a cycle. */
  public boolean isCyclic(int start) {
    return joined.get(start + 1) || ownChildren.get(node(start));
  }
}
