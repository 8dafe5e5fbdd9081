package org.headway.generator.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.headway.generator.cfg.HeadGrammar;
import org.headway.generator.cfg.Production;
import org.headway.generator.cfg.Production.Slot;

/**
 * Gives an end that may be left out, such as an else part, to the nearest node that can take it.
 *
 * <p>Take a short production {@code A → α X} and a long one {@code A → α X β}. Where the X of the
 * long one ends in the short one, the two can change places, and the text stays the same. So no
 * sentence is lost if the short one is <em>barred</em> from the right edge of that X.
 */
final class DanglingEnds {
  /** Members in which a production starts, and the rule that it counts as belonging to. */
  private record Beginning(int owner, List<Integer> symbols) {}

  /** The short production with this number is barred from the end of the member at this index. */
  private record Bar(int index, int shorter) {}

  private final Derivations derivations;
  private final Levels levels;
  private final List<Production> shorter = new ArrayList<>();
  private final Map<Production, Integer> numbers = new IdentityHashMap<>();
  private final Map<Production, List<Bar>> bars = new IdentityHashMap<>();

  DanglingEnds(Derivations derivations, Levels levels) {
    this.derivations = derivations;
    this.levels = levels;
    HeadGrammar grammar = derivations.grammar();
    int[] owners = owners(grammar);
    Map<Beginning, List<Production>> recursive = new HashMap<>();
    for (Production p : grammar.productions()) {
      int length = p.rhs().size();
      if (length > 0 && derivations.last(p.rhs().get(length - 1).symbol()).get(p.lhs())) {
        recursive.computeIfAbsent(beginning(p, length, owners), b -> new ArrayList<>()).add(p);
      }
    }
    for (Production longer : grammar.productions()) {
      for (int length = 1; length < longer.rhs().size(); length++) {
        for (Production p : recursive.getOrDefault(beginning(longer, length, owners), List.of())) {
          if (goesToNearest(p, longer)) {
            bars.computeIfAbsent(longer, l -> new ArrayList<>())
                .add(new Bar(length - 1, number(p)));
          }
        }
      }
    }
  }

  /** A rule whose one use is to be a whole alternative of another counts as part of that one. */
  private static int[] owners(HeadGrammar grammar) {
    int[] uses = new int[grammar.symbolCount()];
    grammar.starts().forEach(start -> uses[start]++);
    grammar.productions().forEach(p -> p.rhs().forEach(slot -> uses[slot.symbol()]++));
    int[] owners = new int[uses.length];
    Arrays.setAll(owners, symbol -> symbol);
    for (Production p : grammar.productions()) {
      if (p.rhs().size() == 1 && uses[p.rhs().get(0).symbol()] == 1) {
        owners[p.rhs().get(0).symbol()] = p.lhs();
      }
    }
    return owners;
  }

  private static Beginning beginning(Production production, int length, int[] owners) {
    return new Beginning(
        owners[production.lhs()],
        production.rhs().stream().limit(length).map(Slot::symbol).toList());
  }

  private boolean goesToNearest(Production shortOne, Production longOne) {
    List<Slot> end = longOne.rhs().subList(shortOne.rhs().size(), longOne.rhs().size());
    if (end.stream().allMatch(derivations::isNullable)) {
      return false;
    }
    boolean shortPreferred = levels.isPreferred(shortOne);
    if (levels.isPreferred(longOne) || shortPreferred || levels.shiftsByDefault()) {
      return true;
    }
    int before = levels.of(shortOne);
    int next = levels.of(derivations.first(end));
    return levels.shifts(before, next) && !levels.reduces(before, next);
  }

  private int number(Production production) {
    if (numbers.putIfAbsent(production, shorter.size()) == null) {
      shorter.add(production);
    }
    return numbers.getOrDefault(production, -1);
  }

  boolean allow(Production production, Set<Integer> barred) {
    return !barred.contains(numbers.getOrDefault(production, -1));
  }

  /** The numbers of the productions that a member may not end in, given those for its parent. */
  Set<Integer> barredFrom(Production production, int index, Set<Integer> barred) {
    Set<Integer> here = new HashSet<>(index == production.rhs().size() - 1 ? barred : Set.of());
    for (Bar bar : bars.getOrDefault(production, List.of())) {
      if (bar.index() == index) {
        here.add(bar.shorter());
      }
    }
    if (!here.isEmpty()) {
      BitSet last = derivations.last(production.rhs().get(index).symbol());
      here.removeIf(number -> !last.get(shorter.get(number).lhs()));
    }
    return here;
  }
}
