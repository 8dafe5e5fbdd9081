package org.headway.generator.proof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;

/** Writes random grammars as {@code .hg} text, over {@code input words} and with random heads. */
public final class RandomGrammars {
  /** The words of {@link #plain} and {@link #withOperators}. */
  public static final List<String> FEW_WORDS = List.of("a", "b", "c");

  /** The words of {@link #mostlyDeterministic}. */
  public static final List<String> MANY_WORDS = List.of("abcdefghijkl".split(""));

  private static final List<String> NAMES = List.of("S", "A", "B", "C");

  private final Random random;
  private List<String> rules = NAMES;

  public RandomGrammars(Random random) {
    this.random = random;
  }

  /** Plain rules, often ambiguous, with empty alternatives and cycles. */
  public String plain() {
    return grammar(0);
  }

  /** The same with {@code ? * +}, groups and separated lists. */
  public String withOperators() {
    return grammar(2);
  }

  /**
   * Alternatives that the next word tells apart, left-recursive ones, and a few that make a
   * conflict: one that starts like another, an empty one, or one that is not chosen with care.
   */
  public String mostlyDeterministic() {
    rules = NAMES;
    StringBuilder text = new StringBuilder("input words;\nTop : S ++ 'l' ;\n");
    for (String rule : rules) {
      List<String> firsts = new ArrayList<>(MANY_WORDS.subList(0, 8));
      Collections.shuffle(firsts, random);
      List<List<String>> alternatives = new ArrayList<>();
      alternatives.add(List.of(quote(firsts.get(0))));
      for (int i = 1 + random.nextInt(2); i > 0; i--) {
        alternatives.add(List.of(quote(firsts.get(i)), pick(rules), quote(pick(MANY_WORDS))));
      }
      String joint = quote(pick(MANY_WORDS.subList(8, 12)));
      switch (random.nextInt(12)) {
        case 0, 1 -> alternatives.add(List.of(rule, joint, pick(rules), quote(firsts.get(3))));
        case 2, 3 -> alternatives.add(List.of(quote(firsts.get(3)), pick(rules)));
        case 4 -> alternatives.add(List.of(quote(firsts.get(1)), pick(rules), joint));
        case 5 -> alternatives.add(List.of());
        case 6 -> alternatives.add(List.of(pick(rules), joint));
        case 7 -> alternatives.add(List.of(pick(rules)));
        case 8 -> alternatives.add(List.of(rule, joint, rule));
        case 9 -> alternatives.add(List.of(joint, pick(rules) + "*", joint + "?"));
        default -> alternatives.add(List.of(joint, joint));
      }
      StringJoiner line = new StringJoiner(" | ", rule + " : ", " ;\n");
      alternatives.forEach(members -> line.add(mark(members, false)));
      text.append(line);
    }
    return text.toString();
  }

  private String grammar(int depth) {
    rules = NAMES.subList(0, 1 + random.nextInt(depth == 0 ? 4 : 3));
    StringBuilder text = new StringBuilder("input words;\n");
    for (String rule : rules) {
      StringJoiner line = new StringJoiner(" | ", rule + " : ", " ;\n");
      for (int i = 1 + random.nextInt(3); i > 0; i--) {
        line.add(sequence(depth));
      }
      // So that every rule derives something.
      line.add(random.nextInt(5) == 0 ? "" : quote(pick(FEW_WORDS)));
      text.append(line);
    }
    return text.toString();
  }

  private String sequence(int depth) {
    List<String> members = new ArrayList<>();
    int length = random.nextInt(10) == 0 ? 0 : 1 + random.nextInt(random.nextInt(4) == 0 ? 5 : 3);
    for (int i = 0; i < length; i++) {
      members.add(member(depth));
    }
    return mark(members, true);
  }

  private String member(int depth) {
    if (depth == 0) {
      return symbol();
    }
    String element = symbol();
    if (random.nextInt(6) == 0) {
      String second = random.nextBoolean() ? "" : " | " + sequence(depth - 1);
      element = "(" + symbol() + " " + sequence(depth - 1) + second + ")";
    }
    return element
        + switch (random.nextInt(14)) {
          case 0, 1, 2 -> "?";
          case 3 -> "*";
          case 4 -> "+";
          case 5 -> (random.nextBoolean() ? " ++ " : " ** ") + quote(pick(FEW_WORDS));
          default -> "";
        };
  }

  private String symbol() {
    return random.nextInt(5) < 2 ? pick(rules) : quote(pick(FEW_WORDS));
  }

  private String mark(List<String> members, boolean labels) {
    List<String> marked = new ArrayList<>(members);
    if (random.nextInt(4) > 0) {
      mark(marked, "^");
    }
    if (labels && !marked.isEmpty() && random.nextInt(8) == 0) {
      int at = random.nextInt(marked.size());
      marked.set(at, marked.get(at).replaceFirst("^\\^*", "$0x="));
    }
    return String.join(" ", marked);
  }

  private void mark(List<String> part, String mark) {
    if (!part.isEmpty()) {
      int at = random.nextInt(part.size());
      part.set(at, mark + part.get(at));
      for (List<String> side : List.of(part.subList(0, at), part.subList(at + 1, part.size()))) {
        if (random.nextBoolean()) {
          mark(side, mark + "^");
        }
      }
    }
  }

  private String pick(List<String> options) {
    return options.get(random.nextInt(options.size()));
  }

  private static String quote(String word) {
    return "'" + word + "'";
  }
}
