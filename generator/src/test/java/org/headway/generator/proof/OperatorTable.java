package org.headway.generator.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;

/** Random operators, as a grammar and as a parser that shifts and reduces as yacc's would. */
final class OperatorTable {
  /**
   * An operator, which starts with its word.
   *
   * @param closer a second word, with an expression before it; empty if there is none
   * @param wordLevel the level declared for the word
   * @param level the level of the alternative, which {@code %prec} may make another
   */
  private record Operator(
      String word, String closer, boolean left, boolean right, int wordLevel, int level) {}

  private final Random random;
  private final List<String> sides = new ArrayList<>();
  private final List<Operator> operators = new ArrayList<>();
  private final boolean danglingElse;

  /** About {@code unary} in a hundred operators are prefix or postfix. */
  OperatorTable(Random random, int levels, int count, int unary) {
    this.random = random;
    danglingElse = random.nextInt(3) == 0;
    for (int level = 0; level < levels; level++) {
      sides.add(List.of("left", "left", "right", "right", "nonassoc").get(random.nextInt(5)));
    }
    for (int i = 0; i < count; i++) {
      boolean infix = random.nextInt(100) >= unary;
      boolean left = infix || random.nextBoolean();
      String closer = random.nextInt(5) == 0 ? "c" + i : "";
      int wordLevel = i < levels ? i : random.nextInt(levels);
      int level = random.nextInt(6) == 0 ? random.nextInt(levels) : wordLevel;
      operators.add(new Operator("o" + i, closer, left, infix || !left, wordLevel, level));
      if (infix && random.nextInt(300) < unary) {
        operators.add(new Operator("o" + i, "", false, true, wordLevel, random.nextInt(levels)));
      }
    }
  }

  String grammar() {
    StringJoiner rule = new StringJoiner("\n  | ", "input words;\ne : ", " ;\n");
    for (Operator o : operators) {
      rule.add(
          (o.left() ? "e " : "")
              + (random.nextBoolean() ? "^'" : "'")
              + o.word()
              + (o.closer().isEmpty() ? "'" : "' e '" + o.closer() + "'")
              + (o.right() ? " e" : "")
              + (o.level() == o.wordLevel() ? "" : " %prec L" + o.level()));
    }
    if (danglingElse) {
      rule.add("('if' | 'unless') e ('elif' e)* ('else' e)? %prec IF %prefer");
    }
    StringBuilder text = new StringBuilder(rule.add("'[' e ']'").add("'x'").toString());
    text.append(danglingElse ? "precedence IF ;\n" : "");
    for (int level = 0; level < sides.size(); level++) {
      int here = level;
      text.append(sides.get(level)).append(" L").append(level);
      operators.stream()
          .filter(o -> o.wordLevel() == here)
          .map(Operator::word)
          .distinct()
          .forEach(word -> text.append(" '").append(word).append("'"));
      text.append(" ;\n");
    }
    return text.toString();
  }

  /** A sentence of the grammar without its declarations. */
  String sentence(int size) {
    if (size == 0) {
      return "x";
    } else if (random.nextInt(12) == 0) {
      return "[ " + sentence(size - 1) + " ]";
    }
    int part = random.nextInt(size);
    if (danglingElse && random.nextInt(3) == 0) {
      return (random.nextBoolean() ? "if " : "unless ")
          + sentence(size - 1 - part)
          + (" elif " + sentence(part / 2)).repeat(random.nextInt(5) / 2)
          + (random.nextBoolean() ? "" : " else " + sentence(part));
    }
    Operator o = operators.get(random.nextInt(operators.size()));
    return (o.left() ? sentence(o.right() ? part : size - 1) + " " : "")
        + o.word()
        + (o.closer().isEmpty() ? "" : " " + sentence(size / 3) + " " + o.closer())
        + (o.right() ? " " + sentence(o.left() ? size - 1 - part : size - 1) : "");
  }

  /** The tree in brackets; empty if two operators of a {@code nonassoc} level meet. */
  Optional<String> parse(String sentence) {
    try {
      return Optional.of(expression(new ArrayDeque<>(List.of(sentence.split(" "))), -1));
    } catch (IllegalArgumentException nonassoc) {
      return Optional.empty();
    }
  }

  /** Reads the right operand of an operator of this level, as far as yacc would shift. */
  private String expression(Deque<String> words, int level) {
    String tree = operand(words);
    for (Optional<Operator> next = find(words.peek(), true);
        next.isPresent() && shifts(level, next.get().wordLevel());
        next = find(words.peek(), true)) {
      words.pop();
      tree = "(e " + tree + " " + rest(next.get(), words);
    }
    return tree;
  }

  private String operand(Deque<String> words) {
    String word = words.pop();
    return switch (word) {
      case "x" -> "(e x)";
      case "[" -> "(e [ " + expression(words, -1) + " " + words.pop() + ")";
      case "if", "unless" -> "(e " + word + branches(words) + ")";
      default -> "(e " + rest(find(word, false).orElseThrow(), words);
    };
  }

  private String branches(Deque<String> words) {
    StringBuilder text = new StringBuilder(" " + expression(words, -1));
    for (boolean more = true;
        more && Set.of("elif", "else").contains(String.valueOf(words.peek())); ) {
      more = words.element().equals("elif");
      text.append(' ').append(words.pop()).append(' ').append(expression(words, -1));
    }
    return text.toString();
  }

  private String rest(Operator o, Deque<String> words) {
    return o.word()
        + (o.closer().isEmpty() ? "" : " " + expression(words, -1) + " " + words.pop())
        + (o.right() ? " " + expression(words, o.level()) : "")
        + ")";
  }

  private boolean shifts(int before, int next) {
    if (before == next && sides.get(next).equals("nonassoc")) {
      throw new IllegalArgumentException();
    }
    return next > before || (next == before && sides.get(next).equals("right"));
  }

  private Optional<Operator> find(String word, boolean left) {
    return operators.stream().filter(o -> o.word().equals(word) && o.left() == left).findFirst();
  }
}
