package org.example.script;

import org.headway.runtime.Tree;

/** A fault that shows only when a program runs, with its place. */
public final class ScriptException extends RuntimeException {
  private static final long serialVersionUID = 1;

  ScriptException(Tree place, String reason) {
    super(place.line() + ":" + place.column() + ": " + reason);
  }
}
