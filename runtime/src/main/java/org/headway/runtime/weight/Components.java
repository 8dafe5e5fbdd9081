package org.headway.runtime.weight;

import java.util.BitSet;
import org.headway.runtime.forest.Nodes;
import org.headway.runtime.support.Budget;
import org.headway.runtime.support.IntList;

/**
 * The strongly connected components under some nodes, each after those that it leads to: Tarjan's
 * search, linear in the forest. A node that lies on no cycle is a component of its own.
 */
final class Components {
  private static final int DONE = Integer.MAX_VALUE;

  private final IntList order = new IntList(Budget.unlimited(), 64);

  /** The indices in the order at which a component has ended. */
  private final BitSet ends = new BitSet();

  private final BitSet ownChildren = new BitSet();

  Components(Nodes nodes, int[] roots) {
    // For a node in `open`, the lowest place there, from 1, that it leads to; 0 if it is unseen.
    int[] low = new int[nodes.size()];
    IntList open = new IntList(Budget.unlimited(), 64);
    // A frame is a node, its place, and the family and the child that come next.
    IntList stack = new IntList(Budget.unlimited(), 64);
    for (int root : roots) {
      if (low[root] == 0) {
        low[root] = open.add(root) + 1;
        stack.add(root, low[root], 0, 0);
      }
      while (!stack.isEmpty()) {
        int frame = stack.size() - 4;
        int child = nextUnseen(nodes, stack, frame, low);
        if (child != 0) {
          low[child] = open.add(child) + 1;
          stack.add(child, low[child], 0, 0);
          continue;
        }
        int place = stack.get(frame + 1);
        if (low[stack.get(frame)] == place) {
          while (open.size() >= place) {
            int member = open.pop();
            low[member] = DONE;
            order.add(member);
          }
          ends.set(order.size());
        }
        stack.resize(frame);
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

  int size() {
    return order.size();
  }

  int node(int index) {
    return order.get(index);
  }

  /** The index after the component that starts at an index. */
  int end(int start) {
    return ends.nextSetBit(start + 1);
  }

  boolean isCyclic(int start) {
    return end(start) > start + 1 || ownChildren.get(node(start));
  }
}
