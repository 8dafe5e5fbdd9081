package org.headway.runtime.table;

import java.util.List;

/** Takes the values of a table, in the order in which {@link TableSource} gives them back. */
public interface TableSink {
  void number(int value);

  void numbers(int[] values);

  void texts(List<String> values);

  /** Sets of numbers, each ascending and not negative. Similar sets take little room. */
  void sets(int[][] sets);

  /** Maps, each as key, value, key, value, with ascending keys. Similar maps take little room. */
  void maps(int[][] maps);
}
