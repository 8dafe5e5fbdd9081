package org.example.english;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.headway.runtime.SyntaxException;
import org.headway.runtime.Tree;
import org.junit.jupiter.api.Test;

class ReadingsTest {
  private final EnglishParser parser = new EnglishParser();

  @Test
  void aPrepositionAttachesToTheVerbOrToTheNoun() {
    String withDog = "(PP (Prep with) (NP (Noun dog)))";
    assertThat(parser.parse("I saw man with dog").trees().map(Tree::toString))
        .containsExactlyInAnyOrder(
            "(S (NP (Pronoun I)) (VP (VP (Verb saw) (NP (Noun man))) " + withDog + "))",
            "(S (NP (Pronoun I)) (VP (Verb saw) (NP (NP (Noun man)) " + withDog + ")))");
  }

  @Test
  void readingsGrowAsTheCatalanNumbers() {
    assertThat(parser.parse("I saw the man" + " in the park".repeat(19)).count().value())
        .isEqualTo(6_564_120_420L);
  }

  @Test
  void everyPhraseHasAHeadWord() {
    Tree sentence = parser.parse("the small old dog barks").tree();
    assertThat(Readings.headWord(sentence)).isEqualTo("barks");
    assertThat(Readings.headWord(sentence.children().get(0))).isEqualTo("dog");
  }

  @Test
  void anUnknownWordIsNamed() {
    assertThatThrownBy(() -> parser.parse("the cat barks"))
        .isInstanceOfSatisfying(
            SyntaxException.class,
            e -> {
              assertThat(e.column()).isEqualTo(5);
              assertThat(e.reason()).contains("cat");
            });
  }
}
