package org.recency.assay;

/** How a fit treats the samples of one person. */
public enum Correlation {
  /** As independent: a binomial GLM with model-based errors. */
  NONE,
  /** A GEE with the GLM's coefficients and errors that are robust to any correlation. */
  INDEPENDENCE,
  /** A GEE with one working correlation between any two samples, and robust errors. */
  EXCHANGEABLE
}
