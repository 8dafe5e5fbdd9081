package org.headway.runtime;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import org.headway.runtime.support.Budget;
import org.headway.runtime.support.Exhausted;

/**
 * What one parse may use. Limits are immutable: each {@code with} method returns a changed copy.
 */
public final class Limits {
  private static final Limits DEFAULTS =
      new Limits(100_000_000, Runtime.getRuntime().maxMemory() / 2, Long.MAX_VALUE);

  private final int maxTokens;
  private final long maxMemory;
  private final long maxNanos;

  private Limits(int maxTokens, long maxMemory, long maxNanos) {
    this.maxTokens = maxTokens;
    this.maxMemory = maxMemory;
    this.maxNanos = maxNanos;
  }

  /** Returns limits of 100 million tokens, half of the heap, and any time. */
  public static Limits defaults() {
    return DEFAULTS;
  }

  /**
   * Caps the size of the input.
   *
   * @param tokens a positive number of tokens
   */
  public Limits withMaxTokens(int tokens) {
    requirePositive(tokens, "the number of tokens");
    return new Limits(tokens, maxMemory, maxNanos);
  }

  /**
   * Caps the memory for tokens, chart, stacks and forest.
   *
   * @param bytes a positive number of bytes
   */
  public Limits withMaxMemory(long bytes) {
    requirePositive(bytes, "the number of bytes");
    return new Limits(maxTokens, bytes, maxNanos);
  }

  /**
   * Caps the time from the call to the forest.
   *
   * @param timeout a positive duration
   */
  public Limits withTimeout(Duration timeout) {
    requirePositive(timeout.compareTo(Duration.ZERO), "the timeout");
    boolean endless = timeout.compareTo(Duration.ofNanos(Long.MAX_VALUE)) > 0;
    return new Limits(maxTokens, maxMemory, endless ? Long.MAX_VALUE : timeout.toNanos());
  }

  private static void requirePositive(long value, String what) {
    if (value <= 0) {
      throw new IllegalArgumentException(what + " must be positive");
    }
  }

  int maxTokens() {
    return maxTokens;
  }

  Budget budget() {
    return new Budget(maxMemory, maxNanos);
  }

  /** What the caller is told when a parse has run out of something. */
  RuntimeException failure(Exhausted.Resource resource) {
    if (resource == Exhausted.Resource.TOKENS) {
      return new LimitException(
          LimitException.Kind.TOKENS, "the input has more than " + maxTokens + " tokens");
    } else if (resource == Exhausted.Resource.MEMORY) {
      return new LimitException(
          LimitException.Kind.MEMORY, "the parse needs more than " + maxMemory + " bytes");
    } else if (resource == Exhausted.Resource.TIME) {
      return new LimitException(
          LimitException.Kind.TIME, "the parse took more than " + maxNanos / 1_000_000 + " ms");
    }
    return new CancellationException("the parse was interrupted");
  }
}
