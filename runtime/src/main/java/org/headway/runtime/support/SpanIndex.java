package org.headway.runtime.support;

/**
 * A set of records keyed by a number and a span (k, m), in the order in which they were added.
 *
 * <p>Short spans hash to a window of buckets that moves with m. A parse works on few places at a
 * time, so on long input the buckets in use stay in the cache.
 */
public final class SpanIndex {
  /** The first of the fields that belong to the caller. They start as 0. */
  public static final int FIELDS = 4;

  private static final int K = 1;
  private static final int M = 2;
  private static final int NEXT = 3;
  private static final int SHORT = 64;
  private static final int NARROWEST_WINDOW = 512;

  private final Budget budget;
  private final int width;
  private final int positions;
  private int[] records;
  private int[] buckets;
  private int end = 1;
  private int bucketsPerPosition;
  private int window;

  /** An index of records with this many fields of their own, with room for some. */
  public SpanIndex(Budget budget, int fields, int positions, int capacity) {
    this.budget = budget;
    this.width = FIELDS + fields;
    this.positions = positions;
    this.records = budget.allocate(1 + (long) width * capacity);
    this.buckets = newBuckets(capacity);
  }

  /** The first record; those after it follow by {@link #next}, up to {@link #end}. */
  public int first() {
    return 1;
  }

  public int next(int record) {
    return record + width;
  }

  public int end() {
    return end;
  }

  public int size() {
    return end / width;
  }

  public int key(int record) {
    return records[record];
  }

  public int k(int record) {
    return records[record + K];
  }

  public int m(int record) {
    return records[record + M];
  }

  public int get(int record, int field) {
    return records[record + field];
  }

  public void set(int record, int field, int value) {
    records[record + field] = value;
  }

  /** The record, or 0. */
  public int find(int key, int k, int m) {
    return find(bucket(key, k, m), key, k, m);
  }

  private int find(int bucket, int key, int k, int m) {
    int[] all = records;
    int at = buckets[bucket];
    while (at != 0 && (all[at] != key || all[at + K] != k || all[at + M] != m)) {
      at = all[at + NEXT];
    }
    return at;
  }

  /** The record, which is added if it is new: then it is the former {@link #end}. */
  public int add(int key, int k, int m) {
    int bucket = bucket(key, k, m);
    int found = find(bucket, key, k, m);
    if (found != 0) {
      return found;
    }
    if (width > records.length - end) {
      grow(2L * size());
      bucket = bucket(key, k, m);
    }
    int at = end;
    end += width;
    records[at] = key;
    records[at + K] = k;
    records[at + M] = m;
    records[at + NEXT] = buckets[bucket];
    buckets[bucket] = at;
    return at;
  }

  private int bucket(int key, int k, int m) {
    int hash =
        (int)
            ((key * 0x9E3779B97F4A7C15L + k * 0xC2B2AE3D27D4EB4FL + m * 0xD6E8FEB86659FD93L)
                >>> 32);
    return (m - k < SHORT ? m * bucketsPerPosition + (hash & window) : hash) & (buckets.length - 1);
  }

  private void grow(long capacity) {
    records = budget.grow(records, 1 + width * capacity);
    budget.release(buckets);
    buckets = newBuckets((int) capacity);
    for (int at = first(); at < end; at += width) {
      int bucket = bucket(key(at), k(at), m(at));
      records[at + NEXT] = buckets[bucket];
      buckets[bucket] = at;
    }
  }

  private int[] newBuckets(int capacity) {
    int count = Integer.highestOneBit(capacity) * 2;
    bucketsPerPosition = count / positions + 1;
    window = Math.max(NARROWEST_WINDOW, Integer.highestOneBit(bucketsPerPosition) * 4) - 1;
    return budget.allocate(count);
  }
}
