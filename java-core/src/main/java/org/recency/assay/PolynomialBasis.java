package org.recency.assay;

import org.recency.Require;
import org.recency.table.Fields;

/** The powers from 0 of the duration in years, or of its logarithm. */
record PolynomialBasis(int degree, boolean logTime) implements Basis {
  /** Stands in for a duration of 0, which has no logarithm: a few milliseconds. */
  private static final double INSTANT_YEARS = 1e-10;

  PolynomialBasis {
    Require.that(degree >= 0 && degree <= 10, "degree", degree, "a whole number from 0 to 10");
  }

  @Override
  public int size() {
    return degree + 1;
  }

  @Override
  public void evaluate(double years, double[] terms) {
    double time = logTime ? Math.log(Math.max(years, INSTANT_YEARS)) : years;
    double power = 1;
    for (int term = 0; term <= degree; term++) {
      terms[term] = power;
      power *= time;
    }
  }

  @Override
  public Fields toFields() {
    return new Fields()
        .putText("type", logTime ? "log_polynomial" : "polynomial")
        .putIntegers("degree", degree);
  }
}
