package org.headway.runtime.chart;

import org.headway.runtime.support.Budget;
import org.headway.runtime.support.IntList;
import org.headway.runtime.support.PairMap;
import org.headway.runtime.table.Automaton;

/**
 * The searches for distant heads, as pairs of a state and a position at which to predict it.
 *
 * <p>A search runs from its position to an end of the input. So what has been searched for a state
 * is a stretch at each end, and no position is given twice: O(n) work a state.
 */
final class Stretches {
  private final int length;
  private final PairMap known;

  /** For each state, the positions not yet searched: the first, and the one after the last. */
  private final IntList gaps;

  /** A pending search is a state, its next position, and the position after its last. */
  private final IntList pending;

  private int state;
  private int position;

  Stretches(Budget budget, int length) {
    this.length = length;
    known = new PairMap(budget);
    gaps = IntList.ofRecords(budget, 16);
    pending = new IntList(budget, 16);
  }

  /** Asks for a state at a position and everywhere on one side of it. */
  void search(int wanted, int side, int from) {
    int gap = known.putIfAbsent(wanted, 0, gaps.size());
    gap = gap != 0 ? gap : gaps.add(0, length + 1);
    int first = gaps.get(gap);
    int end = gaps.get(gap + 1);
    if (side == Automaton.RIGHT) {
      first = Math.max(first, from);
    } else {
      end = Math.min(end, from + 1);
    }
    if (first < end) {
      pending.add(wanted, first, end);
      if (side == Automaton.RIGHT) {
        gaps.set(gap + 1, first);
      } else {
        gaps.set(gap, end);
      }
    }
  }

  /** Moves to the next {@link #state} and {@link #position}, if there is one. */
  boolean advance() {
    if (pending.isEmpty()) {
      return false;
    }
    int top = pending.size() - 3;
    state = pending.get(top);
    position = pending.get(top + 1);
    pending.set(top + 1, position + 1);
    if (position + 1 == pending.get(top + 2)) {
      pending.resize(top);
    }
    return true;
  }

  int state() {
    return state;
  }

  int position() {
    return position;
  }
}
