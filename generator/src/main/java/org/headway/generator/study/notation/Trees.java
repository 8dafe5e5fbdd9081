package org.headway.generator.study.notation;

import static org.headway.generator.study.notation.Tree.EPSILON;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.headway.generator.tables.HeadRule;
import org.headway.generator.tables.HeadRules;
import org.headway.runtime.table.Terminals;

/** Reads the rules of τ_head as the trees that they came from, and writes those. */
public final class Trees {
  private final HeadRules rules;
  private final Names names;

  /** The rules must be those of {@link HeadRules#tauHead}. */
  public Trees(HeadRules rules, Names names) {
    this.rules = rules;
    this.names = names;
  }

  /** The tree or rule that a rule of τ_head stands for. That of S' has one ⊥, as in the paper. */
  public Tree of(HeadRule rule) {
    List<Integer> rhs = rule.rhs();
    int head = rule.head();
    boolean subtree = rule.lhs() >= rules.grammar().symbolCount() && rule.lhs() < rules.augmented();
    return new Tree(
        rule.lhs(),
        head > 0 ? rhs.get(head - 1) : EPSILON,
        rhs.isEmpty() ? EPSILON : rhs.get(head),
        head + 1 < rhs.size() ? rhs.get(head + 1) : EPSILON,
        subtree ? Tree.SUBTREE : rule.production());
  }

  /** S' → ⊥(S). */
  public Tree augmented(int start) {
    return new Tree(rules.augmented(), EPSILON, Terminals.END, start, Tree.AUGMENTED);
  }

  /** The subtree that a symbol stands for. */
  public Tree subtree(int symbol) {
    return symbol < rules.grammar().symbolCount()
        ? new Tree(symbol, EPSILON, symbol, EPSILON, Tree.SUBTREE)
        : of(rules.get(rules.of(symbol).get(0)));
  }

  /** The rules of one of the grammar's symbols. */
  public List<Tree> rulesOf(int symbol) {
    return rules.of(symbol).stream().map(rule -> of(rules.get(rule))).toList();
  }

  /** The first few symbols of a tree that has some, each before those of its subtrees. */
  public List<Integer> heads(Tree tree, int most) {
    List<Integer> heads = new ArrayList<>();
    Deque<Tree> rest = new ArrayDeque<>(List.of(tree));
    while (!rest.isEmpty() && heads.size() < most) {
      Tree next = rest.pop();
      heads.add(next.head());
      for (int subtree : List.of(next.right(), next.left())) {
        if (subtree != EPSILON) {
          rest.push(subtree(subtree));
        }
      }
    }
    return heads;
  }

  /** The linear notation, such as {@code S → ((c)A(b))s}. */
  public String show(Tree tree) {
    StringBuilder text = new StringBuilder(tree.isRule() ? names.lhs(tree.lhs()) + " → " : "");
    // Trees and texts still to write. A tree is as deep as its rule is long.
    Deque<Object> rest = new ArrayDeque<>(List.of(tree));
    while (!rest.isEmpty()) {
      Object next = rest.pop();
      if (next instanceof Tree node) {
        push(node.right(), rest);
        rest.push(node.head() == EPSILON ? "ε" : names.symbol(node.head()));
        push(node.left(), rest);
      } else {
        text.append(next);
      }
    }
    return text.toString();
  }

  private void push(int subtree, Deque<Object> rest) {
    if (subtree != EPSILON) {
      rest.push(")");
      rest.push(subtree(subtree));
      rest.push("(");
    }
  }
}
