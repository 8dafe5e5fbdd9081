package org.headway.runtime;

import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How many parses there are: an exact number of any size, or infinitely many. */
public final class ParseCount {
  static final ParseCount INFINITE = new ParseCount(null);

  private final @Nullable BigInteger value;

  ParseCount(@Nullable BigInteger value) {
    this.value = value;
  }

  /** Tells whether a cycle of the grammar lies on a parse. */
  public boolean isInfinite() {
    return value == null;
  }

  /**
   * Returns the number.
   *
   * @throws ArithmeticException if it is infinite
   */
  public BigInteger value() {
    if (value == null) {
      throw new ArithmeticException("there are infinitely many parses");
    }
    return value;
  }

  @Override
  @SuppressWarnings("exports") // Users need not have JSpecify.
  public boolean equals(@Nullable Object other) {
    return other instanceof ParseCount that && Objects.equals(value, that.value);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(value);
  }

  /** Returns the number in decimal, or {@code infinite}. */
  @Override
  public String toString() {
    return value == null ? "infinite" : value.toString();
  }
}
