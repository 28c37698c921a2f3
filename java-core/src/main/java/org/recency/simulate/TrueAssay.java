package org.recency.simulate;

import java.util.Arrays;
import org.recency.assay.Assay;
import org.recency.assay.BenchmarkCurve;
import org.recency.assay.RecencyCurve;

/** How an assay behaves in a simulation, as against what an estimator is told about it. */
public final class TrueAssay {
  private static final double STEPS_PER_YEAR = 4 * Assay.DAYS_PER_YEAR;
  private static final int TABULATED_YEARS = 20;

  /** What decides the result of an infection older than the cut-off. */
  public enum Tail {
    /** The assay's false-recent rate, as the adjusted estimator assumes. */
    FRR,
    /** The assay's curve. */
    CURVE
  }

  private final Assay assay;
  private final Tail tail;
  private final RecencyCurve curve;

  /** Tabulated at first use: a study that draws counts never needs it. */
  private volatile double[] steps;

  private TrueAssay(Assay assay, Tail tail) {
    this.assay = assay;
    this.tail = tail;
    curve =
        tail == Tail.CURVE || assay.curve().isPresent()
            ? assay.requireCurve("The `tail` \"curve\"")
            : Step.withMdriOf(assay);
  }

  /** Follows the curves 1A to 2D throughout, and gives any other assay its FRR past the cut-off. */
  public static TrueAssay of(Assay assay) {
    return of(assay, BenchmarkCurve.isCurveOf(assay) ? Tail.CURVE : Tail.FRR);
  }

  /** Returns the truth. An assay without a curve reads recent for a fixed time after infection. */
  public static TrueAssay of(Assay assay, Tail tail) {
    return new TrueAssay(assay, tail);
  }

  /** Returns the assay with its stated MDRI, FRR and errors. */
  public Assay assay() {
    return assay;
  }

  /** Returns the probability of testing recent after so many years of untreated infection. */
  public double probability(double years) {
    return isFalseRecent(years) ? assay.frr() : curve.probability(years);
  }

  /** Draws a result, reading the curve at the middle of each quarter of a day for speed. */
  boolean drawRecent(double years, RandomStream random) {
    boolean tabulated = years < TABULATED_YEARS && !isFalseRecent(years);
    return random.chance(tabulated ? steps()[(int) (years * STEPS_PER_YEAR)] : probability(years));
  }

  double[] breakYears() {
    double[] breaks = curve.breakYears();
    double[] all = Arrays.copyOf(breaks, breaks.length + 1);
    all[breaks.length] = assay.cutoffYears();
    return all;
  }

  private boolean isFalseRecent(double years) {
    return tail == Tail.FRR && years > assay.cutoffYears();
  }

  private double[] steps() {
    double[] table = steps;
    if (table == null) {
      double years = tail == Tail.FRR ? assay.cutoffYears() : TABULATED_YEARS;
      table = new double[(int) (years * STEPS_PER_YEAR) + 1];
      Arrays.setAll(table, step -> curve.probability((step + 0.5) / STEPS_PER_YEAR));
      steps = table;
    }
    return table;
  }

  private record Step(double recentYears, double frr) implements RecencyCurve {
    static Step withMdriOf(Assay assay) {
      double falseYears = assay.frr() * assay.cutoffYears();
      return new Step((assay.mdri().years() - falseYears) / (1 - assay.frr()), assay.frr());
    }

    @Override
    public double probability(double years) {
      return years <= recentYears ? 1 : frr;
    }

    @Override
    public double[] breakYears() {
      return new double[] {recentYears};
    }
  }
}
