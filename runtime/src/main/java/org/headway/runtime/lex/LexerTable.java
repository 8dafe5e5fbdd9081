package org.headway.runtime.lex;

import org.headway.runtime.table.TableSink;
import org.headway.runtime.table.TableSource;

/**
 * All that a {@link Lexer} knows of a grammar.
 *
 * @param words whether the tokens are the whitespace-separated words; then the literals are in
 *     {@code literals} alone, and otherwise also in the automaton
 */
public record LexerTable(
    boolean words, Outcomes outcomes, Dfa dfa, Literals literals, RecursiveRules recursive) {
  public static LexerTable read(TableSource source) {
    boolean words = source.number() != 0;
    Outcomes outcomes = Outcomes.read(source);
    Dfa dfa = Dfa.read(source, outcomes);
    return new LexerTable(words, outcomes, dfa, Literals.read(source), RecursiveRules.read(source));
  }

  public void writeTo(TableSink sink) {
    sink.number(words ? 1 : 0);
    outcomes.writeTo(sink);
    dfa.writeTo(sink);
    literals.writeTo(sink);
    recursive.writeTo(sink);
  }
}
