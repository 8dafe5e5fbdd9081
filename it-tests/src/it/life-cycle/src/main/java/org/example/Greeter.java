package org.example;

/** Written by hand, in the folder that the goal writes to. */
final class Greeter {
  String head(String greeting) {
    return new KeptParser().parse(greeting).tree().head().orElseThrow().text();
  }
}
