package org.headway.generator.grammar;

import java.util.List;

/**
 * How a grammar's input is cut into tokens.
 *
 * @param words whether the tokens are the whitespace-separated words ({@code input words})
 * @param skipsWhitespace whether whitespace that no token can start with is skipped
 * @param rules in the order written, which settles ties
 */
public record Lexicon(
    boolean words, boolean skipsWhitespace, List<TokenRule> rules, List<SoftKeyword> softKeywords) {
  public Lexicon {
    rules = List.copyOf(rules);
    softKeywords = List.copyOf(softKeywords);
  }

  /** A keyword that may also stand wherever the token {@code as} may. */
  public record SoftKeyword(Element.Literal keyword, Element.Name as) {}
}
