package org.headway.runtime.input;

import org.headway.runtime.table.Terminals;

/** The tokens of a text, in order. Token {@code t} lies between positions t and t + 1. */
public final class Tokens {
  private final String text;
  private final int[] kinds;
  private final int[] starts;
  private final int[] ends;
  private final int count;

  /** Takes over the arrays, of which the first {@code count} entries are used. */
  public Tokens(String text, int[] kinds, int[] starts, int[] ends, int count) {
    this.text = text;
    this.kinds = kinds;
    this.starts = starts;
    this.ends = ends;
    this.count = count;
  }

  public String text() {
    return text;
  }

  public int count() {
    return count;
  }

  /** The terminal of a token; past the last one, {@link Terminals#END}. */
  public int kind(int token) {
    return token < count ? kinds[token] : Terminals.END;
  }

  /** The offset of a token's first character; past the last token, the length of the text. */
  public int start(int token) {
    return token < count ? starts[token] : text.length();
  }

  public int end(int token) {
    return token < count ? ends[token] : text.length();
  }

  /** The first token that starts at an offset or after it; {@link #count} if none does. */
  public int firstFrom(int offset) {
    int low = 0;
    int high = count;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (starts[middle] < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
