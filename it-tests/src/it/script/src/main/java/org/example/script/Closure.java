package org.example.script;

import java.util.List;
import java.util.function.Function;

/** A function as a value. One that ends with no {@code return} gives false. */
record Closure(String name, int arity, Function<List<Object>, Object> body) {
  @Override
  public String toString() {
    return "fun " + name;
  }
}
