package org.headway.runtime.lex;

import java.util.Arrays;
import org.headway.runtime.table.TableSink;
import org.headway.runtime.table.TableSource;

/**
 * The rules that no finite automaton can match, such as nested comments, as a graph of nodes. Each
 * node has an operation, an operand and a next node. No rule is left-recursive.
 */
public final class RecursiveRules {
  /** Takes a code point of the set that the operand names. */
  public static final int CHARS = 0;

  /** Goes on at the operand and, second in rank, at the next node. */
  public static final int FORK = 1;

  /** The fork of a reluctant loop. A path through it ends where one of higher rank matches. */
  public static final int RELUCTANT_FORK = 2;

  /** Goes on only at the end of the input. */
  public static final int END = 3;

  /** Matches the rule that begins at the operand. */
  public static final int CALL = 4;

  /** Ends a rule. */
  public static final int RETURN = 5;

  private final int[] operations;
  private final int[] operands;
  private final int[] nexts;
  private final int[][] sets;
  private final int[][] entries;

  /**
   * Takes over the arrays.
   *
   * @param sets each as the code points at which it begins and ceases in turn
   * @param entries for each mode: rule, first node, rule, first node
   */
  public RecursiveRules(
      int[] operations, int[] operands, int[] nexts, int[][] sets, int[][] entries) {
    this.operations = operations;
    this.operands = operands;
    this.nexts = nexts;
    this.sets = sets;
    this.entries = entries;
  }

  static RecursiveRules read(TableSource source) {
    return new RecursiveRules(
        source.numbers(), source.numbers(), source.numbers(), source.sets(), source.maps());
  }

  void writeTo(TableSink sink) {
    sink.numbers(operations);
    sink.numbers(operands);
    sink.numbers(nexts);
    sink.sets(sets);
    sink.maps(entries);
  }

  int count(int mode) {
    return entries[mode].length / 2;
  }

  int rule(int mode, int index) {
    return entries[mode][2 * index];
  }

  int entry(int mode, int index) {
    return entries[mode][2 * index + 1];
  }

  int nodeCount() {
    return operations.length;
  }

  int operation(int node) {
    return operations[node];
  }

  int operand(int node) {
    return operands[node];
  }

  int next(int node) {
    return nexts[node];
  }

  boolean takes(int node, int codePoint) {
    int found = Arrays.binarySearch(sets[operands[node]], codePoint);
    return (found >= 0 ? found : -found - 2) % 2 == 0;
  }
}
