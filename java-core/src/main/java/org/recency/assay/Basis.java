package org.recency.assay;

import org.recency.InputException;
import org.recency.table.Fields;

/**
 * The terms of a model as functions of the duration of infection: a row of its model matrix, the
 * intercept included. An implementation is immutable. {@link CurveModel} has the usual ones.
 */
public interface Basis {
  /** Returns the number of terms. */
  int size();

  /** Writes each term at a duration of 0 or more years. */
  void evaluate(double years, double[] terms);

  /** Returns the durations in years at which a term or one of its derivatives jumps. */
  default double[] breakYears() {
    return new double[0];
  }

  /** Returns plain data from which the basis can be rebuilt, with its type under {@code type}. */
  default Fields toFields() {
    throw new InputException(
        "This model is Java code and cannot be saved. Use a TabulatedBasis of its values.");
  }

  /** Returns the model matrix at these durations, as one array for each term. */
  default double[][] columns(double[] years) {
    double[][] columns = new double[size()][years.length];
    double[] terms = new double[columns.length];
    for (int row = 0; row < years.length; row++) {
      evaluate(years[row], terms);
      for (int term = 0; term < terms.length; term++) {
        columns[term][row] = terms[term];
      }
    }
    return columns;
  }
}
