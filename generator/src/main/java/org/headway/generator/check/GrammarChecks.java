package org.headway.generator.check;

import org.headway.generator.diagnostic.Diagnostics;
import org.headway.generator.grammar.Grammar;

/** Checks a grammar's names and rules, in time linear in its size. */
public final class GrammarChecks {
  private GrammarChecks() {}

  /** Reports every error and warning. */
  public static void check(Grammar grammar, Diagnostics diagnostics) {
    Findings findings = new Findings(diagnostics, true);
    Symbols symbols = new Symbols(grammar);
    if (grammar.rules().isEmpty()) {
      findings.error(CheckCode.NO_RULES, grammar.place(), () -> "the grammar has no rules");
    }
    checkParts(grammar, symbols, findings);
    DuplicateCheck.check(grammar, symbols, findings);
    ReachabilityCheck.check(grammar, symbols, findings);
    ProductivityCheck.check(grammar, findings);
    findings.report();
  }

  /**
   * Reports the errors in what a reader made of a file with syntax errors. Warnings are left out:
   * the parts that the reader dropped would cause false ones.
   */
  public static void checkRemains(Grammar grammar, Diagnostics diagnostics) {
    Findings findings = new Findings(diagnostics, false);
    checkParts(grammar, new Symbols(grammar), findings);
    findings.report();
  }

  private static void checkParts(Grammar grammar, Symbols symbols, Findings findings) {
    NameCheck.check(grammar, symbols, findings);
    HeadMarkCheck.check(grammar, findings);
    WeightCheck.check(grammar, findings);
    LiteralCheck.check(grammar, symbols, findings);
    OperatorCheck.check(grammar, symbols, findings);
  }
}
