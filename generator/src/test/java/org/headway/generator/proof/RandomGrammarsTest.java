package org.headway.generator.proof;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.headway.generator.compile.Options;
import org.headway.generator.grammar.Grammar;
import org.headway.runtime.Forest;
import org.headway.runtime.Parser;
import org.headway.runtime.SyntaxException;
import org.headway.runtime.Tree;
import org.junit.jupiter.api.Test;

/** Every algorithm and order agrees with the {@link Oracle} on random grammars and inputs. */
class RandomGrammarsTest {
  private enum Outcome {
    REJECTED,
    ONE,
    SEVERAL,
    INFINITE,
    ALL_LISTED,
    LONG,
    TOO_HARD
  }

  private static final int MAX_LISTED = 60;

  private final Map<Outcome, Integer> seen = new EnumMap<>(Outcome.class);

  @Test
  void plainRules() {
    Seeds.forEach(
        100, r -> check(new RandomGrammars(r).plain(), RandomGrammars.FEW_WORDS, 7, true, r));
    assertSeen(
        Outcome.REJECTED, Outcome.ONE, Outcome.SEVERAL, Outcome.INFINITE, Outcome.ALL_LISTED);
  }

  @Test
  void operators() {
    Seeds.forEach(
        60,
        r -> check(new RandomGrammars(r).withOperators(), RandomGrammars.FEW_WORDS, 6, false, r));
    assertSeen(
        Outcome.REJECTED, Outcome.ONE, Outcome.SEVERAL, Outcome.INFINITE, Outcome.ALL_LISTED);
  }

  @Test
  void localConflictsInLongInputs() {
    Seeds.forEach(
        50,
        r -> {
          String text = new RandomGrammars(r).mostlyDeterministic();
          check(text, RandomGrammars.MANY_WORDS, 80, false, r);
        });
    assertSeen(Outcome.REJECTED, Outcome.ONE, Outcome.SEVERAL, Outcome.ALL_LISTED, Outcome.LONG);
  }

  /** Guards against random grammars that drift away from a kind of case. */
  private void assertSeen(Outcome... outcomes) {
    for (Outcome outcome : outcomes) {
      assertTrue(seen.getOrDefault(outcome, 0) >= 25, () -> "too few " + outcome + ": " + seen);
    }
  }

  private void check(String text, List<String> vocabulary, int length, boolean plain, Random r) {
    Grammar grammar = Grammars.read(text);
    Map<Options, Parser> parsers = Grammars.parsers(grammar);
    RandomSentences sentences = new RandomSentences(grammar, r);
    for (int i = 0; i < 9; i++) {
      int maxLength = length * (i + 1) / 9;
      List<String> words =
          i % 3 == 1 ? sentences.nearMiss(maxLength, vocabulary) : sentences.sentence(maxLength);
      Oracle oracle = new Oracle(grammar, words);
      String input = String.join(" ", words);
      assertAll(
          text + "on \"" + input + "\"",
          () -> {
            if (oracle.accepts()) {
              checkParses(oracle, parsers, input, plain);
            } else {
              checkError(oracle, parsers, words, vocabulary);
            }
          });
      if (words.size() >= 25) {
        note(Outcome.LONG);
      }
    }
  }

  private void checkError(
      Oracle oracle, Map<Options, Parser> parsers, List<String> words, List<String> vocabulary) {
    String input = String.join(" ", words);
    int valid = oracle.longestPrefix();
    Set<String> expected = oracle.expectedAfter(valid, vocabulary);
    parsers.forEach(
        (options, parser) -> {
          SyntaxException error =
              assertThrows(SyntaxException.class, () -> parser.parse(input), options::toString);
          // Each word is one letter.
          assertEquals(Math.min(2 * valid, input.length()), error.offset(), options::toString);
          assertEquals(expected, new TreeSet<>(error.expected()), options::toString);
        });
    note(Outcome.REJECTED);
  }

  private void checkParses(
      Oracle oracle, Map<Options, Parser> parsers, String input, boolean plain) {
    Forest reference = parsers.get(Options.DEFAULT).parse(input);
    String count = reference.count().toString();
    List<String> listed = list(reference);
    parsers.forEach(
        (options, parser) -> {
          Forest forest = assertDoesNotThrow(() -> parser.parse(input), options::toString);
          assertEquals(count, forest.count().toString(), options::toString);
          assertEquals(!count.equals("1"), forest.isAmbiguous(), options::toString);
          assertEquals(listed, list(forest), options::toString);
          assertEquals(listed.get(0), Trees.show(forest.tree()), options::toString);
        });
    assertEquals(listed.size(), Set.copyOf(listed).size(), () -> "not distinct: " + listed);
    try {
      assertEquals(oracle.count(), count);
      note(
          count.equals("1") ? Outcome.ONE : isInfinite(count) ? Outcome.INFINITE : Outcome.SEVERAL);
      for (Tree tree : reference.trees().limit(5).toList()) {
        assertTrue(oracle.isParse(tree), () -> "no parse: " + Trees.show(tree));
      }
      if (plain || !isInfinite(count)) {
        checkTrees(oracle.trees(), listed, plain);
      }
    } catch (Oracle.TooHard skipped) {
      note(Outcome.TOO_HARD);
    }
  }

  private void checkTrees(List<String> all, List<String> listed, boolean ordered) {
    assertEquals(Math.min(all.size(), MAX_LISTED), listed.size());
    if (ordered) {
      assertEquals(all.subList(0, listed.size()), listed);
    } else {
      List<String> wrong = new ArrayList<>(listed);
      wrong.removeAll(all);
      assertEquals(List.of(), wrong, () -> "not among " + all);
    }
    note(Outcome.ALL_LISTED);
  }

  private static boolean isInfinite(String count) {
    return count.equals("infinite");
  }

  private static List<String> list(Forest forest) {
    return forest.trees().limit(MAX_LISTED).map(Trees::show).toList();
  }

  private void note(Outcome outcome) {
    seen.merge(outcome, 1, Integer::sum);
  }
}
