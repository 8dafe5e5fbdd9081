package org.headway.generator.tables;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Follows the head-corner relation ◇* from the symbols that a set needs next, to the rules that it
 * must predict. Each answer takes time linear in its size, and is kept.
 *
 * <p>A rule that is reached through the left head-corner relation ∠* alone, and has nothing before
 * its head, can only begin where the item ends: it is <em>adjacent</em>. The head of any other may
 * lie anywhere further on: it is <em>distant</em>. The same holds, mirrored, on the left.
 */
final class HeadCorners {
  /** Sets of predicted rules. A rule can be in both. */
  record Prediction(IntSet adjacent, IntSet distant) {
    static final Prediction NONE = new Prediction(IntSet.EMPTY, IntSet.EMPTY);
  }

  private record Need(IntSet symbols, Side side) {}

  private final DottedRules dotted;
  private final HeadRules rules;
  private final Map<Need, Prediction> known = new HashMap<>();
  private final Interner<IntSet> sets = new Interner<>();

  HeadCorners(DottedRules dotted) {
    this.dotted = dotted;
    this.rules = dotted.rules();
  }

  Prediction predict(IntSet q, Side side) {
    IntSet.Builder needed = new IntSet.Builder();
    q.forEach(
        rule -> {
          if (dotted.looks(rule, side)
              && !dotted.isPredicted(rule)
              && !rules.isTerminal(dotted.next(rule))) {
            needed.add(dotted.next(rule));
          }
        });
    IntSet symbols = needed.build();
    return symbols.isEmpty()
        ? Prediction.NONE
        : known.computeIfAbsent(new Need(symbols, side), this::predict);
  }

  private Prediction predict(Need need) {
    Side near = need.side().opposite();
    BitSet adjacent = new BitSet();
    BitSet distant = new BitSet();
    IntSet.Builder distantHeads = new IntSet.Builder();
    for (int rule : closure(need.symbols(), reached -> reached.isBare(near))) {
      HeadRule reached = rules.get(rule);
      if (reached.isBare(near)) {
        adjacent.set(dotted.predicted(rule, need.side()));
      } else {
        distant.set(dotted.predicted(rule, Side.RIGHT));
        distantHeads.add(reached.rhs().get(reached.head()));
      }
    }
    for (int rule : closure(distantHeads.build(), reached -> true)) {
      distant.set(dotted.predicted(rule, Side.RIGHT));
    }
    return new Prediction(sets.intern(IntSet.of(adjacent)), sets.intern(IntSet.of(distant)));
  }

  /** The paper's closure: the rules of some symbols and, where asked, those of their heads. */
  private List<Integer> closure(IntSet symbols, Predicate<HeadRule> followsHead) {
    List<Integer> closure = new ArrayList<>();
    BitSet seen = new BitSet();
    symbols.forEach(seen::set);
    symbols.forEach(symbol -> closure.addAll(rules.of(symbol)));
    for (int i = 0; i < closure.size(); i++) {
      HeadRule rule = rules.get(closure.get(i));
      if (!rule.rhs().isEmpty() && followsHead.test(rule)) {
        int head = rule.rhs().get(rule.head());
        if (!seen.get(head)) {
          seen.set(head);
          closure.addAll(rules.of(head));
        }
      }
    }
    return closure;
  }
}
