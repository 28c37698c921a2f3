package org.recency.survey;

/** The ways of making replicate weights, with the coefficients of the R survey package. */
public enum ReplicateType {
  /** The delete-one jackknife without strata: (R - 1) / R for R replicates. */
  JK1,
  /** The paired jackknife: 1. */
  JK2,
  /** The stratified jackknife, which needs a coefficient for each replicate. */
  JKN,
  /** Balanced repeated replication: 1 / R. */
  BRR,
  /** Fay's method: 1 / (R (1 - rho)^2). */
  FAY,
  /** The bootstrap: 1 / (R - 1). */
  BOOTSTRAP,
  /** Any other, which needs its scale. */
  OTHER
}
