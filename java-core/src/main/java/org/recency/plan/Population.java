package org.recency.plan;

import org.recency.InputException;
import org.recency.Require;
import org.recency.Wording;

/**
 * A population in a steady state, in which the durations of infection are uniform (Gao and Bannick
 * 2022, section 2.4).
 *
 * @param incidence lambda, per person-year
 * @param prevalence p
 */
public record Population(double incidence, double prevalence) {
  /** Checks the values. */
  public Population {
    Require.innerProportion("incidence", incidence);
    Require.innerProportion("prevalence", prevalence);
  }

  /**
   * Returns the years that the incidence takes to build up the prevalence: p / (lambda (1 - p)).
   */
  double longestInfectionYears() {
    return prevalence / (incidence * (1 - prevalence));
  }

  /** Requires the prevalence to hold all the infections of so many years. */
  void requireInfectionsOf(double years) {
    if (!(longestInfectionYears() > years)) {
      throw new InputException(
          "An incidence of "
              + Wording.number(incidence)
              + " and a prevalence of "
              + Wording.number(prevalence)
              + " do not fit together: the infections of the last "
              + Wording.number(years)
              + " years alone make a prevalence of "
              + Wording.number(incidence * years / (1 + incidence * years))
              + ". Give a higher `prevalence` or a lower `incidence`, both as proportions (1.5% is 0.015).");
    }
  }
}
