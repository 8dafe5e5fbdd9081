package org.headway.generator.diagnostic;

/** A place in a source, as an offset in {@code char}s. */
public record Place(Source source, int offset) {}
