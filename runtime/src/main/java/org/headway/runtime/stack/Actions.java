package org.headway.runtime.stack;

import static org.headway.runtime.table.Automaton.RIGHT;

import java.util.Arrays;
import org.headway.runtime.table.Automaton;
import org.headway.runtime.table.GrammarTable;
import org.headway.runtime.table.Terminals;

/**
 * The one thing that a state of an LR table does on a symbol, if there is just one.
 *
 * <p>Answers are remembered, up to a fixed amount, so that a step is one look into an array and a
 * new parser is ready at once. Threads may race to fill a cell: all would write the same answer.
 */
public final class Actions {
  /** No action. An action above 0 is the state to move to. */
  static final int ERROR = -1;

  /** Several actions, or one that a plain stack cannot take. */
  static final int FORK = -2;

  static final int ACCEPT = -3;

  /** This action and those below it reduce; see {@link #production} and {@link #length}. */
  static final int REDUCE = ~(1 << 7);

  private static final int UNKNOWN = 0;
  private static final int LENGTH_BITS = 7;
  private static final int MOST_CELLS = 1 << 22;

  private final Automaton table;
  private final GrammarTable grammar;
  private final int[] noAnswers;
  private final int[][] answers;
  private int cellsLeft = MOST_CELLS;

  public Actions(Automaton table, GrammarTable grammar) {
    this.table = table;
    this.grammar = grammar;
    noAnswers = new int[grammar.symbolCount()];
    answers = new int[table.stateCount()][];
    Arrays.fill(answers, noAnswers);
  }

  static int production(int reduction) {
    return (~reduction >>> LENGTH_BITS) - 1;
  }

  static int length(int reduction) {
    return ~reduction & ((1 << LENGTH_BITS) - 1);
  }

  Automaton table() {
    return table;
  }

  GrammarTable grammar() {
    return grammar;
  }

  int of(int state, int symbol) {
    int action = answers[state][symbol];
    return action != UNKNOWN ? action : learn(state, symbol);
  }

  /** The state to move to on a symbol, whatever else could be done; or 0. */
  int move(int state, int symbol) {
    int row = table.row(state, RIGHT);
    return row == 0 ? 0 : table.move(row, symbol);
  }

  private int learn(int state, int symbol) {
    int move = move(state, symbol);
    int action = grammar.isTerminal(symbol) ? decide(state, symbol, move) : move;
    int[] row = answers[state];
    if (row == noAnswers) {
      if (cellsLeft < row.length) {
        return action;
      }
      cellsLeft -= row.length;
      row = new int[row.length];
      answers[state] = row;
    }
    row[symbol] = action;
    return action;
  }

  private int decide(int state, int terminal, int move) {
    if (terminal == Terminals.ANY) {
      return FORK;
    }
    int action = move == 0 ? ERROR : terminal == Terminals.END ? ACCEPT : move;
    for (int c = table.firstCompletion(state); c < table.endCompletion(state); c++) {
      if (table.allows(c, RIGHT, terminal)) {
        int production = table.production(c);
        int reduction = ~((production + 1) << LENGTH_BITS | grammar.length(production));
        boolean fits =
            production(reduction) == production && length(reduction) == grammar.length(production);
        // A plain node is final, but a cyclic symbol gains derivations after its first.
        if (action != ERROR || grammar.isCyclic(table.symbol(c)) || !fits) {
          return FORK;
        }
        action = reduction;
      }
    }
    return action;
  }
}
