package org.headway.generator.diagnostic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Collects the messages of one run, so that a faulty grammar gets all of them at once. */
public final class Diagnostics {
  private final List<Diagnostic> all = new ArrayList<>();

  public void error(Code code, Place place, String message) {
    all.add(new Diagnostic(Diagnostic.Severity.ERROR, code, place, message));
  }

  public void warning(Code code, Place place, String message) {
    all.add(new Diagnostic(Diagnostic.Severity.WARNING, code, place, message));
  }

  public void limit(Code code, Place place, String message) {
    all.add(new Diagnostic(Diagnostic.Severity.LIMIT, code, place, message));
  }

  public boolean hasErrors() {
    return all.stream().anyMatch(d -> d.severity() != Diagnostic.Severity.WARNING);
  }

  /** The messages by file, and within a file by place. */
  public List<Diagnostic> list() {
    return all.stream()
        .sorted(
            Comparator.comparing((Diagnostic d) -> d.place().source().name())
                .thenComparingInt(d -> d.place().offset()))
        .toList();
  }
}
