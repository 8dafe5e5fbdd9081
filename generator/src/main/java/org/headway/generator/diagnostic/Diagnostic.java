package org.headway.generator.diagnostic;

import java.util.Locale;
import org.headway.runtime.input.Lines;

/** A message about a place. */
public record Diagnostic(Severity severity, Code code, Place place, String message) {
  /** Whether the work can go on. */
  public enum Severity {
    WARNING,
    ERROR,
    /** An error that says a limit was reached; its message names the setting to raise. */
    LIMIT
  }

  /** {@code file:line:column: error: message [H123]}, then the line, then a caret. */
  public String render() {
    Lines lines = new Lines(place.source().text());
    return String.format(
        Locale.ROOT,
        "%s:%d:%d: %s: %s [H%d]\n%s",
        place.source().name(),
        lines.line(place.offset()),
        lines.column(place.offset()),
        severity == Severity.WARNING ? "warning" : "error",
        message,
        code.number(),
        lines.excerpt(place.offset()));
  }
}
