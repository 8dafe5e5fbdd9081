package org.headway.runtime;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A token of a tree and the token that it depends on. A governor is the very object that is the
 * word of another dependency in the same list. Look it up by identity or by {@link
 * Tree#tokenIndex}, since {@link Tree#equals} ignores places.
 */
public final class Dependency {
  private final Tree word;
  private final @Nullable Tree governor;
  private final Optional<String> relation;

  Dependency(Tree word, @Nullable Tree governor, Optional<String> relation) {
    this.word = word;
    this.governor = governor;
    this.relation = relation;
  }

  /** Returns the token. */
  public Tree word() {
    return word;
  }

  /**
   * Returns the lexical head of the parent of the largest phrase that the token heads; nothing for
   * the head of the whole tree.
   */
  public Optional<Tree> governor() {
    return Optional.ofNullable(governor);
  }

  /** Returns the label that this phrase has in its parent's rule. */
  public Optional<String> relation() {
    return relation;
  }

  @Override
  public String toString() {
    return word + " <- " + (governor == null ? "ROOT" : governor);
  }
}
