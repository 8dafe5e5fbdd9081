package org.headway.generator.read.antlr;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.headway.generator.grammar.Alternative;
import org.headway.generator.grammar.Element;
import org.headway.generator.grammar.Element.Group;
import org.headway.generator.grammar.Element.Literal;
import org.headway.generator.grammar.Element.Name;
import org.headway.generator.grammar.Grammar;
import org.headway.generator.grammar.Member;
import org.headway.generator.grammar.Member.Repetition;
import org.headway.generator.grammar.PrecedenceLevel;
import org.headway.generator.grammar.Rule;

/**
 * Finds ANTLR's tree the slow way: it tries alternatives in order and backtracks, and reads a
 * left-recursive rule as an operand and a loop of operators. Tokens are single letters.
 */
final class Backtracking {
  private static final int MOST_STEPS = 20_000;

  /** What is left to do once the text has been read up to a position, with these children. */
  private interface Rest {
    boolean accepts(int position, String children);
  }

  /** Says that the search was given up. */
  static final class TooSlow extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final Grammar grammar;
  private final String text;
  private Optional<String> tree = Optional.empty();
  private int steps;

  private Backtracking(Grammar grammar, String text) {
    this.grammar = grammar;
    this.text = text;
  }

  static Optional<String> tree(Grammar grammar, String text) {
    Backtracking search = new Backtracking(grammar, text);
    search.element(grammar.starts().get(0), Integer.MAX_VALUE, 0, "", search::finish);
    return search.tree;
  }

  private boolean finish(int position, String root) {
    tree = Optional.of(root.strip()).filter(found -> position == text.length());
    return tree.isPresent();
  }

  /** A rule takes only the operators among its first {@code limit} alternatives. */
  private boolean element(Element element, int limit, int at, String before, Rest rest) {
    if (++steps > MOST_STEPS) {
      throw new TooSlow();
    } else if (element instanceof Group group) {
      return group.sequences().stream()
          .anyMatch(s -> sequence(s, Integer.MAX_VALUE, at, before, rest));
    }
    String name = element instanceof Literal literal ? literal.text() : ((Name) element).name();
    if (name.equals("EOF")) {
      return at == text.length() && rest.accepts(at, before + " (EOF)");
    } else if (name.length() == 1 && !name.equals("s")) {
      String letter = name.toLowerCase(Locale.ROOT);
      return text.startsWith(letter, at) && rest.accepts(at + 1, before + " " + letter);
    }
    Rule rule = grammar.rules().stream().filter(r -> r.name().equals(name)).findAny().orElseThrow();
    Rest after = (end, node) -> rest.accepts(end, before + node);
    return IntStream.range(0, rule.alternatives().size())
        .filter(i -> !hasItself(rule, i, true))
        .anyMatch(i -> alternative(rule, i, limit, at, "", after));
  }

  /** Reads an operand, or an operator after the operand {@code left}, and then more operators. */
  private boolean alternative(Rule rule, int index, int limit, int at, String left, Rest rest) {
    Alternative alternative = rule.alternatives().get(index);
    List<Member> members = alternative.members();
    boolean operators =
        IntStream.range(0, rule.alternatives().size()).anyMatch(i -> hasItself(rule, i, true));
    boolean right =
        grammar.precedence().stream()
            .anyMatch(
                level ->
                    level.associativity() == PrecedenceLevel.Associativity.RIGHT
                        && level.place().equals(alternative.place()));
    return sequence(
        members.subList(left.isEmpty() ? 0 : 1, members.size()),
        operators && hasItself(rule, index, false) ? index + (right ? 1 : 0) : Integer.MAX_VALUE,
        at,
        left,
        (end, children) -> operators(rule, limit, end, " (" + rule.name() + children + ")", rest));
  }

  private boolean operators(Rule rule, int limit, int at, String left, Rest rest) {
    return IntStream.range(0, Math.min(limit, rule.alternatives().size()))
            .filter(i -> hasItself(rule, i, true))
            .boxed()
            .sorted(Comparator.comparing(i -> !hasItself(rule, i, false)))
            .anyMatch(i -> alternative(rule, i, limit, at, left, rest))
        || rest.accepts(at, left);
  }

  private static boolean hasItself(Rule rule, int alternative, boolean first) {
    List<Member> members = rule.alternatives().get(alternative).members();
    Member edge = members.get(first ? 0 : members.size() - 1);
    return edge.repetition() == Repetition.ONCE
        && edge.element() instanceof Name name
        && name.name().equals(rule.name());
  }

  private boolean sequence(List<Member> members, int lastLimit, int at, String before, Rest rest) {
    if (members.isEmpty()) {
      return rest.accepts(at, before);
    }
    Rest others =
        (end, children) ->
            sequence(members.subList(1, members.size()), lastLimit, end, children, rest);
    Member member = members.get(0);
    return switch (member.repetition()) {
      case ONCE ->
          element(
              member.element(),
              members.size() == 1 ? lastLimit : Integer.MAX_VALUE,
              at,
              before,
              others);
      case OPTIONAL, STAR -> maybe(member, at, before, others);
      case PLUS -> round(member, at, before, others);
    };
  }

  private boolean maybe(Member member, int at, String before, Rest rest) {
    return member.reluctant()
        ? rest.accepts(at, before) || round(member, at, before, rest)
        : round(member, at, before, rest) || rest.accepts(at, before);
  }

  private boolean round(Member member, int at, String before, Rest rest) {
    Rest again = (end, children) -> maybe(member, end, children, rest);
    return element(
        member.element(),
        Integer.MAX_VALUE,
        at,
        before,
        member.repetition() == Repetition.OPTIONAL ? rest : again);
  }
}
