package org.headway.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.headway.runtime.engine.Engine;
import org.headway.runtime.engine.Recognizer;
import org.headway.runtime.forest.PackedForest;
import org.headway.runtime.input.Sentence;
import org.headway.runtime.input.Tokens;
import org.headway.runtime.support.Budget;
import org.headway.runtime.support.Exhausted;

/**
 * The base of every generated parser. A parser is immutable and safe to share between threads, and
 * making one costs next to nothing.
 *
 * <p>A parse that reaches one of its {@link Limits} throws {@link LimitException}. One whose thread
 * is interrupted throws {@link java.util.concurrent.CancellationException}, and the thread stays
 * interrupted.
 */
public abstract class Parser {
  private final Engine engine;
  private final Limits limits;

  /**
   * Called by generated code.
   *
   * @param tables the grammar's tables
   * @param limits what each parse may use
   */
  protected Parser(Tables tables, Limits limits) {
    this.engine = tables.engine();
    this.limits = Objects.requireNonNull(limits);
  }

  /**
   * Finds every parse of a text.
   *
   * @throws SyntaxException if there is none
   */
  public final Forest parse(String text) {
    return parse(text, 0);
  }

  /**
   * Finds every parse of a text from one of the {@link #startRules}.
   *
   * @throws SyntaxException if there is none
   * @throws IllegalArgumentException if the rule is no entry point
   */
  public final Forest parse(String text, String startRule) {
    return parse(text, entry(startRule));
  }

  /** Returns the rules that the grammar declares as entry points. The first is the default. */
  public final List<String> startRules() {
    List<String> names = new ArrayList<>();
    for (int entry = 0; entry < engine.grammar().startCount(); entry++) {
      names.add(engine.grammar().name(engine.grammar().start(entry)));
    }
    return List.copyOf(names);
  }

  private int entry(String startRule) {
    int entry = startRules().indexOf(startRule);
    if (entry < 0) {
      throw new IllegalArgumentException(
          "'" + startRule + "' is no entry point; the grammar's start line has " + startRules());
    }
    return entry;
  }

  private Forest parse(String text, int entry) {
    Budget budget = limits.budget();
    try {
      budget.check();
      Tokens tokens = engine.lexer().tokenize(text, limits.maxTokens(), budget);
      long mark = budget.mark();
      Recognizer.Outcome outcome = engine.main().parse(Sentence.whole(tokens), entry, budget);
      PackedForest forest = outcome.forest();
      if (forest != null) {
        return new Forest(forest, new Document(forest.nodes().input(), engine.lexer()));
      }
      budget.restore(mark);
      throw Complaint.about(engine, tokens, engine.explain(tokens, entry, outcome.reach(), budget));
    } catch (Exhausted exhausted) {
      throw limits.failure(exhausted.resource());
    } catch (OutOfMemoryError full) {
      // Others may hold more of the heap than the budget leaves them. All that was ours is free
      // now.
      throw new LimitException(LimitException.Kind.MEMORY, "the parse does not fit in the heap");
    }
  }
}
