package org.recency.estimate;

import java.util.function.DoublePredicate;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/** Tail areas, taken directly so that very small ones keep their digits. */
final class Tails {
  private Tails() {}

  /** Returns the two-sided p-value of Student's t, which is normal at infinite degrees. */
  static double twoSided(double statistic, double degreesOfFreedom) {
    if (Double.isInfinite(degreesOfFreedom)) {
      return Erf.erfc(Math.abs(statistic) / Math.sqrt(2));
    }
    return Beta.regularizedBeta(
        degreesOfFreedom / (degreesOfFreedom + statistic * statistic), degreesOfFreedom / 2, 0.5);
  }

  /** Returns the exact (Garwood) limits of a Poisson rate, at the level of a normal deviate. */
  static Bounds poisson(double events, double exposure, double critical) {
    double tail = twoSided(critical, Double.POSITIVE_INFINITY) / 2;
    double lower = events == 0 ? 0 : mean(mean -> Gamma.regularizedGammaP(events, mean) < tail);
    double upper = mean(mean -> Gamma.regularizedGammaQ(events + 1, mean) > tail);
    return new Bounds(lower / exposure, upper / exposure);
  }

  private static double mean(DoublePredicate tooLow) {
    return StrictMath.exp(Mover.boundary(log -> tooLow.test(StrictMath.exp(log)), -700, 25));
  }
}
