package org.recency.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.recency.plan.PaperTables.SHORT_WINDOW;

import org.junit.jupiter.api.Test;
import org.recency.assay.Assay;
import org.recency.assay.Assays;

class ShadowTest {
  /** A curve that falls in a straight line from 1 to 0.02 at the cut-off. */
  private static final Assay STRAIGHT =
      Assay.ofShape(u -> 1 - 0.49 * Math.min(u, 2), 0, 0.02, 0, 2);

  @Test
  void recoversTheShadowThatDefinesAGammaCurve() {
    assertThat(Shadow.snapshot(SHORT_WINDOW).days()).isCloseTo(194, within(1e-6));
    assertThat(Shadow.snapshot(Assays.gamma(248, 306, 0, 0, 0, 2)).days())
        .isCloseTo(306, within(1e-6));
  }

  @Test
  void takesTheFrrOffTheAdjustedWeights() {
    // The weights are a triangle on 0 to 2.
    assertThat(Shadow.adjusted(STRAIGHT).years()).isCloseTo(2.0 / 3, within(1e-12));
  }

  @Test
  void aTestAtTheCutoffForEveryoneMakesTheWeightsFlat() {
    assertThat(Shadow.enhanced(STRAIGHT, new PriorTestCoverage(1, 2, 2)).years())
        .isCloseTo(1, within(1e-12));
  }

  @Test
  void followsBannicksFormulaForTestsOnBothSidesOfTheCutoff() {
    // Ages have the density 0.6 / 4, and 1 - phi(u) is 0.49 u.
    double density = 0.15;
    double numerator = 0.98 * 2 / 3 + density * (0.49 * 16 / 12 + 0.02 * (64 - 8) / 6);
    double denominator = 0.98 + density * (0.49 * 8 / 6 + 0.02 * (16 - 4) / 2);
    assertThat(Shadow.enhanced(STRAIGHT, new PriorTestCoverage(0.6, 0, 4)).years())
        .isCloseTo(numerator / denominator, within(1e-12));
  }

  @Test
  void aLinearTrendBiasesByItsSlopeTimesTheShadow() {
    assertThat(Shadow.snapshot(SHORT_WINDOW).bias(Epidemic.linear(0.032, 0.0028)))
        .isCloseTo(0.0028 * 194 / 365.25, within(1e-10));
  }

  @Test
  void anExponentialTrendFollowsTheGammaMomentGeneratingFunction() {
    double shape = 101.0 / 287;
    double scale = 287 / 365.25;
    double factor = (Math.pow(1 - 0.07 * scale, -shape) - 1) / (0.07 * shape * scale);
    assertThat(Shadow.snapshot(SHORT_WINDOW).bias(Epidemic.exponential(0.032, 0.07)))
        .isCloseTo(0.032 * (factor - 1), within(1e-10));
  }

  @Test
  void aTabulatedTrendIsIntegratedAcrossItsKnots() {
    // The excess is 0.01 min(u, 0.7) / 0.7, and the weights are 1 - u / 2.
    Epidemic epidemic = Epidemic.tabulated(0.02, new double[] {0.7}, new double[] {0.03});
    assertThat(Shadow.adjusted(STRAIGHT).bias(epidemic))
        .isCloseTo(0.01 * (0.7 / 2 - 0.49 / 6 + 1.3 * 1.3 / 4), within(1e-12));
  }
}
