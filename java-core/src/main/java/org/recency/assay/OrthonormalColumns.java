package org.recency.assay;

import org.recency.InputException;

/**
 * A model matrix X as Q L', by modified Gram-Schmidt. Fitting on Q keeps raw powers and other
 * nearly collinear terms well conditioned.
 */
final class OrthonormalColumns {
  private final double[][] columns;
  private final double[][] lower;

  OrthonormalColumns(double[][] matrix) {
    columns = new double[matrix.length][];
    lower = new double[matrix.length][matrix.length];
    for (int j = 0; j < matrix.length; j++) {
      double[] column = matrix[j].clone();
      double squares = dot(column, column);
      if (!Double.isFinite(squares)) {
        throw new InputException(
            "Term "
                + (j + 1)
                + " of the model is not finite at every duration. A logarithm needs durations above 0.");
      }
      for (int k = 0; k < j; k++) {
        lower[j][k] = dot(column, columns[k]);
        addMultiple(column, -lower[j][k], columns[k]);
      }
      lower[j][j] = Math.sqrt(dot(column, column));
      if (!(lower[j][j] > 1e-9 * Math.sqrt(squares))) {
        throw new InputException(
            "Term "
                + (j + 1)
                + " of the model follows from the others at these durations. Use a `model` with fewer terms, or samples at more distinct durations.");
      }
      double inverse = 1 / lower[j][j];
      for (int row = 0; row < column.length; row++) {
        column[row] *= inverse;
      }
      columns[j] = column;
    }
  }

  double[][] columns() {
    return columns;
  }

  /** Returns the coefficients on Q that give the same curve as these on X. */
  double[] fromOriginal(double[] coefficients) {
    double[] rotated = new double[lower.length];
    for (int j = 0; j < lower.length; j++) {
      addMultiple(rotated, coefficients[j], lower[j]);
    }
    return rotated;
  }

  /** Replaces coefficients on Q with those on X. */
  void toOriginal(double[] coefficients) {
    Cholesky.solveTransposed(lower, coefficients);
  }

  static void addMultiple(double[] target, double factor, double[] values) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * values[i];
    }
  }

  /** Four running sums, since one would wait for each addition: three times as fast. */
  static double dot(double[] left, double[] right) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int whole = left.length & ~3;
    for (int i = 0; i < whole; i += 4) {
      first += left[i] * right[i];
      second += left[i + 1] * right[i + 1];
      third += left[i + 2] * right[i + 2];
      fourth += left[i + 3] * right[i + 3];
    }
    for (int i = whole; i < left.length; i++) {
      first += left[i] * right[i];
    }
    return (first + second) + (third + fourth);
  }
}
