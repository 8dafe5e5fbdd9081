package org.headway.runtime;

import java.util.ArrayList;
import java.util.List;
import org.headway.runtime.input.Input;
import org.headway.runtime.input.Lines;
import org.headway.runtime.input.Tokens;
import org.headway.runtime.lex.Lexer;
import org.headway.runtime.support.Budget;
import org.jspecify.annotations.Nullable;

/** The input of a forest, and the places in its text. */
final class Document {
  private final Input input;
  private final Lexer lexer;

  /** These two are made when first needed. Threads may race to do so, since they are immutable. */
  private @Nullable Lines lines;

  private @Nullable Tokens skipped;

  Document(Input input, Lexer lexer) {
    this.input = input;
    this.lexer = lexer;
  }

  Tokens tokens() {
    return input.tokens();
  }

  /** What the skip rules matched between the tokens on both sides of a position. */
  List<SkippedToken> skippedAt(int position) {
    Tokens all = skipped;
    if (all == null) {
      all = lexer.skipped(tokens().text(), Budget.unlimited());
      skipped = all;
    }

    List<SkippedToken> found = new ArrayList<>();
    for (int i = all.firstFrom(endAt(position)); all.start(i) < startAt(position); i++) {
      String text = all.text().substring(all.start(i), all.end(i));
      found.add(new SkippedToken(lexer.skippedNames().get(all.kind(i)), text, all.start(i)));
    }
    return List.copyOf(found);
  }

  Lines lines() {
    Lines known = lines;
    if (known == null) {
      known = new Lines(tokens().text());
      lines = known;
    }
    return known;
  }

  /** The offset of the first token that starts at a position. */
  int startAt(int position) {
    return tokens().start(input.firstFrom(position));
  }

  /** The offset after the first token that ends at a position. */
  int endAt(int position) {
    return position == 0 ? 0 : tokens().end(input.into(input.firstInto(position)));
  }
}
