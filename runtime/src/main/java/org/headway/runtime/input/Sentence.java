package org.headway.runtime.input;

import org.headway.runtime.table.Terminals;

/** The first tokens of a text, one after the other. A record would be larger in the jar. */
public final class Sentence implements Input {
  private final Tokens tokens;
  private final int length;

  /** The terminal that follows them. */
  private final int next;

  private Sentence(Tokens tokens, int length, int next) {
    this.tokens = tokens;
    this.length = length;
    this.next = next;
  }

  public static Sentence whole(Tokens tokens) {
    return new Sentence(tokens, tokens.count(), Terminals.END);
  }

  /** A beginning that anything may follow. */
  public static Sentence prefix(Tokens tokens, int length) {
    return new Sentence(tokens, length, Terminals.ANY);
  }

  public boolean isPrefix() {
    return next == Terminals.ANY;
  }

  @Override
  public Tokens tokens() {
    return tokens;
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public int before(int position) {
    return position == 0 ? Terminals.END : tokens.kind(position - 1);
  }

  @Override
  public int after(int position) {
    return position < length ? tokens.kind(position) : next;
  }

  @Override
  public int firstFrom(int position) {
    return Math.min(position, length);
  }

  @Override
  public int firstInto(int position) {
    return Math.max(position - 1, 0);
  }

  @Override
  public int into(int rank) {
    return rank;
  }

  @Override
  public int from(int token) {
    return token;
  }

  @Override
  public int to(int token) {
    return token + 1;
  }
}
