package org.recency.estimate;

import java.util.Map;
import java.util.function.Supplier;
import org.recency.assay.Assay;
import org.recency.numeric.Dual;
import org.recency.numeric.Vectors;

/**
 * Every estimator in one form: the recent total is expected to be the false recents plus incidence
 * times the exposure. Intervals need the three apart.
 *
 * @param eligible the total of those who should have an assay result
 * @param measures computed only when asked for, which a replicate seldom is
 */
record Terms(
    Dual recent,
    Dual falseRecent,
    Dual exposure,
    double eligible,
    Supplier<Map<Measure, Double>> measures) {
  Terms {
    NotEstimable.unless(
        exposure.value() > 0,
        "The MDRI in force is not above the time that false recents take up, so recent infections cannot be told from old ones.");
  }

  Dual incidence() {
    return recent.minus(falseRecent).over(exposure);
  }

  /**
   * Returns the estimate's sampling variance as a function of the true incidence, if the recents
   * are binomial among the tested and the eligible among everyone.
   *
   * @param recencyDispersion the variance of the recent total over its binomial variance
   * @param eligibleDispersion the same for the eligible total
   * @param negativeDispersion the same for the total of negatives
   */
  Quadratic samplingVariance(
      Totals totals,
      double recencyDispersion,
      double eligibleDispersion,
      double negativeDispersion) {
    double perTested = reciprocal(totals.value(Totals.TESTED));
    double exposed = exposure.value();
    double falseRate = falseRecent.value() / exposed;
    Quadratic binomial =
        new Quadratic(
            falseRate / exposed - falseRate * falseRate * perTested,
            1 / exposed - 2 * falseRate * perTested,
            -perTested);
    double odds =
        eligibleDispersion * reciprocal(eligible)
            + negativeDispersion / totals.value(Totals.NEGATIVE);
    return binomial.times(recencyDispersion).plus(new Quadratic(0, 0, odds));
  }

  /** Returns the variance that the assay's errors add, as a function of the true incidence. */
  Quadratic assayVariance(Totals totals, Assay assay) {
    double[] offset = Vectors.scaled(totals.byAssay(falseRecent), 1 / exposure.value());
    double[] slope = Vectors.scaled(totals.byAssay(exposure), 1 / exposure.value());
    return new Quadratic(
        assay.covariance(offset, offset),
        2 * assay.covariance(offset, slope),
        assay.covariance(slope, slope));
  }

  private static double reciprocal(double total) {
    return total == 0 ? 0 : 1 / total;
  }
}
