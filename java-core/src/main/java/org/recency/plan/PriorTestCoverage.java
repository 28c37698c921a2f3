package org.recency.plan;

import java.util.function.DoubleUnaryOperator;
import org.recency.Require;
import org.recency.numeric.CumulativeIntegral;

/**
 * The prior HIV tests that a survey expects to have for the enhanced estimator (Bannick et al.
 * 2023, section 3): a share of positives have one, and its age is uniform between two limits,
 * whenever they were infected.
 *
 * @param share q: the share of positives with a prior test
 * @param fromYears the age of the most recent tests
 * @param toYears the age of the oldest tests, which may equal {@code fromYears}
 */
public record PriorTestCoverage(double share, double fromYears, double toYears) {
  /** No prior tests, with which the enhanced estimator is the adjusted one. */
  public static final PriorTestCoverage NONE = new PriorTestCoverage(0, 0, 0);

  /** Checks the values. */
  public PriorTestCoverage {
    Require.proportion("prior_test_share", share);
    Require.nonNegative("prior_test_from_years", fromYears);
    Require.that(
        toYears >= fromYears && toYears <= 50,
        "prior_test_to_years",
        toYears,
        "a number of years from `prior_test_from_years` to 50");
  }

  /** Returns the share of positives with a prior test more than so many years old. */
  double olderThan(double years) {
    if (years >= toYears) {
      return 0;
    }
    return years <= fromYears ? share : share * (toYears - years) / (toYears - fromYears);
  }

  /**
   * Returns the mean over positives of a function of the age of their prior test, which may jump at
   * the cut-off. Someone without one counts as tested at age 0, which tells nothing either.
   */
  double mean(DoubleUnaryOperator ofAge, double cutoffYears) {
    double width = toYears - fromYears;
    double tested =
        width == 0
            ? ofAge.applyAsDouble(toYears)
            : CumulativeIntegral.gauss(
                        (years, values) -> values[0] = ofAge.applyAsDouble(fromYears + years),
                        1,
                        width,
                        new double[] {cutoffYears - fromYears})
                    .to(width, 0)
                / width;
    return share * tested + (1 - share) * ofAge.applyAsDouble(0);
  }
}
