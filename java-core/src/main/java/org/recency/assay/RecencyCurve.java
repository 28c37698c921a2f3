package org.recency.assay;

import org.recency.InputException;
import org.recency.table.Fields;

/**
 * The probability of testing recent by years since infection: phi(u) in Gao and Bannick, q(t) in
 * Fellows et al. An implementation is immutable.
 */
@FunctionalInterface
public interface RecencyCurve {
  /** Returns the probability of testing recent, for a duration of 0 or more years. */
  double probability(double years);

  /** Returns the duration in years up to which the mean window period integrates the curve. */
  default double horizonYears() {
    return 12;
  }

  /** Returns the durations in years at which the curve or its slope jumps. */
  default double[] breakYears() {
    return new double[0];
  }

  /** Returns plain data from which the curve can be rebuilt, with its type under {@code type}. */
  default Fields toFields() {
    throw new InputException(
        "This curve is Java code and cannot be saved. Use a tabulated assay of its values.");
  }
}
