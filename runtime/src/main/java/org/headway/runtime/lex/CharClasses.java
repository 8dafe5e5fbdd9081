package org.headway.runtime.lex;

import java.util.Arrays;
import org.headway.runtime.table.TableSink;
import org.headway.runtime.table.TableSource;

/** Maps code points to the classes within which the {@link Dfa} tells none apart. */
public final class CharClasses {
  /** The class of the end of the input, which holds no code point. */
  public static final int END = 0;

  private final int count;
  private final int[] firsts;
  private final int[] classes;

  /**
   * Takes over the arrays.
   *
   * @param firsts the first code point of each run, ascending from 0
   * @param classes the class of each run
   */
  public CharClasses(int count, int[] firsts, int[] classes) {
    this.count = count;
    this.firsts = firsts;
    this.classes = classes;
  }

  static CharClasses read(TableSource source) {
    return new CharClasses(source.number(), source.numbers(), source.numbers());
  }

  void writeTo(TableSink sink) {
    sink.number(count);
    sink.numbers(firsts);
    sink.numbers(classes);
  }

  int count() {
    return count;
  }

  int of(int codePoint) {
    int found = Arrays.binarySearch(firsts, codePoint);
    return classes[found >= 0 ? found : -found - 2];
  }
}
