package org.recency.assay;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.recency.Resources;
import org.recency.table.Fields;

/**
 * The LAg-Avidity curve that Fellows et al. (2022) fitted to the data of Duong et al. (2015): a
 * natural cubic spline on the logit scale, read on whole days and constant within a day.
 */
final class LagAvidityCurve implements RecencyCurve {
  static final LagAvidityCurve INSTANCE = new LagAvidityCurve();

  private final TabulatedCurve daily;

  private LagAvidityCurve() {
    List<String[]> knots =
        Resources.text(LagAvidityCurve.class, "lag_avidity_knots.csv")
            .lines()
            .skip(1)
            .map(line -> line.split(",", -1))
            .toList();
    double[] days = knots.stream().mapToDouble(knot -> Double.parseDouble(knot[0])).toArray();
    double[] logits = knots.stream().mapToDouble(knot -> Double.parseDouble(knot[1])).toArray();
    UnivariateFunction logit = new SplineInterpolator().interpolate(days, logits);
    double[] probabilities = new double[(int) days[days.length - 1]];
    Arrays.setAll(probabilities, i -> 1 / (1 + Math.exp(-logit.value(i + 1))));
    daily = new TabulatedCurve(probabilities, null);
  }

  @Override
  public double probability(double years) {
    return daily.probability(years);
  }

  @Override
  public double horizonYears() {
    return daily.horizonYears();
  }

  @Override
  public double[] breakYears() {
    return daily.breakYears();
  }

  @Override
  public Fields toFields() {
    return new Fields().putText("type", "lag_avidity");
  }
}
