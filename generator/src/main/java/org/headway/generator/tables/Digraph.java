package org.headway.generator.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.headway.runtime.support.Budget;
import org.headway.runtime.support.IntList;

/**
 * A directed graph with its strongly connected components, found by Tarjan's method without
 * recursion, in time linear in the edges.
 */
final class Digraph {
  private final int[] firstEdge;

  /** An edge is its target and the next edge from the same node. */
  private final IntList edges = IntList.ofRecords(Budget.unlimited(), 64);

  Digraph(int nodes) {
    firstEdge = new int[nodes];
  }

  void add(int from, int to) {
    firstEdge[from] = edges.add(to, firstEdge[from]);
  }

  /**
   * For each node, the union of the given sets of all nodes that it reaches. It takes them over.
   */
  List<BitSet> gather(IntFunction<BitSet> given) {
    BitSet[] sets = new BitSet[firstEdge.length];
    forEachComponent(
        component -> {
          BitSet union = given.apply(component.get(0));
          for (int node : component) {
            sets[node] = union;
          }
          for (int node : component) {
            union.or(given.apply(node));
            for (int edge = firstEdge[node]; edge != 0; edge = edges.get(edge + 1)) {
              union.or(sets[edges.get(edge)]);
            }
          }
        });
    return Arrays.asList(sets);
  }

  /** The nodes that lie on a cycle. */
  BitSet cyclic() {
    BitSet cyclic = new BitSet();
    forEachComponent(
        component -> {
          for (int node : component) {
            for (int edge = firstEdge[node]; edge != 0; edge = edges.get(edge + 1)) {
              if (component.size() > 1 || edges.get(edge) == node) {
                cyclic.set(node);
              }
            }
          }
        });
    return cyclic;
  }

  /** Gives each component after all that it reaches. */
  private void forEachComponent(Consumer<List<Integer>> action) {
    // The lowest height on the stack that a node reaches: 0 if unseen, MAX_VALUE if finished.
    int[] low = new int[firstEdge.length];
    int[] nextEdge = firstEdge.clone();
    List<Integer> stack = new ArrayList<>();
    IntList path = new IntList(Budget.unlimited(), 64);
    for (int root = 0; root < low.length; root++) {
      if (low[root] == 0) {
        path.add(root);
      }
      while (!path.isEmpty()) {
        int node = path.get(path.size() - 1);
        if (low[node] == 0) {
          stack.add(node);
          low[node] = stack.size();
        }
        int edge = nextEdge[node];
        if (edge == 0) {
          path.pop();
          if (stack.get(low[node] - 1) == node) {
            List<Integer> component = stack.subList(low[node] - 1, stack.size());
            action.accept(component);
            component.forEach(member -> low[member] = Integer.MAX_VALUE);
            component.clear();
          }
        } else if (low[edges.get(edge)] == 0) {
          path.add(edges.get(edge));
        } else {
          low[node] = Math.min(low[node], low[edges.get(edge)]);
          nextEdge[node] = edges.get(edge + 1);
        }
      }
    }
  }
}
