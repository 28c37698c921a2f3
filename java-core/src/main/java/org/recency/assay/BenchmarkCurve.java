package org.recency.assay;

import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.recency.InputException;
import org.recency.Wording;
import org.recency.table.Fields;

/**
 * The test-recent curves 1A to 2D of Gao and Bannick (2022, section 3.2), whose tails matter.
 *
 * <p>1A and 2A are gamma curves with mean windows of 101 and 248 days and shadows of 194 and 306
 * days. 1B is constant from 2 years on, and 2B from where it reaches 0.02. C adds to B an eighth of
 * the normal density with mean 7 and SD 1, and D a tenth of the normal distribution function with
 * mean 10 and SD 2.
 */
public final class BenchmarkCurve implements RecencyCurve {
  /** The names of the curves. */
  public static final List<String> NAMES = List.of("1A", "1B", "1C", "1D", "2A", "2B", "2C", "2D");

  private static final double CUTOFF_YEARS = 2;
  private static final NormalDistribution SPIKE = new NormalDistribution(null, 7, 1);
  private static final NormalDistribution RISE = new NormalDistribution(null, 10, 2);

  private final String name;
  private final GammaCurve gamma;
  private final double constantFromYears;

  private BenchmarkCurve(String name) {
    this.name = name;
    boolean first = name.charAt(0) == '1';
    GammaCurve curve = first ? new GammaCurve(101, 194) : new GammaCurve(248, 306);
    gamma = curve;
    if (name.charAt(1) == 'A') {
      constantFromYears = Double.POSITIVE_INFINITY;
    } else {
      constantFromYears =
          first ? 2 : new BrentSolver(1e-12).solve(100, u -> curve.probability(u) - 0.02, 2, 5);
    }
  }

  /** Returns the curve of a name such as "1B". */
  public static BenchmarkCurve named(String name) {
    String known = name.strip().toUpperCase(Locale.ROOT);
    if (!NAMES.contains(known)) {
      throw new InputException(
          "`name` is " + Wording.quote(name) + ": give one of " + Wording.list(NAMES) + ".");
    }
    return new BenchmarkCurve(known);
  }

  /**
   * Returns the assay with a cut-off of 2 years and no errors. Its FRR is the curve's mean from 2
   * to 12 years, which is what the paper's FRR study estimates.
   */
  public Assay assay() {
    CurveIntegrals integrals = CurveIntegrals.of(new ScaledCurve(this, 0), horizonYears());
    double tail = integrals.area(horizonYears()) - integrals.area(CUTOFF_YEARS);
    return assay(0, tail / (horizonYears() - CUTOFF_YEARS), 0, CUTOFF_YEARS);
  }

  Assay assay(double mdriSeDays, double frr, double frrSe, double cutoffYears) {
    return Assay.ofShape(this, mdriSeDays, frr, frrSe, cutoffYears).named(name);
  }

  /** Returns whether the assay has one of these curves. */
  public static boolean isCurveOf(Assay assay) {
    return assay.curve().orElse(null) instanceof ScaledCurve scaled
        && scaled.shape() instanceof BenchmarkCurve;
  }

  @Override
  public double probability(double years) {
    double base = gamma.probability(Math.min(years, constantFromYears));
    return switch (name.charAt(1)) {
      case 'C' -> Math.min(1, base + SPIKE.density(years) / 8);
      case 'D' -> Math.min(1, base + RISE.cumulativeProbability(years) / 10);
      default -> base;
    };
  }

  @Override
  public double[] breakYears() {
    return Double.isFinite(constantFromYears) ? new double[] {constantFromYears} : new double[0];
  }

  @Override
  public Fields toFields() {
    return new Fields().putText("type", "benchmark").putText("name", name);
  }
}
