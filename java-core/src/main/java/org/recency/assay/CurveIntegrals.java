package org.recency.assay;

import org.recency.numeric.CumulativeIntegral;

/** The integrals of a curve from infection to any duration up to a limit, all in years. */
public final class CurveIntegrals {
  private static final int AREA = 0;
  private static final int MOMENT = 1;
  private static final int GRADIENT = 2;

  private final CumulativeIntegral table;
  private final int parameters;

  private CurveIntegrals(CumulativeIntegral table, int parameters) {
    this.table = table;
    this.parameters = parameters;
  }

  /** Integrates by Gauss quadrature. */
  public static CurveIntegrals of(EstimatedCurve curve, double endYears) {
    int functions = GRADIENT + curve.parameters();
    return new CurveIntegrals(
        CumulativeIntegral.gauss(integrand(curve), functions, endYears, curve.breakYears()),
        curve.parameters());
  }

  /** Integrates on a grid, as {@link CumulativeIntegral#grid} describes. */
  public static CurveIntegrals onGrid(EstimatedCurve curve, double endYears, double stepYears) {
    int functions = GRADIENT + curve.parameters();
    return new CurveIntegrals(
        CumulativeIntegral.grid(integrand(curve), functions, endYears, stepYears),
        curve.parameters());
  }

  /** Returns the mean time spent recent up to this duration: the integral of phi(u). */
  public double area(double years) {
    return table.to(years, AREA);
  }

  /** Returns the mean time spent not recent up to this duration: the integral of 1 - phi(u). */
  public double areaAbove(double years) {
    return table.snap(years) - area(years);
  }

  /** Returns the integral of u phi(u), from which shadow times are made. */
  public double moment(double years) {
    return table.to(years, MOMENT);
  }

  /** Returns the derivative of {@link #area} by each parameter of the curve. */
  public double[] gradient(double years) {
    double[] gradient = new double[parameters];
    for (int j = 0; j < parameters; j++) {
      gradient[j] = table.to(years, GRADIENT + j);
    }
    return gradient;
  }

  private static CumulativeIntegral.Integrand integrand(EstimatedCurve curve) {
    double[] gradient = new double[curve.parameters()];
    return (years, values) -> {
      values[AREA] = curve.probability(years, gradient);
      values[MOMENT] = years * values[AREA];
      System.arraycopy(gradient, 0, values, GRADIENT, gradient.length);
    };
  }
}
