package org.headway.runtime.table;

import java.util.BitSet;

/** Maps from symbols to states, each a small hash table, in one array. */
final class Rows {
  /**
   * A row is its mask and then its cells; a cell is a symbol plus one, or 0, and a state. Before it
   * stands its highest symbol.
   */
  private final int[] cells;

  private final int[] offsets;

  Rows(int[][] maps) {
    offsets = new int[maps.length];
    int size = 1;
    for (int i = 0; i < maps.length; i++) {
      if (maps[i].length > 0) {
        offsets[i] = size + 1;
        size += 2 + length(maps[i]);
      }
    }
    cells = new int[size];
    for (int i = 0; i < maps.length; i++) {
      int[] map = maps[i];
      int row = offsets[i];
      if (row == 0) {
        continue;
      }
      cells[row - 1] = map[map.length - 2];
      cells[row] = length(map) - 2;
      for (int j = 0; j < map.length; j += 2) {
        int at = find(row, map[j]);
        cells[at] = map[j] + 1;
        cells[at + 1] = map[j + 1];
      }
    }
  }

  /** A power of two that leaves at least a third of the cells free. */
  private static int length(int[] map) {
    return Integer.highestOneBit(map.length + map.length / 2) * 2;
  }

  /** The row made from a map; 0 if that was empty. */
  int row(int map) {
    return offsets[map];
  }

  int highestSymbol(int row) {
    return cells[row - 1];
  }

  /** The state for a symbol, or 0. The row is not 0. */
  int get(int row, int symbol) {
    return cells[find(row, symbol) + 1];
  }

  /** Adds the symbols of a row that lie below a bound to a set. */
  void addSymbols(int row, int bound, BitSet symbols) {
    for (int cell = row + 1; cell <= row + 1 + cells[row]; cell += 2) {
      if (cells[cell] != 0 && cells[cell] <= bound) {
        symbols.set(cells[cell] - 1);
      }
    }
  }

  private int find(int row, int symbol) {
    int mask = cells[row];
    int at = (symbol * 0x9E3779B1) >>> 11 & mask;
    int key;
    while ((key = cells[row + 1 + at]) != 0 && key != symbol + 1) {
      at = (at + 2) & mask;
    }
    return row + 1 + at;
  }
}
