package org.headway.generator.proof;

import java.util.Optional;
import org.headway.runtime.Tree;

/** Writes all that tells one tree from another: {@code (S/0#Name label=(A/1 ^a) ^b)}. */
public final class Trees {
  private Trees() {}

  public static String show(Tree tree) {
    if (tree.isToken()) {
      return tree.text();
    }
    StringBuilder text =
        new StringBuilder(open(tree.rule(), tree.alternativeIndex(), tree.alternative()));
    for (int i = 0; i < tree.childCount(); i++) {
      text.append(role(i == tree.headIndex(), tree.child(i).label())).append(show(tree.child(i)));
    }
    return text + ")";
  }

  static String open(String rule, int alternative, Optional<String> name) {
    return "(" + rule + "/" + alternative + name.map(n -> "#" + n).orElse("");
  }

  static String role(boolean head, Optional<String> label) {
    return " " + label.map(l -> l + "=").orElse("") + (head ? "^" : "");
  }
}
