package org.headway.runtime.table;

/** The terminals that every grammar has. */
public final class Terminals {
  /** What lies before the first token and after the last: the paper's ⊥. */
  public static final int END = 0;

  /** Text that is no token of the grammar. No table has a move on it. */
  public static final int UNKNOWN = 1;

  /** A lookahead that rules nothing out, for places where the neighbouring token is not known. */
  public static final int ANY = 2;

  /** The first terminal of the grammar's own. */
  public static final int FIRST = 3;

  private Terminals() {}
}
