package org.recency.assay;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.recency.InputException;
import org.recency.Require;
import org.recency.numeric.Quantiles;
import org.recency.numeric.Vectors;
import org.recency.table.Column;
import org.recency.table.Table;
import org.recency.table.TableBuilder;

/** An assay's curve with a pointwise confidence band. */
public final class CurveBand {
  private CurveBand() {}

  private record Point(double days, double probability, double error, double lower, double upper) {}

  /** Returns the band on each day from 1 to the cut-off. */
  public static Table of(Assay assay, double level) {
    int lastDay = Math.max(1, (int) (assay.cutoffYears() * Assay.DAYS_PER_YEAR));
    return of(assay, IntStream.rangeClosed(1, lastDay).asDoubleStream().toArray(), level);
  }

  /**
   * Returns {@code days}, {@code probability}, {@code std_error}, {@code lower} and {@code upper}.
   * The band of a fitted curve is symmetric on the scale of its link.
   */
  public static Table of(Assay assay, double[] days, double level) {
    EstimatedCurve curve = assay.requireCurve("assay_curve");
    double critical = Quantiles.normal((1 + Require.innerProportion("level", level)) / 2);
    List<Point> points =
        Arrays.stream(days)
            .mapToObj(day -> point(curve, Require.nonNegative("days", day), critical))
            .toList();
    return new TableBuilder<>(points)
        .number("days", Point::days)
        .number("probability", Point::probability)
        .number("std_error", Point::error)
        .number("lower", Point::lower)
        .number("upper", Point::upper)
        .build();
  }

  /**
   * Returns the band at the mean duration of each bin of calibration samples, with the bin's {@code
   * from_days}, {@code to_days}, {@code n}, {@code n_recent} and {@code proportion}.
   */
  public static Table besideObserved(Assay assay, double level) {
    Table bins =
        assay
            .study()
            .map(StudySummary::observed)
            .orElseThrow(
                () ->
                    new InputException(
                        "`observed` needs an `assay` from fit_assay, and this one has no calibration samples."));
    return of(assay, bins.column("mean_days").numbers(), level)
        .with(
            bins.select(List.of("from_days", "to_days", "n", "n_recent", "proportion"))
                .columns()
                .toArray(Column[]::new));
  }

  private static Point point(EstimatedCurve curve, double days, double critical) {
    double years = days / Assay.DAYS_PER_YEAR;
    double[] gradient = new double[curve.parameters()];
    double value = curve.probability(years, gradient);
    double error =
        Math.sqrt(Math.max(0, Vectors.quadraticForm(gradient, curve.covariance(), gradient)));
    return curve instanceof FittedCurve fitted
        ? new Point(
            days, value, error, fitted.shifted(years, -critical), fitted.shifted(years, critical))
        : new Point(
            days,
            value,
            error,
            Math.max(0, value - critical * error),
            Math.min(1, value + critical * error));
  }
}
