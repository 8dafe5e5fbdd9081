package org.headway.runtime.table;

import java.util.List;

/** Gives back the values that a {@link TableSink} took. */
public interface TableSource {
  int number();

  int[] numbers();

  List<String> texts();

  int[][] sets();

  int[][] maps();
}
