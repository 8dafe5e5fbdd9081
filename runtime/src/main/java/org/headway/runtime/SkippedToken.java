package org.headway.runtime;

/** Text that a {@code skip} rule matched, such as a comment. */
public final class SkippedToken {
  private final String rule;
  private final String text;
  private final int start;

  SkippedToken(String rule, String text, int start) {
    this.rule = rule;
    this.text = text;
    this.start = start;
  }

  /** Returns the name of the {@code skip} rule. */
  public String rule() {
    return rule;
  }

  /** Returns what it matched. */
  public String text() {
    return text;
  }

  /** Returns the offset of the first character. */
  public int start() {
    return start;
  }

  /** Returns the offset after the last character. */
  public int end() {
    return start + text.length();
  }

  @Override
  public String toString() {
    return text;
  }
}
