package org.recency.estimate;

/** Where the RITA estimators take the time from infection to diagnosis (Fellows et al. 2022). */
public enum DiagnosisSource {
  /** The times since the last test of undiagnosed positives, as in the paper. */
  UNDIAGNOSED,
  /** The times since the last test of negatives. */
  NEGATIVE,
  /** An exponential curve from the mean time of undiagnosed positives (appendix 4). */
  UNDIAGNOSED_MEAN,
  /** An exponential curve from the median time of undiagnosed positives (appendix 4). */
  UNDIAGNOSED_MEDIAN,
  /** A curve from outside the survey. */
  EXTERNAL
}
