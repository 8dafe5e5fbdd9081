package org.headway.runtime.stack;

import org.headway.runtime.forest.Nodes;
import org.headway.runtime.forest.PackedForest;
import org.headway.runtime.input.Sentence;
import org.headway.runtime.support.Budget;
import org.headway.runtime.table.GrammarTable;
import org.jspecify.annotations.Nullable;

/**
 * The deterministic path: an LR parser that writes plain nodes, in linear time.
 *
 * <p>The stack stands on a vertex of the {@link GraphStack}, its <em>floor</em>. At a conflict its
 * entries move into the graph, which parses on until one vertex is on top; that is the new floor. A
 * reduction that needs entries under the floor takes them back, unless the graph branches there.
 * Each entry moves once for each time it was pushed, so handing over adds a constant factor.
 */
public final class PlainStack {
  private static final int STEPS_IN_A_RUN = 1 << 16;

  /** The length up to which a node is written with no loop. */
  private static final int SHORT = 3;

  private final Actions actions;
  private final GrammarTable grammar;
  private final Sentence input;
  private final Budget budget;
  private final Nodes nodes;
  private @Nullable GraphStack graph;

  /** Entry 0 is the floor, which has a state but no ref. */
  private int[] states;

  private int[] refs;
  private int top;
  private int position;

  public PlainStack(Actions actions, Sentence input, int entry, Budget budget) {
    this.actions = actions;
    this.grammar = actions.grammar();
    this.input = input;
    this.budget = budget;
    nodes = new Nodes(grammar, input, budget, Math.min(8 * input.length(), 1 << 16) + 64);
    states = budget.allocate(64);
    refs = budget.allocate(64);
    states[0] = actions.table().startState(entry);
  }

  /** The forest of the input; or null, and then {@link #reach} tells where it went wrong. */
  public @Nullable PackedForest parse() {
    int root = root();
    if (root == 0) {
      return null;
    }
    if (graph != null) {
      graph.finishForest();
    }
    return new PackedForest(nodes, root, budget.steps());
  }

  /** The length of the longest beginning of the input that some sentence has. */
  public int reach() {
    return position;
  }

  /** For a valid {@link Sentence#prefix}, the rows that wait to move on from its end. */
  public int[] rowsAtEnd() {
    root();
    return graph().rowsOnTop();
  }

  private int root() {
    while (true) {
      int action = run();
      if (action == Actions.ACCEPT) {
        return refs[top];
      } else if (action == Actions.ERROR) {
        return 0;
      } else if (action == Actions.FORK || !prepareFor(action)) {
        GraphStack forked = graph();
        for (int i = 1; i <= top; i++) {
          forked.push(states[i], refs[i]);
        }
        boolean resolved = forked.run();
        position = forked.position();
        if (!resolved) {
          return forked.root();
        }
        top = 0;
        states[0] = forked.floorState();
      }
    }
  }

  /** Shifts and reduces for a while, and returns the first action that it did not take. */
  private int run() {
    Actions table = actions;
    int[] stateStack = states;
    int[] refStack = refs;
    int[] store = nodes.store().array(0);
    int size = nodes.size();
    int depth = top;
    int token = position;
    int state = stateStack[depth];
    int next = input.after(token);
    int steps = 0;
    int action;
    while (true) {
      action = table.of(state, next);
      if (depth + SHORT >= stateStack.length || steps == STEPS_IN_A_RUN) {
        break;
      } else if (action > 0) {
        state = action;
        refStack[++depth] = ~token;
        next = input.after(++token);
      } else if (action <= Actions.REDUCE) {
        int production = Actions.production(action);
        int length = Actions.length(action);
        if (length > depth || Nodes.HEADER + SHORT + length > store.length - size) {
          break;
        }
        depth -= length;
        store[size] = production;
        store[size + 1] = token;
        // Copying too much is harmless, and far quicker than a loop.
        store[size + Nodes.HEADER] = refStack[depth + 1];
        store[size + Nodes.HEADER + 1] = refStack[depth + 2];
        store[size + Nodes.HEADER + 2] = refStack[depth + SHORT];
        if (length > SHORT) {
          System.arraycopy(refStack, depth + 1, store, size + Nodes.HEADER, length);
        }
        state = table.of(stateStack[depth], grammar.lhs(production));
        refStack[++depth] = size;
        size += Nodes.HEADER + length;
      } else {
        break;
      }
      stateStack[depth] = state;
      steps++;
    }
    nodes.store().resize(size);
    top = depth;
    position = token;
    budget.step(steps);
    return action;
  }

  /** Makes a shift or reduction possible, unless it would pop a branch of the graph. */
  private boolean prepareFor(int action) {
    int length = action <= Actions.REDUCE ? Actions.length(action) : 0;
    int missing = Math.max(length - top, 0);
    budget.progress(position, input.length());
    if (top + missing + SHORT >= states.length) {
      states = budget.grow(states, budget.nextLength(top + missing + SHORT));
      refs = budget.grow(refs, states.length);
    }
    if (missing > 0) {
      GraphStack below = graph();
      if (!below.isStraightFor(missing)) {
        return false;
      }
      System.arraycopy(states, 0, states, missing, top + 1);
      System.arraycopy(refs, 1, refs, missing + 1, top);
      top += missing;
      for (int i = missing; i > 0; i--) {
        refs[i] = below.pop();
        states[i - 1] = below.floorState();
      }
    }
    long needed = (long) nodes.size() + Nodes.HEADER + SHORT + length;
    if (needed > nodes.store().array(0).length) {
      // Each entry will be a member, perhaps of a node of its own, though no more input is read.
      long owed = needed + (Nodes.HEADER + 2L) * top;
      nodes.store().array(Math.max(budget.nextLength(nodes.size()), owed));
    }
    return true;
  }

  private GraphStack graph() {
    if (graph == null) {
      graph = new GraphStack(actions, input, nodes, states[0], budget);
    }
    return graph;
  }
}
