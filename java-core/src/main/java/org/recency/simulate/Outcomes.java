package org.recency.simulate;

import java.util.Arrays;

/** What one method gave in each replicate of one scenario. Threads may fill different rows. */
final class Outcomes {
  final double[] estimate;
  final double[] standardError;
  final double[] lower;
  final double[] upper;

  private int firstFailedRow = Integer.MAX_VALUE;
  private String firstFailure = "";

  Outcomes(int size) {
    estimate = missing(size);
    standardError = missing(size);
    lower = missing(size);
    upper = missing(size);
  }

  int size() {
    return estimate.length;
  }

  void set(int row, double value, double error, double from, double to) {
    if (!Double.isFinite(value + error) || Double.isNaN(from) || Double.isNaN(to)) {
      fail(row, "The estimate, its standard error or its interval could not be computed.");
      return;
    }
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

  private static double[] missing(int size) {
    double[] values = new double[size];
    Arrays.fill(values, Double.NaN);
    return values;
  }
}
