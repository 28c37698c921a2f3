package org.recency.estimate;

import org.recency.assay.Assay;
import org.recency.numeric.Dual;
import org.recency.survey.SamplingError;

/**
 * An estimate with all that its intervals and comparisons need.
 *
 * @param assayGradient its derivatives by the assay's parameters and then by the FRR
 * @param varianceByTruth its whole variance as a function of the true incidence
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves the package.
record Uncertainty(
    double incidence,
    SamplingError sampling,
    Assay assay,
    double[] assayGradient,
    Quadratic varianceByTruth) {
  static Uncertainty of(
      Terms terms, Totals totals, Assay assay, SamplingError sampling, Quadratic samplingByTruth) {
    Dual incidence = terms.incidence();
    return new Uncertainty(
        incidence.value(),
        sampling,
        assay,
        totals.byAssay(incidence),
        samplingByTruth.plus(terms.assayVariance(totals, assay)));
  }

  static Uncertainty unknown(Assay assay) {
    return new Uncertainty(
        Double.NaN,
        SamplingError.of(Double.NaN),
        assay,
        new double[assay.parameters() + 1],
        Quadratic.UNKNOWN);
  }

  double variance() {
    return sampling.variance() + Math.max(0, assay.covariance(assayGradient, assayGradient));
  }
}
