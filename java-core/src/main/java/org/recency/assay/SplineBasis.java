package org.recency.assay;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.recency.InputException;
import org.recency.Require;
import org.recency.table.Fields;

/**
 * A natural cubic spline in truncated powers: 1, t, and a term for each inner knot. It spans the
 * same curves as R's {@code splines::ns} with an intercept.
 */
final class SplineBasis implements Basis {
  private final double[] knotYears;

  SplineBasis(double[] knotYears) {
    this.knotYears = knotYears.clone();
    if (knotYears.length < 2
        || !IntStream.range(1, knotYears.length).allMatch(k -> knotYears[k] > knotYears[k - 1])) {
      throw new InputException(
          "The durations have too few distinct values to place the spline's knots. Lower `spline_df`, or choose another `model`.");
    }
  }

  static SplineBasis atQuantiles(double[] years, int degreesOfFreedom) {
    Require.that(
        degreesOfFreedom >= 1 && degreesOfFreedom <= 12,
        "spline_df",
        degreesOfFreedom,
        "a whole number from 1 to 12");
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    percentile.setData(years);
    return new SplineBasis(
        IntStream.rangeClosed(0, degreesOfFreedom)
            .mapToDouble(
                k -> percentile.evaluate(Math.max(Double.MIN_NORMAL, 100.0 * k / degreesOfFreedom)))
            .toArray());
  }

  @Override
  public int size() {
    return knotYears.length;
  }

  @Override
  public void evaluate(double years, double[] terms) {
    terms[0] = 1;
    terms[1] = years;
    double last = dividedCube(years, size() - 2);
    for (int knot = 0; knot < size() - 2; knot++) {
      terms[knot + 2] = dividedCube(years, knot) - last;
    }
  }

  @Override
  public double[] breakYears() {
    return knotYears.clone();
  }

  @Override
  public Fields toFields() {
    return new Fields().putText("type", "spline").putNumbers("knot_years", knotYears.clone());
  }

  private double dividedCube(double years, int knot) {
    double end = knotYears[size() - 1];
    return (positiveCube(years - knotYears[knot]) - positiveCube(years - end))
        / (end - knotYears[knot]);
  }

  private static double positiveCube(double value) {
    return value > 0 ? value * value * value : 0;
  }
}
