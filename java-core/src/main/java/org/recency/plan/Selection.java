package org.recency.plan;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.recency.Require;

/**
 * Who gets into a survey at a trial's screening (Pan, Bannick and Gao, section 2): people who know
 * that they have HIV attend less often, and people with a recent HIV test are turned away.
 *
 * @param attendanceRatio r: the attendance of people who have tested positive over that of others
 * @param exclusionYears c: people whose last test is more recent than this are excluded
 */
public record Selection(
    Testing testing, TestingGaps gaps, double attendanceRatio, double exclusionYears) {
  /** With fewer negatives left than this, ratios to their share lose their meaning. */
  private static final double FEWEST_LEFT = 1e-9;

  /** Checks the values. */
  public Selection {
    Require.proportion("attendance_ratio", attendanceRatio);
    Require.nonNegative("exclusion_years", exclusionYears);
    Require.that(
        gaps.untested(exclusionYears) > FEWEST_LEFT,
        "exclusion_years",
        exclusionYears,
        "a shorter time, in years, or fewer `tests_per_year`, since every HIV-negative person would be excluded");
  }

  /** Returns the share of HIV-negative people who are not excluded: Pr(T > c | D = 0). */
  public double negativesIncluded() {
    return gaps.untested(exclusionYears);
  }

  /**
   * Returns the chance that someone infected so many years ago is in the survey, over that of an
   * HIV-negative person: the weight of phi(u) in equation 2.
   */
  public double weight(double years) {
    if (years <= exclusionYears) {
      return 1;
    }
    double unaware = gaps.untested(years);
    double aware =
        switch (testing) {
          case REGULAR -> negativesIncluded() - unaware;
          // The last test is the first after infection, and must have come before the window.
          case STOP_WHEN_POSITIVE -> 1 - gaps.untested(years - exclusionYears);
        };
    return (unaware + attendanceRatio * aware) / negativesIncluded();
  }

  /** Returns the integral of {@link #weight} from 0. */
  double weightIntegral(double years) {
    double past = years - exclusionYears;
    if (past <= 0) {
      return years;
    }
    double unaware = gaps.untestedIntegral(years) - gaps.untestedIntegral(exclusionYears);
    double aware =
        switch (testing) {
          case REGULAR -> negativesIncluded() * past - unaware;
          case STOP_WHEN_POSITIVE -> past - gaps.untestedIntegral(past);
        };
    return exclusionYears + (unaware + attendanceRatio * aware) / negativesIncluded();
  }

  /** Returns the durations at which {@link #weight} changes its formula. */
  public double[] breakYears() {
    return DoubleStream.concat(
            DoubleStream.of(exclusionYears),
            Arrays.stream(gaps.breakYears())
                .flatMap(gap -> DoubleStream.of(gap, gap + exclusionYears)))
        .toArray();
  }

  /** Returns the same attendance with no one turned away. */
  Selection withoutExclusion() {
    return new Selection(testing, gaps, attendanceRatio, 0);
  }
}
