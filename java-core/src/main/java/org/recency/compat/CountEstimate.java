package org.recency.compat;

import static org.recency.assay.Assay.DAYS_PER_YEAR;

import org.recency.assay.Assay;
import org.recency.estimate.Counts;
import org.recency.estimate.IncidenceEstimate;
import org.recency.estimate.Interval;
import org.recency.estimate.Method;

/** The adjusted estimate and its variance, as XSRecency reports them. */
public record CountEstimate(double estimate, double variance) {
  static final CountEstimate NONE = new CountEstimate(Double.NaN, Double.NaN);

  /**
   * Estimates incidence; NaN if the counts allow no estimate.
   *
   * @param statedSize the size that the variance takes for the survey, whatever the counts add up
   *     to
   * @param allowForUntested if false, the relative variance is that of these recents among all the
   *     positives
   */
  static CountEstimate of(Counts counts, double statedSize, Assay assay, boolean allowForUntested) {
    CountEstimate actual = of(counts, statedSize, assay);
    if (allowForUntested || counts.tested() == counts.positive()) {
      return actual;
    }
    CountEstimate asIfTested =
        of(Counts.of(counts.n(), counts.positive(), counts.recent()), statedSize, assay);
    double ratio = actual.estimate / asIfTested.estimate;
    return Double.isFinite(ratio)
        ? new CountEstimate(actual.estimate, asIfTested.variance * ratio * ratio)
        : actual;
  }

  private static CountEstimate of(Counts counts, double statedSize, Assay assay) {
    IncidenceEstimate core = counts.estimate(Method.ADJUSTED, assay, Interval.WALD, 0.95);
    double incidence = core.incidence();
    double variance = core.stdError() * core.stdError();
    if (counts.positive() == 0) {
      return new CountEstimate(incidence, variance);
    }
    double negatives = counts.n() - counts.positive();
    double oddsTerm =
        incidence * incidence * (statedSize - counts.n()) / (counts.positive() * negatives);
    // Gao et al. (2021) keep the product of the variances of the FRR and of the number tested.
    double testedVariance = counts.tested() * Math.max(0, 1 - counts.tested() / statedSize);
    double years = assay.mdriDays() / DAYS_PER_YEAR - assay.frr() * assay.cutoffYears();
    double byFrr = assay.frrSe() * counts.positive() / (negatives * counts.tested() * years);
    return new CountEstimate(incidence, variance + oddsTerm + testedVariance * byFrr * byFrr);
  }
}
