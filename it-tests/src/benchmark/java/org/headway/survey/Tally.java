package org.headway.survey;

import java.util.Arrays;
import java.util.stream.Collectors;

/** What was found in one folder, or in several. */
final class Tally {
  /** What is counted. Each is a number of examples, but for the first three. */
  enum Count {
    FOLDERS,
    WITH_CODE,
    /** Folders that were not imported, or ran into a limit. */
    BROKEN,
    VALID,
    ACCEPTED,
    INVALID,
    REJECTED,
    TREES_GIVEN,
    TREES_AS_GIVEN,
    TREES_OF_ANTLR,
    TREES_AS_ANTLR,
    /** Valid examples that Headway rejects, and ANTLR too. */
    BOTH_REJECT,
    CONVERTED,
    CONVERTED_ALIKE
  }

  private final int[] counts = new int[Count.values().length];

  static Tally parse(String line) {
    Tally tally = new Tally();
    String[] numbers = line.split(" ");
    Arrays.setAll(tally.counts, i -> Integer.parseInt(numbers[i]));
    return tally;
  }

  int get(Count count) {
    return counts[count.ordinal()];
  }

  void add(Count count) {
    counts[count.ordinal()]++;
  }

  void add(Tally other) {
    Arrays.setAll(counts, i -> counts[i] + other.counts[i]);
  }

  /** Whether the grammar was imported and accepted every valid example. */
  boolean passes() {
    return get(Count.BROKEN) == 0 && get(Count.ACCEPTED) == get(Count.VALID);
  }

  @Override
  public String toString() {
    return Arrays.stream(counts).mapToObj(String::valueOf).collect(Collectors.joining(" "));
  }
}
