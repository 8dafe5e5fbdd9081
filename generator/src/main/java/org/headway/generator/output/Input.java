package org.headway.generator.output;

/**
 * One text to parse.
 *
 * @param file what messages call the place that it came from
 * @param firstLine the line of that file on which it starts
 */
public record Input(String file, long firstLine, String text) {
  /** The line of the file for a line of the text. */
  public long fileLine(int line) {
    return firstLine + line - 1;
  }
}
