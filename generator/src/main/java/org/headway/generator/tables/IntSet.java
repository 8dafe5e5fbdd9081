package org.headway.generator.tables;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.headway.runtime.support.Budget;
import org.headway.runtime.support.IntList;

/** An immutable set of numbers, in ascending order: of dotted rules, or of symbols. */
public final class IntSet {
  public static final IntSet EMPTY = new IntSet(new int[0]);

  private final int[] members;
  private final int hash;

  private IntSet(int[] members) {
    this.members = members;
    int mixed = 0;
    for (int member : members) {
      mixed = (Integer.rotateLeft(mixed, 15) + member + 1) * 0x9E3779B1;
    }
    this.hash = mixed;
  }

  public static IntSet of(int member) {
    return new IntSet(new int[] {member});
  }

  public static IntSet of(BitSet bits) {
    int[] members = new int[bits.cardinality()];
    for (int i = 0, bit = -1; i < members.length; i++) {
      bit = bits.nextSetBit(bit + 1);
      members[i] = bit;
    }
    return new IntSet(members);
  }

  public int size() {
    return members.length;
  }

  public boolean isEmpty() {
    return members.length == 0;
  }

  public int get(int index) {
    return members[index];
  }

  /** The index of a member; negative if it is none. */
  public int indexOf(int member) {
    return Arrays.binarySearch(members, member);
  }

  public boolean contains(int member) {
    return indexOf(member) >= 0;
  }

  public IntStream stream() {
    return Arrays.stream(members);
  }

  void forEach(IntConsumer action) {
    for (int member : members) {
      action.accept(member);
    }
  }

  IntSet union(IntSet other) {
    Builder both = new Builder();
    int j = 0;
    for (int member : members) {
      while (j < other.size() && other.get(j) < member) {
        both.add(other.get(j++));
      }
      both.add(member);
    }
    while (j < other.size()) {
      both.add(other.get(j++));
    }
    return both.build();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof IntSet that
        && hash == that.hash
        && Arrays.equals(members, that.members);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return Arrays.toString(members);
  }

  /** Collects members in any order, also more than once. */
  static final class Builder {
    private final IntList members = new IntList(Budget.unlimited(), 4);

    void add(int member) {
      members.add(member);
    }

    IntSet build() {
      members.sortDistinct(0);
      return members.isEmpty() ? EMPTY : new IntSet(members.toArray());
    }
  }
}
