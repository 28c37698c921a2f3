package org.recency.survey;

/** What to do about a stratum with one cluster, whose variance cannot be estimated. */
public enum SingleCluster {
  /** Refuse. */
  FAIL,
  /** Measure the cluster against the mean of the whole survey, which errs on the safe side. */
  ADJUST,
  /** Take the cluster as chosen with certainty, so that it adds no variance. */
  CERTAINTY
}
