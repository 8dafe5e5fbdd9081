package org.example.english;

import org.headway.runtime.Forest;
import org.headway.runtime.SyntaxException;
import org.headway.runtime.Tree;

/** Prints every reading of the sentence given as arguments. */
public final class Readings {
  private Readings() {}

  public static void main(String[] words) {
    String sentence = words.length > 0 ? String.join(" ", words) : "I saw the man with a telescope";
    try {
      Forest forest = new EnglishParser().parse(sentence);
      System.out.println(sentence);
      System.out.println("readings: " + forest.count() + ", head word: " + headWord(forest.tree()));
      forest.trees().forEach(System.out::println);
    } catch (SyntaxException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  /** The word at the end of a phrase's chain of heads. */
  static String headWord(Tree phrase) {
    Tree node = phrase;
    while (!node.isToken()) {
      node = node.head().orElseThrow();
    }
    return node.text();
  }
}
