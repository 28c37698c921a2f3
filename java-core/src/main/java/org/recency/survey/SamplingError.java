package org.recency.survey;

/**
 * The sampling error of one group's statistic.
 *
 * @param variance NaN if the design cannot give it
 * @param degreesOfFreedom infinite in a simple random sample
 */
public record SamplingError(
    double variance, double degreesOfFreedom, int failedReplicates, Loadings loadings) {
  /** Returns the error of a statistic that shares nothing with others and is close to normal. */
  public static SamplingError of(double variance) {
    return new SamplingError(variance, Double.POSITIVE_INFINITY, 0, Loadings.NONE);
  }

  /** Returns this error with another variance. */
  public SamplingError withVariance(double value) {
    return new SamplingError(value, degreesOfFreedom, failedReplicates, loadings);
  }
}
