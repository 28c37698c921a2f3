package org.recency.estimate;

import java.util.Arrays;
import java.util.List;
import org.recency.numeric.Contributions;
import org.recency.numeric.Dual;
import org.recency.numeric.Vectors;

/** A time to diagnosis from outside the survey, taken as known. */
final class ExternalDiagnosis implements TimeToDiagnosis {
  private final double[] curve;
  private final double[] values;
  private final double[] gradient;

  ExternalDiagnosis(DailyIntegrals integrals, double[] curve) {
    this.curve = curve;
    values = new double[integrals.count()];
    Arrays.setAll(
        values, i -> integrals.constants()[i] + Vectors.dot(integrals.coefficients(i), curve));
    gradient = Arrays.copyOfRange(values, DailyIntegrals.GRADIENT, values.length);
  }

  @Override
  public int samplingTotals() {
    return ScreenedPeople.TOTALS;
  }

  @Override
  public void contribute(int person, Contributions.Sink sink) {}

  @Override
  public Dual[] durations(Totals totals, int group, double[] weights) {
    return new Dual[] {
      Dual.constant(values[DailyIntegrals.SCREENED]),
      totals.ofCurve(values[DailyIntegrals.RECENT], gradient)
    };
  }

  @Override
  public double[] curve(Totals totals, int group, double[] weights) {
    return curve;
  }

  @Override
  public List<Omission> omissions() {
    return List.of();
  }
}
