package org.headway.generator.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.Locale;

/** One line on a terminal that counts the inputs done. It never shows in a short run. */
final class Progress {
  private static final Duration DELAY = Duration.ofMillis(500);
  private static final Duration INTERVAL = Duration.ofMillis(100);

  private final Console console;
  private final boolean enabled;
  private final long began = System.nanoTime();
  private long due = began + DELAY.toNanos();
  private int width;

  Progress(Console console, boolean enabled) {
    this.console = console;
    this.enabled = enabled;
  }

  /** Redraws the line if it is time to. Results are flushed first, as they may share the screen. */
  void show(long done) throws IOException {
    long now = System.nanoTime();
    if (enabled && now - due >= 0) {
      due = now + INTERVAL.toNanos();
      long seconds = Duration.ofNanos(now - began).toSeconds();
      String line = String.format(Locale.ROOT, "%,d inputs done in %d s", done, seconds);
      console.out().flush();
      console.err().append('\r').append(line).flush();
      width = line.length();
    }
  }

  /** Takes the line away, before anything else is printed. */
  void clear() {
    if (width > 0) {
      console.err().append('\r').append(" ".repeat(width)).append('\r').flush();
      width = 0;
    }
  }
}
