package org.headway.runtime;

import java.util.Optional;

/**
 * A token of a tree and the token that it depends on. A governor is the very object that is the
 * word of another dependency in the same list. Look it up by identity or by {@link
 * Tree#tokenIndex}, since {@link Tree#equals} ignores places.
 *
 * @param word the token
 * @param governor the lexical head of the parent of the largest phrase that the token heads; empty
 *     for the head of the whole tree
 * @param relation the label that this phrase has in its parent's rule
 */
public record Dependency(Tree word, Optional<Tree> governor, Optional<String> relation) {}
