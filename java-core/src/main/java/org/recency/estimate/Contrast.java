package org.recency.estimate;

/**
 * A difference or ratio of incidence. A number that does not exist is NaN.
 *
 * @param stdError by the delta method
 * @param pValue two-sided, for equal incidence; it agrees with the interval
 */
public record Contrast(
    double estimate, double stdError, double lower, double upper, double pValue) {
  static final Contrast UNKNOWN =
      new Contrast(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
}
