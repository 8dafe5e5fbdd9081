package org.headway.generator.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.headway.generator.grammar.Element;
import org.headway.generator.grammar.Grammar;
import org.headway.generator.grammar.Member;
import org.headway.generator.grammar.Rule;

/** Random sentences of a grammar whose terminals are literals, and near misses. */
public final class RandomSentences {
  private static final int TRIES = 12;

  private final Grammar grammar;
  private final Random random;
  private final Map<String, Rule> rules = new HashMap<>();
  private final List<String> words = new ArrayList<>();
  private int fuel;

  public RandomSentences(Grammar grammar, Random random) {
    this.grammar = grammar;
    this.random = random;
    grammar.rules().forEach(rule -> rules.put(rule.name(), rule));
  }

  /** The longest of a few sentences of at most this length; no words if none was found. */
  public List<String> sentence(int maxLength) {
    List<String> longest = List.of();
    for (int i = 0; i < TRIES; i++) {
      words.clear();
      fuel = 10 + 5 * maxLength;
      derive(grammar.starts().get(0));
      if (fuel > 0 && words.size() <= maxLength && words.size() > longest.size()) {
        longest = List.copyOf(words);
      }
    }
    return longest;
  }

  /** A sentence with one word put in, left out or replaced. */
  public List<String> nearMiss(int maxLength, List<String> vocabulary) {
    List<String> changed = new ArrayList<>(sentence(maxLength));
    int at = random.nextInt(changed.size() + 1);
    boolean removes = at < changed.size() && random.nextBoolean();
    if (removes) {
      changed.remove(at);
    }
    if (!removes || random.nextBoolean()) {
      changed.add(at, vocabulary.get(random.nextInt(vocabulary.size())));
    }
    return changed;
  }

  private void derive(Element element) {
    if (--fuel <= 0) {
      return;
    }
    if (element instanceof Element.Literal literal) {
      words.add(literal.text());
    } else if (element instanceof Element.Group group) {
      pick(group.sequences()).forEach(this::derive);
    } else {
      pick(rules.get(((Element.Name) element).name()).alternatives())
          .members()
          .forEach(this::derive);
    }
  }

  private void derive(Member member) {
    int rounds =
        switch (member.repetition()) {
          case ONCE -> 1;
          case OPTIONAL -> random.nextInt(2);
          case STAR -> random.nextInt(4);
          case PLUS -> 1 + random.nextInt(4);
        };
    for (int round = 0; round < rounds; round++) {
      if (round > 0) {
        member.separator().ifPresent(this::derive);
      }
      derive(member.element());
    }
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
