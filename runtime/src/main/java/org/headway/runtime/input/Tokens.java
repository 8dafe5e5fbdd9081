package org.headway.runtime.input;

import org.headway.runtime.support.IntList;
import org.headway.runtime.table.Terminals;

/** The tokens of a text, in order. Token {@code t} lies between positions t and t + 1. */
public final class Tokens {
  /** How many ints a token takes: its terminal, its start and its end. */
  public static final int WIDTH = 3;

  private final String text;
  private final int[] records;
  private final int count;

  /** Takes over a list of tokens, and ends it with an empty {@link Terminals#END}. */
  public Tokens(String text, IntList tokens) {
    this.text = text;
    this.count = tokens.add(Terminals.END, text.length(), text.length()) / WIDTH;
    this.records = tokens.array(0);
  }

  public String text() {
    return text;
  }

  /** The array itself, for a loop that cannot afford a call a token. It must not be changed. */
  public int[] records() {
    return records;
  }

  public int count() {
    return count;
  }

  /** The terminal of a token; just past the last one, {@link Terminals#END}. */
  public int kind(int token) {
    return records[WIDTH * token];
  }

  /** The offset of a token's first character; just past the last token, the text's length. */
  public int start(int token) {
    return records[WIDTH * token + 1];
  }

  public int end(int token) {
    return records[WIDTH * token + 2];
  }

  /** The first token that starts at an offset or after it; {@link #count} if none does. */
  public int firstFrom(int offset) {
    int low = 0;
    int high = count;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (start(middle) < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
