package org.headway.runtime.input;

import org.headway.runtime.table.Terminals;

/** An input without lookahead, on which a phrase is found whatever stands next to it. */
public final class Unbounded implements Input {
  private final Input input;

  public Unbounded(Input input) {
    this.input = input;
  }

  @Override
  public Tokens tokens() {
    return input.tokens();
  }

  @Override
  public int length() {
    return input.length();
  }

  @Override
  public int before(int position) {
    return Terminals.ANY;
  }

  @Override
  public int after(int position) {
    return Terminals.ANY;
  }

  @Override
  public int firstFrom(int position) {
    return input.firstFrom(position);
  }

  @Override
  public int firstInto(int position) {
    return input.firstInto(position);
  }

  @Override
  public int into(int rank) {
    return input.into(rank);
  }

  @Override
  public int from(int token) {
    return input.from(token);
  }

  @Override
  public int to(int token) {
    return input.to(token);
  }
}
