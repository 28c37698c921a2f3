package org.recency.estimate;

import java.util.ArrayList;
import java.util.List;
import org.recency.Require;
import org.recency.numeric.Quantiles;

/**
 * The efficacy of a product: one minus the ratio of an active arm's incidence to a counterfactual
 * placebo incidence from recency testing (Gao, Glidden, Hughes and Donnell 2021). Immutable.
 *
 * <p>The interval combines the arm's exact Poisson limits with the counterfactual's own by the
 * method of variance estimates recovery, so it holds with few infections or none. With the
 * counterfactual's {@link Interval#LOG} limits it is close to the Wald interval of the log ratio,
 * for which trials are sized.
 */
public final class TrialEfficacy {
  private static final int LONGEST_FOLLOW_UP_YEARS = 10;

  private final IncidenceEstimate counterfactual;
  private final double infections;
  private final double personYears;
  private final Interval interval;
  private final Mover mover;

  private TrialEfficacy(
      IncidenceEstimate counterfactual, double infections, double personYears, Interval interval) {
    this.counterfactual = counterfactual;
    this.infections = Require.whole("n_infections", infections, 0);
    this.personYears = Require.positive("person_years", personYears);
    Require.that(
        infections < personYears && infections <= 1e7,
        "n_infections",
        infections,
        "a count below `person_years`, and at most 10 million");
    this.interval = counterfactual.incidence() > 0 ? interval : Interval.SCORE;
    mover =
        new Mover(
            new Mover.Rate(incidence(), z -> Tails.poisson(infections, personYears, z)),
            Mover.Rate.of(counterfactual, this.interval),
            0);
  }

  /** Analyses an arm, with the counterfactual's limits on the log scale. */
  public static TrialEfficacy of(
      IncidenceEstimate counterfactual, double infections, double personYears) {
    return of(counterfactual, infections, personYears, Interval.LOG);
  }

  /**
   * Analyses an arm.
   *
   * @param interval the counterfactual's limits; those of the score interval if it is not above 0
   */
  public static TrialEfficacy of(
      IncidenceEstimate counterfactual, double infections, double personYears, Interval interval) {
    return new TrialEfficacy(counterfactual, infections, personYears, interval);
  }

  /** Returns the counterfactual placebo incidence. */
  public IncidenceEstimate counterfactual() {
    return counterfactual;
  }

  /** Returns the infections in the active arm. */
  public double infections() {
    return infections;
  }

  /** Returns the time at risk in the active arm. */
  public double personYears() {
    return personYears;
  }

  /** Returns the active arm's incidence per person-year. */
  public double incidence() {
    return infections / personYears;
  }

  /** Returns the incidence ratio, or NaN if the counterfactual is not above 0. */
  public double ratio() {
    return counterfactual.incidence() > 0 ? incidence() / counterfactual.incidence() : Double.NaN;
  }

  /** Returns one minus the ratio. */
  public double efficacy() {
    return 1 - ratio();
  }

  /** Returns the kind of the counterfactual's limits that is in force. */
  public Interval interval() {
    return interval;
  }

  /** Returns the limits of the efficacy. The lower one can be minus infinity. */
  public Bounds bounds(double level) {
    Require.innerProportion("level", level);
    if (isUnknown()) {
      return Bounds.UNKNOWN;
    }
    Bounds ratio = mover.ratio(Quantiles.critical(level, counterfactual.degreesOfFreedom()));
    return new Bounds(1 - ratio.upper(), 1 - ratio.lower());
  }

  /** Returns the two-sided p-value for an efficacy, which agrees with {@link #bounds}. */
  public double pValue(double nullEfficacy) {
    Require.that(
        nullEfficacy >= 0 && nullEfficacy < 1,
        "null_efficacy",
        nullEfficacy,
        "a proportion of 0 or more and below 1");
    return isUnknown()
        ? Double.NaN
        : mover.pValue(1 - nullEfficacy, counterfactual.degreesOfFreedom());
  }

  /** Returns sentences on anything that a reader of this result should know. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(counterfactual.notes());
    if (counterfactual.incidence() <= 0) {
      notes.add("The counterfactual incidence is not above 0, so the efficacy has no estimate.");
    } else if (counterfactual.get(Measure.N_RECENT) < 10) {
      notes.add(
          "The counterfactual rests on fewer than 10 recent results, so the lower limit may be too high.");
    }
    if (personYears > LONGEST_FOLLOW_UP_YEARS * counterfactual.get(Measure.N)) {
      notes.add(
          "`person_years` is over "
              + LONGEST_FOLLOW_UP_YEARS
              + " for each person screened. If it is in days, weeks or months, the efficacy is far too high: give years.");
    }
    return notes;
  }

  private boolean isUnknown() {
    return Double.isNaN(counterfactual.stdError());
  }
}
