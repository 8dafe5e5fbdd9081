package org.headway.runtime.forest;

import org.headway.runtime.input.Input;
import org.headway.runtime.support.Budget;
import org.headway.runtime.support.IntList;
import org.headway.runtime.table.GrammarTable;

/**
 * The nodes of a forest, in arrays of ints.
 *
 * <p>A <em>ref</em> is a node's address, or {@code ~t} for token t. A node knows the position at
 * which it ends; it starts where its left neighbour ends. It has one <em>family</em> of children
 * for each way to derive it, in the order of the trees. There are three kinds:
 *
 * <ul>
 *   <li>plain: production, end, and a ref for each member. It has one family.
 *   <li>choice: ~symbol, end, families. A family is a production and one ref for all its members.
 *   <li>sequence: ~0, end, families. It stands for two or more last members of some productions; a
 *       family is a ref for the first and one for the rest. This keeps a forest within O(n³).
 * </ul>
 *
 * <p>A tree is a forest of plain nodes. Nodes do not change once the parse has returned.
 */
public final class Nodes {
  /** How many ints come before the members of a plain node. */
  public static final int HEADER = 2;

  private static final int SEQUENCE = ~0;

  /** Counted in ints. */
  private static final int CACHE_LINE = 16;

  private final GrammarTable grammar;
  private final Input input;
  private final IntList nodes;

  /** The families of a node are their number and then two ints each. */
  private final IntList families;

  public Nodes(GrammarTable grammar, Input input, Budget budget, int capacity) {
    this.grammar = grammar;
    this.input = input;
    nodes = IntList.ofRecords(budget, capacity);
    families = new IntList(budget, 0);
  }

  public GrammarTable grammar() {
    return grammar;
  }

  public Input input() {
    return input;
  }

  /** The store of nodes, for the loop that writes plain ones. */
  public IntList store() {
    return nodes;
  }

  /** A bound on all addresses, for arrays that hold a value for each node. */
  public int size() {
    return nodes.size();
  }

  /** Whether all nodes are plain, so that each is a tree. */
  public boolean allPlain() {
    return families.isEmpty();
  }

  public static boolean isToken(int ref) {
    return ref < 0;
  }

  public boolean isPlain(int node) {
    return nodes.get(node) >= 0;
  }

  public boolean isSequence(int node) {
    return nodes.get(node) == SEQUENCE;
  }

  /** The terminal or nonterminal of a ref that is no sequence. */
  public int symbol(int ref) {
    if (isToken(ref)) {
      return input.tokens().kind(~ref);
    }
    return isPlain(ref) ? grammar.lhs(nodes.get(ref)) : ~nodes.get(ref);
  }

  public int end(int ref) {
    return isToken(ref) ? input.to(~ref) : nodes.get(ref + 1);
  }

  /** The production of a plain node. */
  public int production(int node) {
    return nodes.get(node);
  }

  /** A member of a plain node. */
  public int member(int node, int index) {
    return nodes.get(node + HEADER + index);
  }

  public int familyCount(int node) {
    return isPlain(node) ? 1 : families.get(nodes.get(node + 2));
  }

  /** The production of a family of a node that is no sequence. */
  public int production(int node, int family) {
    return isPlain(node) ? production(node) : families.get(family(node, family));
  }

  public int childCount(int node, int family) {
    if (isSequence(node)) {
      return 2;
    }
    int length = grammar.length(production(node, family));
    return isPlain(node) ? length : Math.min(length, 1);
  }

  public int child(int node, int family, int index) {
    if (isPlain(node)) {
      return member(node, index);
    }
    return families.get(family(node, family) + (isSequence(node) ? index : 1));
  }

  private int family(int node, int family) {
    return nodes.get(node + 2) + 1 + 2 * family;
  }

  /**
   * Brings the nodes after one into the cache, and returns a meaningless sum. A walk needs those
   * next, but goes from each parent back to its children, and would wait for one line at a time.
   */
  int prefetchAfter(int node) {
    int sum = 0;
    for (int line = Math.min((size() - 1 - node) / CACHE_LINE, 16); line > 0; line--) {
      sum += nodes.get(node + line * CACHE_LINE);
    }
    return sum;
  }

  /** A plain node whose members are still to be set. */
  public int addPlain(int production, int end) {
    int node = nodes.reserve(HEADER + grammar.length(production));
    nodes.set(node, production);
    nodes.set(node + 1, end);
    return node;
  }

  public void setMember(int node, int index, int ref) {
    nodes.set(node + HEADER + index, ref);
  }

  /** A choice with no families yet, and with room to become a plain node of that many members. */
  int addChoice(int symbol, int end, int members) {
    int node = nodes.reserve(HEADER + Math.max(members, 1));
    nodes.set(node, ~symbol);
    nodes.set(node + 1, end);
    return node;
  }

  void makePlain(int node, int production) {
    nodes.set(node, production);
  }

  int addSequence(int end) {
    return nodes.add(SEQUENCE, end, 0);
  }

  /** Gives a choice or a sequence families that are still to be set. */
  void addFamilies(int node, int count) {
    int at = families.reserve(1 + 2 * count);
    families.set(at, count);
    nodes.set(node + 2, at);
  }

  void setFamily(int node, int family, int first, int second) {
    int at = family(node, family);
    families.set(at, first);
    families.set(at + 1, second);
  }
}
