package org.headway.generator.pack;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Finds, for each of a series of sets, some earlier ones that are likely to resemble it: two sets
 * have the same least hash with a chance equal to the share of members they have in common. It
 * takes time linear in the sets.
 */
final class Likeness {
  private static final int HASHES = 8;
  private static final int KEPT = 2;

  private final Map<Long, Deque<Integer>> latest = new HashMap<>();
  private int count;

  /** Adds a set whose members are runs of {@code width} values, and names earlier ones like it. */
  Set<Integer> add(int[] values, int width) {
    long[] least = new long[HASHES];
    Arrays.fill(least, Long.MAX_VALUE);
    for (int i = 0; i < values.length; i += width) {
      long hash = (long) values[i] << 32 | values[i + width - 1];
      for (int h = 0; h < HASHES; h++) {
        hash = (hash ^ hash >>> 29) * 0x9E3779B97F4A7C15L + 1;
        least[h] = Math.min(least[h], hash);
      }
    }
    Set<Integer> alike = new TreeSet<>(Comparator.reverseOrder());
    for (int h = 0; h < HASHES; h++) {
      // Agreeing in two hashes is rarer, and a sign of a closer match.
      for (long key : List.of(least[h], least[h] * 31 + least[(h + 1) % HASHES])) {
        Deque<Integer> sets = latest.computeIfAbsent(key, unused -> new ArrayDeque<>(KEPT));
        alike.addAll(sets);
        if (sets.size() == KEPT) {
          sets.removeFirst();
        }
        sets.addLast(count);
      }
    }
    alike.remove(count++);
    return alike;
  }
}
