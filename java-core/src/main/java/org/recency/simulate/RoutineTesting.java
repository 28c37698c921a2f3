package org.recency.simulate;

import org.recency.Require;
import org.recency.plan.Selection;
import org.recency.plan.Testing;

/**
 * Routine HIV testing, and how it decides who is in a survey (Pan, Bannick and Gao, appendix B).
 *
 * @param neverTestedShare the share of people who take no routine tests, whatever their status
 */
public record RoutineTesting(Selection selection, double neverTestedShare) {
  /** Below this, drawing people until the survey is full would take hours. */
  private static final double FEWEST_INCLUDED = 1e-4;

  /**
   * One person's tests, in years before the survey.
   *
   * @param lastTest infinite if there was none
   * @param diagnosis NaN if no test was positive
   */
  record Tests(double lastTest, double diagnosis) {
    boolean diagnosed() {
      return !Double.isNaN(diagnosis);
    }
  }

  /** Checks the ranges. */
  public RoutineTesting {
    Require.proportion("never_tested_share", neverTestedShare);
    Require.that(
        neverTestedShare + selection.negativesIncluded() >= FEWEST_INCLUDED,
        "exclusion_years",
        selection.exclusionYears(),
        "a shorter time, or fewer `tests_per_year`, since almost everyone would be excluded");
  }

  /** Draws the years since a negative person's last test, which are infinite without one. */
  double drawLastTest(RandomStream random) {
    return random.chance(neverTestedShare)
        ? Double.POSITIVE_INFINITY
        : selection.gaps().waitYears(random.uniform());
  }

  /** Draws the tests of a positive person, whom AIDS diagnoses so many years after infection. */
  Tests draw(double yearsInfected, double yearsToAids, RandomStream random) {
    double last = drawLastTest(random);
    double firstPositive = Double.NEGATIVE_INFINITY;
    for (double test = last; test <= yearsInfected; ) {
      firstPositive = test;
      test += selection.gaps().gapYears(random.uniform());
    }
    double diagnosis = Math.max(firstPositive, yearsInfected - yearsToAids);
    if (diagnosis < 0) {
      return new Tests(last, Double.NaN);
    }
    boolean stops = selection.testing() == Testing.STOP_WHEN_POSITIVE;
    return new Tests(stops ? diagnosis : Math.min(last, diagnosis), diagnosis);
  }

  boolean excludes(double lastTest) {
    return lastTest < selection.exclusionYears();
  }

  /** Returns the probability that a negative person is in the survey. */
  double negativesIncluded() {
    return neverTestedShare + (1 - neverTestedShare) * selection.negativesIncluded();
  }

  /** Returns the same for a positive person, if AIDS diagnoses no one. */
  double included(double yearsInfected) {
    return neverTestedShare
        + (1 - neverTestedShare) * selection.negativesIncluded() * selection.weight(yearsInfected);
  }

  /** Returns the probability that no routine test falls in the first years of an infection. */
  double untested(double years) {
    return neverTestedShare + (1 - neverTestedShare) * selection.gaps().untested(years);
  }
}
