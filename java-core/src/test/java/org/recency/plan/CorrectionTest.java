package org.recency.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.recency.assay.Assay;
import org.recency.assay.EstimatedCurve;
import org.recency.estimate.Counts;
import org.recency.estimate.IncidenceEstimate;
import org.recency.estimate.IncidenceEstimates;
import org.recency.estimate.Interval;
import org.recency.estimate.Method;

class CorrectionTest {
  /** The curve exp(-(rate + thinning) u), whose rate of 2 has a standard error of 0.3. */
  private record Decay(double thinning) implements EstimatedCurve {
    @Override
    public int parameters() {
      return 1;
    }

    @Override
    public double[] covariance() {
      return new double[] {0.09};
    }

    @Override
    public double probability(double years) {
      return Math.exp(-(2 + thinning) * years);
    }

    @Override
    public double probability(double years, double[] gradient) {
      gradient[0] = -years * probability(years);
      return probability(years);
    }
  }

  /** If no one attends once diagnosed, Poisson testing thins the curve by exp(-rate u). */
  @ParameterizedTest
  @EnumSource(names = {"ADJUSTED", "SNAPSHOT"})
  void equalsTheAnalysisWithTheThinnedCurve(Method method) {
    Selection selection = new Selection(Testing.REGULAR, TestingGaps.exponential(1.5), 0, 0);
    IncidenceEstimate corrected = EffectiveMdri.correct(estimates(method, 0), selection).get(0);
    IncidenceEstimate expected = estimates(method, 1.5).get(0);

    assertThat(corrected.incidence()).isCloseTo(expected.incidence(), withinPercentage(1e-8));
    assertThat(corrected.stdError()).isCloseTo(expected.stdError(), withinPercentage(1e-8));
    assertThat(corrected.lower()).isCloseTo(expected.lower(), withinPercentage(1e-8));
    assertThat(corrected.upper()).isCloseTo(expected.upper(), withinPercentage(1e-8));
  }

  private static IncidenceEstimates estimates(Method method, double thinning) {
    Assay assay = Assay.ofCurve(new Decay(thinning), 0, 0, 2);
    return Counts.estimateAll(
        List.of(Counts.of(5000, 600, 25)), method, assay, Interval.SCORE, 0.95);
  }
}
