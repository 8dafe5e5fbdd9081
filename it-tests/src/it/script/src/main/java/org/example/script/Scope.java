package org.example.script;

import java.util.HashMap;
import java.util.Map;
import org.headway.runtime.Tree;

/** The variables of a block, and a way to those around it. */
final class Scope {
  private final Map<String, Object> values = new HashMap<>();
  private final Scope outer;

  /** The outer scope is null for the program's own. */
  Scope(Scope outer) {
    this.outer = outer;
  }

  void define(Tree name, Object value) {
    if (values.putIfAbsent(name.text(), value) != null) {
      throw new ScriptException(name, "'" + name.text() + "' is already defined");
    }
  }

  Object get(Tree name) {
    return owner(name).values.get(name.text());
  }

  void set(Tree name, Object value) {
    owner(name).values.put(name.text(), value);
  }

  private Scope owner(Tree name) {
    for (Scope scope = this; scope != null; scope = scope.outer) {
      if (scope.values.containsKey(name.text())) {
        return scope;
      }
    }
    throw new ScriptException(name, "'" + name.text() + "' is not defined");
  }
}
