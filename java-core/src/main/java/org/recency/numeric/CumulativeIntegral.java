package org.recency.numeric;

/**
 * The integrals from 0 to any time of a few functions, tabulated once so that a look-up is cheap.
 */
public interface CumulativeIntegral {
  /** A few functions of time that are evaluated together. */
  @FunctionalInterface
  interface Integrand {
    /** Writes the value of each function at {@code time} into {@code values}. */
    void evaluate(double time, double[] values);
  }

  /**
   * Returns the integral of one function from 0 to {@code time}, which must be within the table.
   */
  double to(double time, int function);

  /** Returns the time that {@link #to} takes in place of {@code time}: itself, except on a grid. */
  default double snap(double time) {
    return time;
  }

  /**
   * Integrates by Gauss-Legendre panels, which shrink towards 0 so that functions of log time and
   * fractional powers come out accurately.
   *
   * @param breaks times at which a function or its slope jumps
   */
  static CumulativeIntegral gauss(Integrand integrand, int functions, double end, double[] breaks) {
    return new GaussPanels(integrand, functions, end, breaks);
  }

  /**
   * Integrates on the grid 0, step, 2 step, ...: the integral to a time is the step times the sum
   * over the points up to and including the nearest one. This is the convention of XSRecency.
   */
  static CumulativeIntegral grid(Integrand integrand, int functions, double end, double step) {
    return new GridSums(integrand, functions, end, step);
  }
}
