package org.headway.runtime.lex;

import org.headway.runtime.input.Tokens;
import org.headway.runtime.support.Budget;
import org.headway.runtime.support.Exhausted;
import org.headway.runtime.table.Terminals;

/** Collects tokens in arrays that are sized from the rate so far, and so are seldom copied. */
final class TokenBuffer {
  private static final int FIRST_CAPACITY = 1024;

  /** The rate is trusted once it was measured on one part in this many. */
  private static final int SAMPLE = 32;

  private final String text;
  private final int maxTokens;
  private final Budget budget;

  // Dfa.scan fills these too, up to their length, which is at most maxTokens.
  int[] kinds;
  int[] starts;
  int[] ends;
  int count;

  TokenBuffer(String text, int maxTokens, Budget budget) {
    this.text = text;
    this.maxTokens = maxTokens;
    this.budget = budget;
    int capacity = Math.min(Math.min(text.length() / 2 + 1, FIRST_CAPACITY), maxTokens);
    kinds = budget.allocate(capacity);
    starts = budget.allocate(capacity);
    ends = budget.allocate(capacity);
  }

  void add(int kind, int start, int end) {
    if (count == kinds.length) {
      grow(end);
    }
    kinds[count] = kind;
    starts[count] = start;
    ends[count++] = end;
  }

  /** Adds text that is no token, as part of the last token if that is such text and touches it. */
  void addUnknown(int start, int end) {
    if (count > 0 && kinds[count - 1] == Terminals.UNKNOWN && ends[count - 1] == start) {
      ends[count - 1] = end;
    } else {
      add(Terminals.UNKNOWN, start, end);
    }
  }

  private void grow(int offset) {
    if (count >= maxTokens) {
      throw new Exhausted(Exhausted.Resource.TOKENS);
    }
    long rest = (long) count * (text.length() - offset) / (offset + 1L);
    long wanted = rest > 2L * SAMPLE * count ? rest / SAMPLE : count + rest + rest / 16;
    long capacity = Math.min(Math.max(wanted, count + count / 8L) + 16, maxTokens);
    kinds = budget.grow(kinds, capacity);
    starts = budget.grow(starts, capacity);
    ends = budget.grow(ends, capacity);
  }

  Tokens toTokens() {
    return new Tokens(text, kinds, starts, ends, count);
  }
}
