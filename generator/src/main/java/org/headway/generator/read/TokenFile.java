package org.headway.generator.read;

import java.util.stream.Stream;
import org.headway.generator.diagnostic.Diagnostics;
import org.headway.generator.diagnostic.Source;
import org.headway.generator.grammar.Element;
import org.headway.generator.grammar.Lexicon;
import org.headway.generator.grammar.PrecedenceLevel;
import org.headway.generator.grammar.Rule;
import org.headway.generator.text.SourceFiles;

/** Reads a file in {@code .hg} syntax that holds only tokens, for a format that has none itself. */
final class TokenFile {
  private TokenFile() {}

  static Lexicon read(Source source, SourceFiles files, Diagnostics diagnostics) {
    GrammarFile file = HgReader.read(source, files, diagnostics);
    Stream.of(
            file.rules().stream().map(Rule::place),
            file.starts.stream().map(Element::place),
            file.imports.stream().map(Element::place),
            file.precedence.stream().map(PrecedenceLevel::place))
        .flatMap(places -> places.limit(1))
        .forEach(
            place ->
                diagnostics.error(
                    ReadCode.SYNTAX,
                    place,
                    "this file only defines tokens: it takes token, skip, fragment, mode, soft, input and whitespace"));
    return new Lexicon(file.words, !file.significantWhitespace, file.tokens, file.softKeywords);
  }
}
