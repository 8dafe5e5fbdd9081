package org.headway.generator.diagnostic;

/** A place in a source, as an offset in {@code char}s. */
public record Place(Source source, int offset) {
  /**
   * The line, from 1, as {@link org.headway.runtime.input.Lines} counts but with no index built.
   */
  public int line() {
    String text = source.text();
    int line = 1;
    for (int i = 0; i < offset; i++) {
      if (text.charAt(i) <= '\r' && endsLine(i)) {
        line++;
      }
    }
    return line;
  }

  /** The offset at which its line starts. */
  int lineStart() {
    int start = offset;
    while (start > 0 && !endsLine(start - 1)) {
      start--;
    }
    return start;
  }

  private boolean endsLine(int index) {
    char c = source.text().charAt(index);
    return c == '\n' || (c == '\r' && !source.text().startsWith("\n", index + 1));
  }
}
