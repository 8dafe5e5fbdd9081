package org.headway.generator.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.headway.generator.diagnostic.Place;
import org.headway.generator.diagnostic.Source;
import org.headway.generator.grammar.Alternative;
import org.headway.generator.grammar.Element;
import org.headway.generator.grammar.Grammar;
import org.headway.generator.grammar.Lexicon;
import org.headway.generator.grammar.PrecedenceLevel;
import org.headway.generator.grammar.Rule;
import org.headway.generator.grammar.TokenRule;

/** What one file says, before its imports are merged in. Its reader fills it. */
final class GrammarFile {
  final Source source;
  final List<Element.Literal> imports = new ArrayList<>();
  final List<Element.Name> starts = new ArrayList<>();
  final List<TokenRule> tokens = new ArrayList<>();
  final List<Lexicon.SoftKeyword> softKeywords = new ArrayList<>();
  final List<PrecedenceLevel> precedence = new ArrayList<>();
  Grammar.Dialect dialect;
  Optional<String> name = Optional.empty();
  boolean words;
  boolean significantWhitespace;

  /** Whether a fault may have hidden a definition, so that a missing name proves nothing. */
  boolean incomplete;

  private final Map<String, Definition> definitions = new LinkedHashMap<>();

  GrammarFile(Source source, Grammar.Dialect dialect) {
    this.source = source;
    this.dialect = dialect;
  }

  /** The alternatives of a rule so far, to add to: a rule may be written in several pieces. */
  List<Alternative> alternativesOf(Element.Name rule) {
    return definitions
        .computeIfAbsent(rule.name(), unused -> new Definition(new ArrayList<>(), rule.place()))
        .alternatives();
  }

  /** Whether the file has no rule. */
  boolean isEmpty() {
    return definitions.isEmpty();
  }

  List<Rule> rules() {
    List<Rule> rules = new ArrayList<>();
    definitions.forEach((rule, it) -> rules.add(new Rule(rule, it.alternatives(), it.place())));
    return rules;
  }

  private record Definition(List<Alternative> alternatives, Place place) {}
}
