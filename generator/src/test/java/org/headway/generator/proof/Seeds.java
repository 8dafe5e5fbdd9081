package org.headway.generator.proof;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** Runs a property for fixed seeds. {@code -Dheadway.effort=50} takes fifty times as many. */
public final class Seeds {
  private Seeds() {}

  public static void forEach(int count, Consumer<Random> property) {
    for (int seed = 0; seed < count * Integer.getInteger("headway.effort", 1); seed++) {
      // The first numbers of a Random hardly differ between neighbouring seeds.
      property.accept(new Random(new SplittableRandom(seed).nextLong()));
    }
  }
}
