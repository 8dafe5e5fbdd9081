package org.headway.runtime.stack;

import static org.headway.runtime.table.Automaton.RIGHT;

import org.headway.runtime.table.Automaton;
import org.headway.runtime.table.GrammarTable;
import org.headway.runtime.table.Terminals;
import org.jspecify.annotations.Nullable;

/**
 * The one thing that a state does on a symbol, if there is just one. Where the table is small
 * enough, every answer is laid out beforehand, so that a step is one array access.
 */
public final class Actions {
  /** No action. An action above it is the state to move to. */
  static final int ERROR = 0;

  /** Several actions, or one that a plain stack cannot take. */
  static final int FORK = -1;

  static final int ACCEPT = -2;

  /** This action and those below it reduce by production {@code REDUCE - action}. */
  static final int REDUCE = -3;

  private static final int MOST_CELLS = 1 << 22;

  private final Automaton table;
  private final GrammarTable grammar;
  private final int width;
  private final int @Nullable [] cells;

  public Actions(Automaton table, GrammarTable grammar) {
    this.table = table;
    this.grammar = grammar;
    this.width = grammar.symbolCount();
    this.cells = (long) width * table.stateCount() <= MOST_CELLS ? layOut() : null;
  }

  private int[] layOut() {
    int[] all = new int[width * table.stateCount()];
    for (int state = 1; state < table.stateCount(); state++) {
      int at = state * width;
      if (table.row(state, RIGHT) != 0) {
        table.spread(table.row(state, RIGHT), all, at);
      }
      for (int terminal = 0; terminal < grammar.terminalCount(); terminal++) {
        all[at + terminal] = decide(state, terminal, all[at + terminal]);
      }
    }
    return all;
  }

  Automaton table() {
    return table;
  }

  GrammarTable grammar() {
    return grammar;
  }

  int of(int state, int symbol) {
    if (cells != null) {
      return cells[state * width + symbol];
    }
    int move = move(state, symbol);
    return grammar.isTerminal(symbol) ? decide(state, symbol, move) : move;
  }

  /** The state to move to on a symbol, whatever else could be done; or 0. */
  int move(int state, int symbol) {
    int row = table.row(state, RIGHT);
    return row == 0 ? 0 : table.move(row, symbol);
  }

  private int decide(int state, int terminal, int move) {
    if (terminal == Terminals.ANY) {
      return FORK;
    }
    int action = move != 0 && terminal == Terminals.END ? ACCEPT : move;
    for (int c = table.firstCompletion(state); c < table.endCompletion(state); c++) {
      if (table.allows(c, RIGHT, terminal)) {
        // A plain node is final, but a cyclic symbol gains derivations after its first.
        if (action != ERROR || grammar.isCyclic(table.symbol(c))) {
          return FORK;
        }
        action = REDUCE - table.production(c);
      }
    }
    return action;
  }
}
