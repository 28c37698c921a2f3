package org.recency.simulate;

import java.util.Arrays;
import org.recency.numeric.Vectors;

/** What one method gave in each replicate of one scenario. Threads may fill different rows. */
final class Outcomes {
  /** The numbers of the replicates, in increasing order. */
  final int[] numbers;

  final double[] estimate;
  final double[] standardError;
  final double[] lower;
  final double[] upper;

  private int firstFailedRow = Integer.MAX_VALUE;
  private String firstFailure = "";

  Outcomes(int[] numbers) {
    this.numbers = numbers;
    int size = numbers.length;
    estimate = Vectors.filled(size, Double.NaN);
    standardError = Vectors.filled(size, Double.NaN);
    lower = Vectors.filled(size, Double.NaN);
    upper = Vectors.filled(size, Double.NaN);
  }

  int size() {
    return estimate.length;
  }

  static boolean usable(double value, double error, double from, double to) {
    return Double.isFinite(value + error) && from <= to;
  }

  void set(int row, double value, double error, double from, double to) {
    estimate[row] = value;
    standardError[row] = error;
    lower[row] = from;
    upper[row] = to;
  }

  /** Keeps the earliest row's reason, so that it does not depend on the threads. */
  synchronized void fail(int row, String reason) {
    if (row < firstFailedRow) {
      firstFailedRow = row;
      firstFailure = reason;
    }
  }

  boolean failed(int row) {
    return Double.isNaN(estimate[row]);
  }

  long failures() {
    return Arrays.stream(estimate).filter(Double::isNaN).count();
  }

  synchronized String firstFailure() {
    return firstFailure;
  }
}
