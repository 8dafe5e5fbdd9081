package org.headway.generator.lexer;

/** Ends the work on an automaton that grows too large, and names the rule that is to blame. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  final int rule;

  /** What follows the rule's name in the message. */
  final String reason;

  Refusal(int rule, String reason) {
    super(reason, null, false, false);
    this.rule = rule;
    this.reason = reason;
  }
}
