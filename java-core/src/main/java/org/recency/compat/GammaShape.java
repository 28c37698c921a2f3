package org.recency.compat;

import static org.recency.assay.Assay.DAYS_PER_YEAR;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Gamma;
import org.recency.Require;
import org.recency.Wording;

/**
 * The parameters of a gamma survival function S, from which R makes a test-recent function.
 *
 * @param rate per year
 */
public record GammaShape(double shape, double rate) {
  private static final double LEAST_LOG_SHAPE = Math.log(0.02);
  private static final double MOST_LOG_SHAPE = Math.log(2000);
  private static final double MOST_LOG_RATE = 600;

  /** Returns the S with this mean window period and shadow time, both in days. */
  public static GammaShape ofWindow(double window, double shadow) {
    Require.positive("window", window);
    Require.positive("shadow", shadow);
    double scale = 2 * shadow - window;
    Require.that(scale > 0, "shadow", shadow, "more than half of `window`");
    return new GammaShape(window / scale, DAYS_PER_YEAR / scale);
  }

  /**
   * Returns the S for which frr + (1 - frr) S(u) has this MDRI and adjusted shadow time, both in
   * days. The latter is the mean of u under S up to the cut-off (Gao and Bannick 2022, 3.1).
   */
  public static GammaShape ofMdri(double mdri, double shadow, double cutoffYears, double frr) {
    double cutoffDays = Require.positive("bigT", cutoffYears) * DAYS_PER_YEAR;
    Require.that(frr >= 0 && frr < 1, "frr", frr, "a proportion of 0 or more and below 1");
    // With the cut-off as the unit of time, the area under S is a share.
    double area = (mdri / cutoffDays - frr) / (1 - frr);
    Require.that(
        area > 1e-3 && area < 1 - 1e-3,
        "mdri",
        mdri,
        "days well between `frr` times `bigT` and `bigT`, here "
            + Wording.number(frr * cutoffDays)
            + " and "
            + Wording.number(cutoffDays));
    UnivariateFunction shadowDays =
        logShape -> withArea(Math.exp(logShape), area).moment() / area * cutoffDays;
    double shortest = shadowDays.value(MOST_LOG_SHAPE);
    double longest = shadowDays.value(LEAST_LOG_SHAPE);
    Require.that(
        shadow > shortest && shadow < longest,
        "shadow",
        shadow,
        "days from "
            + Wording.number(Math.ceil(shortest))
            + " to "
            + Wording.number(Math.floor(longest))
            + ", which a gamma curve with this MDRI can have");
    double logShape = root(x -> shadowDays.value(x) - shadow, LEAST_LOG_SHAPE, MOST_LOG_SHAPE);
    GammaShape found = withArea(Math.exp(logShape), area);
    return new GammaShape(found.shape, found.rate / cutoffYears);
  }

  private static GammaShape withArea(double shape, double area) {
    // The whole area is shape / rate, so at the upper end it is too small.
    double logRate =
        root(
            x -> new GammaShape(shape, Math.exp(x)).area() - area,
            -MOST_LOG_RATE,
            Math.log(2 * shape / area));
    return new GammaShape(shape, Math.exp(logRate));
  }

  /** The integral of S(u) from 0 to 1. */
  private double area() {
    return Gamma.regularizedGammaQ(shape, rate)
        + shape / rate * Gamma.regularizedGammaP(shape + 1, rate);
  }

  /** The integral of u S(u) from 0 to 1. */
  private double moment() {
    double tail = Gamma.regularizedGammaP(shape + 2, rate) / rate / rate;
    return (Gamma.regularizedGammaQ(shape, rate) + shape * (shape + 1) * tail) / 2;
  }

  private static double root(UnivariateFunction function, double from, double to) {
    return new BrentSolver(1e-12).solve(1000, function, from, to);
  }
}
