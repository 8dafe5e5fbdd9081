package org.headway.generator.read.antlr;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Writes small and very ambiguous grammars that ANTLR takes, over the tokens a, b and c. */
public final class RandomG4 {
  private static final int RULES = 3;
  private static final List<String> SUFFIXES = List.of("?", "*", "+", "?", "*", "??", "*?", "+?");

  private final Random random;

  public RandomG4(Random random) {
    this.random = random;
  }

  public String grammar() {
    StringBuilder text = new StringBuilder("grammar T;\ns : r0+ end ;\nend : 'c' end | EOF ;\n");
    for (int rule = 0; rule < RULES; rule++) {
      List<String> alternatives = new ArrayList<>();
      for (int i = random.nextInt(3); i >= 0; i--) {
        alternatives.add(sequence(rule, 2));
      }
      for (int i = random.nextBoolean() ? random.nextInt(5) : 0; i > 0; i--) {
        alternatives.add(random.nextInt(alternatives.size() + 1), operator("r" + rule));
      }
      text.append("r" + rule + " : " + String.join(" | ", alternatives) + " ;\n");
    }
    return text + "A : 'a' ; B : 'b' ; C : 'c' ;\n";
  }

  public String sentence() {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(7); i >= 0; i--) {
      text.append("abc".charAt(random.nextInt(3)));
    }
    return text.toString();
  }

  private String operator(String rule) {
    List<String> forms =
        List.of(
            "R T R",
            "R T R",
            "<assoc=right> R T R",
            "T R",
            "R T",
            "R T R T R",
            "R T R?",
            "T R T?",
            "R R");
    String form = forms.get(random.nextInt(forms.size())).replace("R", rule);
    while (form.contains("T")) {
      form = form.replaceFirst("T", token());
    }
    return form;
  }

  /** It takes a token at least, and no rule up to this one stands before that. */
  private String sequence(int rule, int depth) {
    List<String> items = new ArrayList<>();
    if (random.nextInt(4) == 0) {
      items.add(atom(rule, depth) + "?");
    }
    items.add(atom(rule, depth) + (random.nextInt(5) == 0 ? "+" : ""));
    for (int i = random.nextInt(3); i > 0; i--) {
      String suffix = random.nextInt(4) > 0 ? SUFFIXES.get(random.nextInt(SUFFIXES.size())) : "";
      items.add(atom(-1, depth) + suffix);
    }
    return String.join(" ", items);
  }

  private String atom(int after, int depth) {
    int kind = random.nextInt(8);
    if (kind < 3 && after + 1 < RULES) {
      return "r" + (after + 1 + random.nextInt(RULES - after - 1));
    } else if (kind == 3 && depth > 0) {
      return "(" + sequence(after, depth - 1) + " | " + sequence(after, 0) + ")";
    }
    return kind == 4 ? "~" + token() : token();
  }

  private String token() {
    return "'" + "abc".charAt(random.nextInt(3)) + "'";
  }
}
