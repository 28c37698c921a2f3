package org.recency.assay;

/** Inverts the small matrix of each iteration, without the allocations of a general library. */
final class Cholesky {
  private Cholesky() {}

  /**
   * Replaces a symmetric matrix, given by its lower triangle, with its Cholesky factor, and says
   * whether it was positive definite.
   */
  static boolean factor(double[][] matrix) {
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j <= i; j++) {
        double rest = matrix[i][j];
        for (int k = 0; k < j; k++) {
          rest -= matrix[i][k] * matrix[j][k];
        }
        if (i == j && !(rest > 1e-13 * Math.abs(matrix[i][i]))) {
          return false;
        }
        matrix[i][j] = i == j ? Math.sqrt(rest) : rest / matrix[j][j];
      }
    }
    return true;
  }

  /** Replaces v with the solution x of L L' x = v. */
  static void solve(double[][] lower, double[] vector) {
    for (int i = 0; i < vector.length; i++) {
      for (int k = 0; k < i; k++) {
        vector[i] -= lower[i][k] * vector[k];
      }
      vector[i] /= lower[i][i];
    }
    solveTransposed(lower, vector);
  }

  /** Replaces v with the solution x of L' x = v. */
  static void solveTransposed(double[][] lower, double[] vector) {
    for (int i = vector.length - 1; i >= 0; i--) {
      for (int k = i + 1; k < vector.length; k++) {
        vector[i] -= lower[k][i] * vector[k];
      }
      vector[i] /= lower[i][i];
    }
  }
}
