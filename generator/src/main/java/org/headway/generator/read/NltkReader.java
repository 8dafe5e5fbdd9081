package org.headway.generator.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.headway.generator.diagnostic.Diagnostics;
import org.headway.generator.diagnostic.Place;
import org.headway.generator.diagnostic.Source;
import org.headway.generator.grammar.Alternative;
import org.headway.generator.grammar.Element;
import org.headway.generator.grammar.Grammar;
import org.headway.generator.grammar.Member;
import org.headway.generator.grammar.Rule;
import org.headway.generator.print.Spelling;
import org.headway.generator.text.Characters;
import org.headway.generator.text.SourceFiles;
import org.jspecify.annotations.Nullable;

/**
 * Reads NLTK's {@code .cfg} and {@code .pcfg} files, in linear time.
 *
 * <p>A file that {@code nltk.grammar.read_grammar} takes means the same here. What this reader
 * takes beyond that is always an error there: see {@code docs/files.md}. In particular, a name that
 * NLTK cannot spell, such as {@code N'} or {@code ,}, is a name only if the file gives it a rule,
 * so that a slip such as {@code S -> NP, VP} stays an error.
 */
final class NltkReader {
  private final Source source;
  private final String text;
  private final SourceFiles files;
  private final Diagnostics diagnostics;
  private final Faults faults;
  private final GrammarFile file;
  private final Set<String> oddNames = new HashSet<>();

  /** The alternatives of the last rule, which a line that starts with a bar adds to. */
  private @Nullable List<Alternative> current;

  private int longestOddName;
  private boolean features;
  private int at;

  private NltkReader(Source source, SourceFiles files, Diagnostics diagnostics) {
    this.source = source;
    this.text = source.text();
    this.files = files;
    this.diagnostics = diagnostics;
    this.faults = new Faults(source, diagnostics);
    this.file = new GrammarFile(source, Grammar.Dialect.NLTK);
  }

  static GrammarFile read(
      Source source, boolean probabilistic, SourceFiles files, Diagnostics diagnostics) {
    NltkReader reader = new NltkReader(source, files, diagnostics);
    reader.forEachLine(reader::noteOddName);
    reader.forEachLine(reader::line);
    if (probabilistic) {
      reader.zeroMissingProbabilities();
    }
    reader.file.words = true;
    reader.file.incomplete |= reader.features || reader.faults.tooMany();
    return reader.file;
  }

  /** Calls the action at the start of each line that is not blank, a comment or a continuation. */
  private void forEachLine(Runnable action) {
    for (at = text.startsWith("\uFEFF") ? 1 : 0;
        at < text.length() && !faults.tooMany() && !features;
        at++) {
      skipSpace();
      if (!atEnd()) {
        action.run();
      }
      while (!atEnd()) { // Whatever the action left, with the lines that continue it.
        at++;
        skipSpace();
      }
      at = lineEnd(at);
    }
  }

  private void noteOddName() {
    int start = at;
    int end = leftSideEnd();
    at = end;
    if (nameEnd(start) < end && acceptArrow() && isPossibleName(start, end)) {
      oddNames.add(text.substring(start, end));
      longestOddName = Math.max(longestOddName, end - start);
    }
  }

  private void line() {
    if (peek() == '%') {
      directive();
    } else if (peek() != '|') {
      rule();
    } else if (current == null) {
      faults.error(
          ReadCode.SYNTAX,
          at,
          "a line that starts with '|' continues a rule, but none stands before it");
    } else {
      at++;
      alternatives(current);
    }
  }

  private void directive() {
    int start = at++;
    skipSpace();
    if (!text.substring(at, chunkEnd(at)).equals("start")) {
      faults.error(
          ReadCode.SYNTAX, start, "the only directive is %start; a comment starts with '#'");
      return;
    }
    at = chunkEnd(at);
    skipSpace();
    Optional<Element.Name> name = name();
    skipSpace();
    if (name.isEmpty() || !atEnd()) {
      faults.error(ReadCode.SYNTAX, at, "%start takes the name of one nonterminal");
      return;
    }
    file.starts.clear(); // As in NLTK, the last one counts.
    file.starts.add(name.get());
  }

  private void rule() {
    int start = at;
    int end = leftSideEnd();
    current = new ArrayList<>();
    if (end > start && text.charAt(nameEnd(start) < end ? nameEnd(start) : start) == '[') {
      refuseFeatures(nameEnd(start));
      return;
    }
    if (!isPossibleName(start, end)) {
      faults.error(
          ReadCode.SYNTAX,
          start,
          "a rule starts with a nonterminal, as in S -> NP VP" + continuationAdvice());
      return;
    }
    at = end;
    Element.Name name = new Element.Name(text.substring(start, end), source.at(start));
    if (!acceptArrow()) {
      file.incomplete = true;
      faults.error(
          ReadCode.SYNTAX,
          at,
          "expected '->' after the one nonterminal that starts a rule"
              + (peek() == ':' && !text.startsWith("::=", at)
                  ? "; rules with a colon belong in an .hg file"
                  : ""));
      return;
    }
    for (int i = start; i < end; i = text.offsetByCodePoints(i, 1)) {
      if (text.charAt(i) > '~' || text.charAt(i) < ' ') {
        if (!Characters.isVisible(text.codePointAt(i))) {
          faults.stray(i, "");
          file.incomplete = true;
        }
      }
    }
    current = file.alternativesOf(name);
    alternatives(current);
  }

  private String continuationAdvice() {
    return file.isEmpty()
        ? ""
        : "; to continue a rule, end the line before with \\ or start this one with |";
  }

  /** Where the left side that starts here ends: at a space, or at an arrow that touches it. */
  private int leftSideEnd() {
    int start = at;
    int end = chunkEnd(start);
    at = end;
    boolean spaced = acceptArrow(); // NLTK reads A->B -> C as a rule for "A->B".
    at = start;
    for (int i = start; i < end && !spaced; i++) {
      if (arrowLength(i) > 0) {
        return i;
      }
    }
    return end;
  }

  /** A quoted word is a terminal, but the treebank tag {@code ''} is a name. */
  private boolean isPossibleName(int start, int end) {
    char first = text.charAt(start);
    boolean quoted = first == '\'' || first == '"' || Faults.isCurlyQuote(first);
    return end > start
        && first != '|'
        && (!quoted || (end == start + 2 && text.startsWith("''", start)));
  }

  private int arrowLength(int offset) {
    return text.startsWith("->", offset) ? 2 : text.startsWith("→", offset) ? 1 : 0;
  }

  private boolean acceptArrow() {
    skipSpace();
    int length = arrowLength(at);
    at += length;
    return length > 0;
  }

  private void alternatives(List<Alternative> into) {
    while (true) {
      skipSpace();
      Place place = source.at(at);
      List<Member> members = new ArrayList<>();
      OptionalDouble weight = OptionalDouble.empty();
      for (; !atEnd() && peek() != '|'; skipSpace()) {
        if (peek() == '[') {
          weight = weight();
          if (weight.isEmpty()) {
            return;
          }
        } else {
          Optional<? extends Element> symbol = symbol();
          if (symbol.isEmpty()) {
            return;
          }
          members.add(Member.of(symbol.get()));
        }
      }
      into.add(new Alternative(members, Optional.empty(), weight, Optional.empty(), false, place));
      if (atEnd()) {
        return;
      }
      at++;
      if (nextLineStartsWithBar()) {
        return;
      }
    }
  }

  /** With a bar at the end of one line and the start of the next, no empty alternative is meant. */
  private boolean nextLineStartsWithBar() {
    skipSpace();
    if (!atEnd()) {
      return false;
    }
    int next = lineEnd(at);
    while (next < text.length() && Characters.isSpace(text.charAt(next))) {
      next++;
    }
    return text.startsWith("|", next);
  }

  private Optional<? extends Element> symbol() {
    Optional<Element.Name> name = name();
    if (name.isPresent()) {
      return name;
    }
    char c = peek();
    if (c == '\'' || c == '"') {
      return literal(c);
    }
    if (Faults.isCurlyQuote(c)) {
      faults.curlyQuote(at);
    } else if (arrowLength(at) > 0) {
      faults.error(ReadCode.SYNTAX, at, "a second arrow; each rule needs a line of its own");
    } else {
      faults.stray(
          at,
          "()*+?^".indexOf(c) >= 0
              ? "groups, repetition and head marks need an .hg file, and a terminal needs quotes"
              : "a terminal needs quotes, and only spaces stand between symbols");
    }
    return Optional.empty();
  }

  /** There are no escapes: a terminal runs to the next quote of its kind. */
  private Optional<Element.Literal> literal(char quote) {
    int start = at++;
    StringBuilder value = new StringBuilder();
    while (peek() != quote) {
      if (peek() == '\n') {
        faults.unclosedQuote(start, at);
        return Optional.empty();
      }
      if (peek() == '\\' && text.substring(at + 1, lineEnd(at)).isBlank()) {
        value.replace(0, value.length(), value.toString().stripTrailing()).append(' ');
        skipSpace();
      } else {
        value.append(text.charAt(at++));
      }
    }
    files.noteTerminal(source, start, ++at);
    return Optional.of(new Element.Literal(value.toString(), false, source.at(start)));
  }

  private OptionalDouble weight() {
    int open = at;
    while (peek() != ']') {
      if (peek() == '\n') {
        faults.error(ReadCode.UNCLOSED, open, "this [ is not closed on its line");
        return OptionalDouble.empty();
      }
      at++;
    }
    String written = text.substring(open + 1, at++);
    if (written.contains("=")
        || (written.length() > 1
            && "+-".indexOf(written.charAt(0)) >= 0
            && Character.isLetter(written.charAt(1)))) {
      refuseFeatures(open);
      return OptionalDouble.empty();
    }
    return faults.weight(written, open, "");
  }

  private void refuseFeatures(int offset) {
    features = true;
    faults.error(
        ReadCode.FEATURE_GRAMMAR,
        offset,
        "these brackets hold features, and " + GrammarFiles.NO_FEATURES);
  }

  private Optional<Element.Name> name() {
    int start = at;
    at = Math.max(nameEnd(start), oddNameEnd(start));
    return at == start
        ? Optional.empty()
        : Optional.of(new Element.Name(text.substring(start, at), source.at(start)));
  }

  /** NLTK's {@code [\w/][\w/^<>-]*}, and also {@code $} and combining marks. */
  private int nameEnd(int start) {
    int end = start;
    while (end < text.length()) {
      int c = text.codePointAt(end);
      boolean inner = c == '^' || c == '<' || c == '>' || c == '-';
      if (inner ? end == start : c != '/' && !isWordCharacter(c)) {
        break;
      }
      end += Character.charCount(c);
    }
    return end;
  }

  private static boolean isWordCharacter(int c) {
    return Spelling.continuesName(c) || Character.getType(c) == Character.OTHER_NUMBER;
  }

  /** The end of the longest odd name that starts here and ends where a symbol may. */
  private int oddNameEnd(int start) {
    int longest = start;
    for (int end = start + 1; end <= Math.min(text.length(), start + longestOddName); end++) {
      boolean boundary =
          end == text.length()
              || Characters.isSpace(text.charAt(end))
              || "|[#\\".indexOf(text.charAt(end)) >= 0;
      if (boundary && oddNames.contains(text.substring(start, end))) {
        longest = end;
      }
    }
    return longest;
  }

  /** NLTK gives probability 0 to an alternative that lacks one. */
  private void zeroMissingProbabilities() {
    boolean warned = false;
    for (Rule rule : file.rules()) {
      if (rule.alternatives().stream().allMatch(a -> a.weight().isEmpty())) {
        continue;
      }
      List<Alternative> all = file.alternativesOf(new Element.Name(rule.name(), rule.place()));
      for (int i = 0; i < all.size(); i++) {
        Alternative it = all.get(i);
        if (it.weight().isEmpty()) {
          all.set(
              i,
              new Alternative(
                  it.members(),
                  it.name(),
                  OptionalDouble.of(0),
                  it.precedence(),
                  false,
                  it.place()));
          if (!warned) {
            diagnostics.warning(
                ReadCode.MISSING_PROBABILITY,
                it.place(),
                "this alternative has no probability; as in NLTK, it and any others like it get 0");
          }
          warned = true;
        }
      }
    }
  }

  /** Skips spaces, and a backslash that ends its line, with any comment lines after it. */
  private void skipSpace() {
    while (true) {
      at = spaceEnd(at);
      if (peek() != '\\' || !endsLine(spaceEnd(at + 1))) {
        return;
      }
      do {
        int end = lineEnd(at);
        at = spaceEnd(Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1)));
      } while (peek() == '#');
    }
  }

  private int spaceEnd(int start) {
    int end = start;
    while (charAt(end) != '\n' && Characters.isSpace(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private int chunkEnd(int start) {
    int end = start;
    while (!Characters.isSpace(charAt(end))
        && !(charAt(end) == '\\' && endsLine(spaceEnd(end + 1)))) {
      end++;
    }
    return end;
  }

  private int lineEnd(int start) {
    int end = start;
    while (charAt(end) != '\n') {
      end++;
    }
    return end;
  }

  private boolean atEnd() {
    return endsLine(at);
  }

  /** Whether only a comment, if anything, is left of the line. */
  private boolean endsLine(int offset) {
    return charAt(offset) == '\n' || charAt(offset) == '#';
  }

  private char peek() {
    return charAt(at);
  }

  /** Any line end, and the end of the file, reads as LF. */
  private char charAt(int offset) {
    return offset >= text.length() || text.charAt(offset) == '\r' ? '\n' : text.charAt(offset);
  }
}
