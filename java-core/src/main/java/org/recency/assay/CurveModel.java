package org.recency.assay;

/** The usual shapes of a fitted curve, on the scale of its link. Time is in years. */
public enum CurveModel {
  /** A cubic in time, as in Gao and Bannick 3.3.1. */
  CUBIC,
  /** A line in log time. */
  LOG_LINEAR,
  /** A quadratic in log time, as in Bannick et al. 4.2. */
  LOG_QUADRATIC,
  /** A cubic in log time. */
  LOG_CUBIC,
  /** A natural cubic spline in time, with knots at quantiles of the durations. */
  SPLINE;

  /** The degrees of freedom of a spline, unless others are asked for. */
  public static final int SPLINE_DF = 4;

  /** Returns the terms. Only a spline looks at the durations, to place its knots. */
  public Basis basis(double[] years) {
    return basis(years, SPLINE_DF);
  }

  /** Returns the terms, with these degrees of freedom beyond the intercept if it is a spline. */
  public Basis basis(double[] years, int splineDf) {
    return switch (this) {
      case CUBIC -> new PolynomialBasis(3, false);
      case LOG_LINEAR -> new PolynomialBasis(1, true);
      case LOG_QUADRATIC -> new PolynomialBasis(2, true);
      case LOG_CUBIC -> new PolynomialBasis(3, true);
      case SPLINE -> SplineBasis.atQuantiles(years, splineDf);
    };
  }

  boolean takesLogarithm() {
    return this != CUBIC && this != SPLINE;
  }
}
