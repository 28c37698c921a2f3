package org.recency.estimate;

import java.util.Arrays;
import org.recency.assay.Assay;
import org.recency.numeric.Dual;

/**
 * One group's weighted totals and the assay's numbers, as an estimator's formula takes them. For
 * the full sample they carry derivatives: by the sampling totals, the curve's parameters and the
 * FRR, in that order. For a replicate they carry none, and only the sampling totals are filled in.
 */
final class Totals {
  /** Every estimator begins with these four totals. */
  static final int NEGATIVE = 0;

  static final int POSITIVE = 1;
  static final int TESTED = 2;
  static final int RECENT = 3;
  static final int COMMON = 4;

  private final double[] values;
  private final int sampling;
  private final Assay assay;
  private final boolean fullSample;

  Totals(double[] values, int sampling, Assay assay, boolean fullSample) {
    this.values = values;
    this.sampling = sampling;
    this.assay = assay;
    this.fullSample = fullSample;
  }

  boolean isFullSample() {
    return fullSample;
  }

  double value(int total) {
    return values[total];
  }

  Dual get(int total) {
    return fullSample ? Dual.of(values[total], total, 1) : Dual.constant(values[total]);
  }

  /**
   * Returns a total of integrals of the curve, whose derivatives are the totals from {@code
   * gradient}.
   */
  Dual ofCurve(int total, int gradient) {
    return fullSample
        ? get(total)
            .plus(ofCurve(0, Arrays.copyOfRange(values, gradient, gradient + assay.parameters())))
        : get(total);
  }

  /** Returns a number that depends on the curve alone. */
  Dual ofCurve(double value, double[] gradient) {
    return fullSample ? Dual.of(value, sampling, gradient) : Dual.constant(value);
  }

  Dual years(Assay.Duration duration) {
    return ofCurve(duration.years(), duration.gradient());
  }

  Dual frr() {
    return fullSample
        ? Dual.of(assay.frr(), sampling + assay.parameters(), 1)
        : Dual.constant(assay.frr());
  }

  /** Returns the negatives, without whom no estimator works. */
  Dual negatives() {
    NotEstimable.unless(
        values[NEGATIVE] + values[POSITIVE] > 0,
        "No one has both an HIV result and a weight above 0.");
    NotEstimable.unless(
        values[NEGATIVE] > 0, "There are no HIV-negative people, so no one is at risk.");
    return get(NEGATIVE);
  }

  /**
   * Returns the share with an assay result among those who should have one, and 1 if no one should.
   */
  Dual testedShare(int eligible, String reasonIfNone) {
    if (values[eligible] == 0) {
      return Dual.constant(1);
    }
    NotEstimable.unless(values[TESTED] > 0, reasonIfNone);
    return get(TESTED).over(get(eligible));
  }

  /** Returns the negatives who stand beside the positives that have an assay result. */
  Dual matchedNegatives() {
    return negatives().times(testedShare(POSITIVE, "No positive has an assay result."));
  }

  double prevalence() {
    return values[POSITIVE] / (values[POSITIVE] + values[NEGATIVE]);
  }

  double[] bySamplingTotals(Dual quantity) {
    return quantity.slopes(0, sampling);
  }

  double[] byAssay(Dual quantity) {
    return quantity.slopes(sampling, sampling + assay.parameters() + 1);
  }
}
