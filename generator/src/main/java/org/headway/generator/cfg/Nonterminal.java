package org.headway.generator.cfg;

/**
 * A nonterminal. Several may share a name, where precedence has split a rule.
 *
 * @param helper whether it never shows in a tree: its children take its place
 */
public record Nonterminal(String name, boolean helper) {}
