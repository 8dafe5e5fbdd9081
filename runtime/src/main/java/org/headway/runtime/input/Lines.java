package org.headway.runtime.input;

import java.util.Arrays;
import org.headway.runtime.support.Budget;
import org.headway.runtime.support.IntList;

/** Turns offsets into lines and columns, both from 1. A line ends in LF, CRLF or CR. */
public final class Lines {
  /** How many code points an excerpt shows on each side of its place. */
  private static final int REACH = 100;

  private final String text;
  private final int[] starts;

  /** The offsets of the second halves of surrogate pairs, which take no column. */
  private final int[] halves;

  public Lines(String text) {
    this.text = text;
    IntList lineStarts = new IntList(Budget.unlimited(), 16);
    IntList lowSurrogates = new IntList(Budget.unlimited(), 0);
    lineStarts.add(0);
    for (int i = 1; i <= text.length(); i++) {
      char before = text.charAt(i - 1);
      if (before <= '\r' && startsLine(text, i)) {
        lineStarts.add(i);
      } else if (i < text.length() && Character.isSurrogatePair(before, text.charAt(i))) {
        lowSurrogates.add(i);
      }
    }
    this.starts = lineStarts.toArray();
    this.halves = lowSurrogates.toArray();
  }

  /** Whether a line starts at an offset. */
  public static boolean startsLine(String text, int offset) {
    if (offset == 0) {
      return true;
    }
    char before = text.charAt(offset - 1);
    return before == '\n' || (before == '\r' && !text.startsWith("\n", offset));
  }

  public int line(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The column in code points. */
  public int column(int offset) {
    return codePoints(offset) - codePoints(starts[line(offset) - 1]) + 1;
  }

  /** How many code points come before an offset. */
  public int codePoints(int offset) {
    int found = Arrays.binarySearch(halves, offset);
    return offset - (found >= 0 ? found : -found - 1);
  }

  /** The line of an offset, cut short if it is long, and under it a caret. */
  public String excerpt(int offset) {
    int lineStart = starts[line(offset) - 1];
    int from = offset;
    for (int i = 0; i < REACH && from > lineStart; i++) {
      from = text.offsetByCodePoints(from, -1);
    }
    int to = offset;
    for (int i = 0; i < REACH && !endsLine(to); i++) {
      to = text.offsetByCodePoints(to, 1);
    }
    String before = (from > lineStart ? "..." : "") + printable(from, offset);
    StringBuilder excerpt = new StringBuilder(before).append(printable(offset, to));
    excerpt.append(endsLine(to) ? "\n" : "...\n");
    before.codePoints().forEach(c -> excerpt.append(c == '\t' ? '\t' : ' '));
    return excerpt.append('^').toString();
  }

  private boolean endsLine(int offset) {
    return offset == text.length() || text.charAt(offset) == '\n' || text.charAt(offset) == '\r';
  }

  /** A control character would act on the terminal, so a question mark stands for it. */
  private String printable(int from, int to) {
    StringBuilder shown = new StringBuilder();
    text.substring(from, to)
        .codePoints()
        .forEach(c -> shown.appendCodePoint(c != '\t' && Character.isISOControl(c) ? '?' : c));
    return shown.toString();
  }
}
