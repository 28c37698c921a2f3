package org.recency.assay;

/** A curve whose uncertainty is that of a few parameters. */
public interface EstimatedCurve extends RecencyCurve {
  /** Returns the number of parameters. */
  int parameters();

  /** Returns the covariance of the parameters, row after row. */
  double[] covariance();

  /** Returns the probability, and writes its derivative by each parameter into {@code gradient}. */
  double probability(double years, double[] gradient);
}
