package org.headway.generator.output;

/**
 * One text to parse.
 *
 * @param file what messages call the place that it came from
 * @param firstLine the line of that file on which it starts
 * @param lattice whether the text is a lattice, so that a tree's offsets are not into it
 * @param number which of the command's inputs it is, from 1
 */
public record Input(String file, long firstLine, String text, boolean lattice, long number) {
  public Input(String file, long firstLine, String text) {
    this(file, firstLine, text, false, 1);
  }

  public Input asLattice() {
    return new Input(file, firstLine, text, true, number);
  }

  public Input numbered(long number) {
    return new Input(file, firstLine, text, lattice, number);
  }

  /** The line of the file for a line of the text. */
  public long fileLine(int line) {
    return firstLine + line - 1;
  }
}
