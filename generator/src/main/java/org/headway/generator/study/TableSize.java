package org.headway.generator.study;

/** How many states a table has, and how many moves they have together. */
public record TableSize(long states, long moves) {}
