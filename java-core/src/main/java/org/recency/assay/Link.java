package org.recency.assay;

import org.apache.commons.math3.special.Erf;

/** The scale on which a fitted curve is linear in its coefficients. */
public enum Link {
  /** log(p / (1 - p)). */
  LOGIT {
    @Override
    double probability(double linear) {
      return 1 / (1 + Math.exp(-linear));
    }

    @Override
    double slope(double linear, double probability) {
      return probability * (1 - probability);
    }

    @Override
    void standardise(double[] linear, double[] rootOddsAgainst, double[] rootWeights) {
      for (int i = 0; i < linear.length; i++) {
        rootOddsAgainst[i] = Math.exp(-0.5 * clamp(linear[i], -200, 200));
      }
      // Apart from the exponentials, the divisions run several at a time.
      for (int i = 0; i < linear.length; i++) {
        double root = rootOddsAgainst[i];
        rootWeights[i] = root / (1 + root * root);
      }
    }
  },

  /** log(-log(1 - p)). */
  CLOGLOG {
    @Override
    double probability(double linear) {
      return -Math.expm1(-Math.exp(linear));
    }

    @Override
    double slope(double linear, double probability) {
      return Math.exp(linear - Math.exp(linear));
    }

    @Override
    void standardise(double[] linear, double[] rootOddsAgainst, double[] rootWeights) {
      for (int i = 0; i < linear.length; i++) {
        double hazard = Math.exp(clamp(linear[i], -200, 5.3));
        rootOddsAgainst[i] = 1 / Math.sqrt(Math.expm1(hazard));
        rootWeights[i] = hazard * rootOddsAgainst[i];
      }
    }
  },

  /** The standard normal quantile of p. */
  PROBIT {
    @Override
    double probability(double linear) {
      return Erf.erfc(-linear / Math.sqrt(2)) / 2;
    }

    @Override
    double slope(double linear, double probability) {
      return Math.exp(-linear * linear / 2) / Math.sqrt(2 * Math.PI);
    }

    @Override
    void standardise(double[] linear, double[] rootOddsAgainst, double[] rootWeights) {
      for (int i = 0; i < linear.length; i++) {
        double z = clamp(linear[i], -20, 20);
        double tail = probability(-Math.abs(z));
        rootOddsAgainst[i] = Math.sqrt(z > 0 ? tail / (1 - tail) : (1 - tail) / tail);
        rootWeights[i] = slope(z, tail) / Math.sqrt(tail * (1 - tail));
      }
    }
  };

  abstract double probability(double linear);

  /** Returns the derivative of the probability by the linear predictor. */
  abstract double slope(double linear, double probability);

  /**
   * Writes sqrt((1 - p) / p) and slope / sqrt(p (1 - p)) for each row. Probabilities are kept above
   * about 1e-87, so that no product overflows or becomes subnormal.
   */
  abstract void standardise(double[] linear, double[] rootOddsAgainst, double[] rootWeights);

  private static double clamp(double value, double low, double high) {
    return value < low ? low : value > high ? high : value;
  }
}
