package org.headway.runtime.support;

/** A hash map from pairs of ints to ints other than 0, which is emptied in constant time. */
public final class PairMap {
  private static final int WIDTH = 4;

  private final Budget budget;

  /** A cell is generation, first, second, value. Cells of earlier generations are free. */
  private int[] cells;

  private int generation = 1;
  private int size;

  public PairMap(Budget budget) {
    this.budget = budget;
    this.cells = budget.allocate(64 * WIDTH);
  }

  public void clear() {
    generation++;
    size = 0;
  }

  /** The value of a pair, or 0. */
  public int get(int first, int second) {
    int at = find(first, second);
    return cells[at] == generation ? cells[at + 3] : 0;
  }

  /** The value that a pair has; or 0, and then it has the given one from now on. */
  public int putIfAbsent(int first, int second, int value) {
    int at = find(first, second);
    if (cells[at] == generation) {
      return cells[at + 3];
    }
    cells[at] = generation;
    cells[at + 1] = first;
    cells[at + 2] = second;
    cells[at + 3] = value;
    if (++size > cells.length / (2 * WIDTH)) {
      grow();
    }
    return 0;
  }

  private int find(int first, int second) {
    int[] table = cells;
    int mask = table.length - WIDTH;
    int at = (int) ((first * 0x9E3779B97F4A7C15L + second * 0xC2B2AE3D27D4EB4FL) >>> 32) & mask;
    while (table[at] == generation && (table[at + 1] != first || table[at + 2] != second)) {
      at = (at + WIDTH) & mask;
    }
    return at;
  }

  private void grow() {
    int[] old = cells;
    cells = budget.allocate(2L * old.length);
    for (int at = 0; at < old.length; at += WIDTH) {
      if (old[at] == generation) {
        System.arraycopy(old, at, cells, find(old[at + 1], old[at + 2]), WIDTH);
      }
    }
    budget.release(old);
  }
}
