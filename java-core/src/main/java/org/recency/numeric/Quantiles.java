package org.recency.numeric;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Erf;

/** Critical values for intervals and tests. */
public final class Quantiles {
  private Quantiles() {}

  /** Returns the standard normal quantile. */
  public static double normal(double probability) {
    return Math.sqrt(2) * Erf.erfInv(2 * probability - 1);
  }

  /** Returns the two-sided critical value of Student's t, which is normal at infinite degrees. */
  public static double critical(double level, double degreesOfFreedom) {
    double probability = 0.5 + level / 2;
    if (Double.isInfinite(degreesOfFreedom)) {
      return normal(probability);
    }
    return new TDistribution(null, degreesOfFreedom, 1e-12)
        .inverseCumulativeProbability(probability);
  }
}
