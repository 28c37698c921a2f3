package org.recency.prepare;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Three-valued logic on arrays of 1, 0 and NaN for unknown. */
final class Flags {
  private Flags() {}

  static double[] not(double[] flags) {
    return Arrays.stream(flags).map(flag -> 1 - flag).toArray();
  }

  static double[] and(double[] first, double[] second) {
    return IntStream.range(0, first.length)
        .mapToDouble(row -> first[row] == 0 || second[row] == 0 ? 0 : first[row] * second[row])
        .toArray();
  }

  static double[] or(double[] first, double[] second) {
    return not(and(not(first), not(second)));
  }

  /** Returns the first flag where it is known, and else the second. */
  static double[] orElse(double[] first, double[] second) {
    return IntStream.range(0, first.length)
        .mapToDouble(row -> Double.isNaN(first[row]) ? second[row] : first[row])
        .toArray();
  }
}
