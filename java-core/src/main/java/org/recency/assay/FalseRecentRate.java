package org.recency.assay;

import org.apache.commons.math3.distribution.BetaDistribution;
import org.recency.Require;

/**
 * A false-recent rate with its standard error.
 *
 * @param recent the number of long infections that tested recent, or NaN if it was not counted
 * @param tested the number of long infections tested, or NaN
 */
public record FalseRecentRate(double value, double standardError, double recent, double tested) {
  /** Returns a rate that is known from elsewhere. */
  public static FalseRecentRate of(double frr, double frrSe) {
    return new FalseRecentRate(
        Require.proportion("frr", frr),
        Require.proportion("frr_se", frrSe),
        Double.NaN,
        Double.NaN);
  }

  /** Returns the share of long infections that tested recent, with its binomial error. */
  public static FalseRecentRate ofCounts(double recent, double tested) {
    Require.whole("frr_tested", tested, 1);
    Require.whole("frr_recent", recent, 0);
    Require.that(recent <= tested, "frr_recent", recent, "a count no larger than `frr_tested`");
    double share = recent / tested;
    return new FalseRecentRate(share, Math.sqrt(share * (1 - share) / tested), recent, tested);
  }

  /** Returns the exact (Clopper-Pearson) lower limit, or NaN without counts. */
  public double lower(double level) {
    return recent == 0 ? 0 : betaQuantile(recent, tested - recent + 1, (1 - level) / 2);
  }

  /** Returns the exact (Clopper-Pearson) upper limit, or NaN without counts. */
  public double upper(double level) {
    return recent == tested ? 1 : betaQuantile(recent + 1, tested - recent, (1 + level) / 2);
  }

  private static double betaQuantile(double a, double b, double probability) {
    return Double.isNaN(a)
        ? Double.NaN
        : new BetaDistribution(null, a, b, 1e-14).inverseCumulativeProbability(probability);
  }
}
