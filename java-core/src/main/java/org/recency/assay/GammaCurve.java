package org.recency.assay;

import org.apache.commons.math3.special.Gamma;
import org.recency.Require;
import org.recency.table.Fields;

/**
 * The gamma survival function with a given mean window period and shadow time (Gao and Bannick
 * 3.2).
 */
record GammaCurve(double windowDays, double shadowDays) implements RecencyCurve {
  GammaCurve {
    Require.positive("window_days", windowDays);
    Require.positive("shadow_days", shadowDays);
    Require.that(
        2 * shadowDays > windowDays, "shadow_days", shadowDays, "more than half of `window_days`");
  }

  @Override
  public double probability(double years) {
    return Gamma.regularizedGammaQ(
        windowDays / scaleDays(), years * Assay.DAYS_PER_YEAR / scaleDays());
  }

  @Override
  public double horizonYears() {
    // The tail beyond this is below double precision.
    return (windowDays + 9 * Math.sqrt(windowDays * scaleDays()) + 36 * scaleDays())
        / Assay.DAYS_PER_YEAR;
  }

  @Override
  public Fields toFields() {
    return new Fields()
        .putText("type", "gamma")
        .putNumbers("window_days", windowDays)
        .putNumbers("shadow_days", shadowDays);
  }

  private double scaleDays() {
    return 2 * shadowDays - windowDays;
  }
}
