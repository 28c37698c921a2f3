package org.recency.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.recency.assay.Assay;

/** The published sizes are those of inctools, commit 4877c42. */
class SurveyPlanTest {
  private static final Assay ASSAY = Assay.of(200, 10, 0.01, 0.002, 2);
  private static final SurveyPlan HIGH = SurveyPlan.of(new Population(0.05, 0.2), ASSAY);
  private static final SurveyPlan LOW = SurveyPlan.of(new Population(0.03, 0.15), ASSAY);

  @Test
  void findsThePublishedSizeForAPrecision() {
    SurveyPlan plan =
        SurveyPlan.of(new Population(0.015, 0.2), ASSAY)
            .withShareTested(0.9)
            .withDesignEffects(1.1, 1.2);
    assertThat(plan.size(0.25)).hasValue(4805);
  }

  @Test
  void findsThePublishedSizeAndPowerForADifference() {
    PowerCurve curve = ComparisonPlan.of(HIGH, LOW).powerCurve(0.05);
    assertThat(curve.size(0.8)).hasValue(4098);
    assertThat(curve.power(5000)).isCloseTo(0.870, within(0.0005));
  }

  @Property(tries = 50, seed = "1")
  void theSizeIsTheSmallestThatReachesThePrecision(
      @ForAll @DoubleRange(min = 0.07, max = 0.9) @Scale(4) double target) {
    int size = HIGH.size(target).orElseThrow();
    assertThat(target).isBetween(HIGH.relativeSe(size), HIGH.relativeSe(size - 1));
  }

  @Test
  void theAssaysErrorSetsTheBestPrecision() {
    SurveyPlan plan = SurveyPlan.of(new Population(0.01, 0.1), Assay.of(200, 20, 0, 0, 2));
    assertThat(plan.bestRelativeSe()).isCloseTo(0.1, within(1e-12));
    assertThat(plan.size(0.099)).isEmpty();
    assertThat(plan.size(0.101)).isPresent();
  }

  @Test
  void separateCalibrationsLimitThePowerMoreThanASharedOne() {
    Assay assay = Assay.of(200, 40, 0, 0, 2);
    SurveyPlan first = SurveyPlan.of(new Population(0.04, 0.2), assay);
    SurveyPlan second = SurveyPlan.of(new Population(0.03, 0.2), assay);
    // The difference over its error is 5 when shared and 1 when not: Phi(5 - 1.96), Phi(1 - 1.96).
    assertThat(ComparisonPlan.of(first, second).powerCurve(0.05).bestPower())
        .isCloseTo(0.998817, within(1e-6));
    PowerCurve separate = new ComparisonPlan(first, second, false, 1).powerCurve(0.05);
    assertThat(separate.bestPower()).isCloseTo(0.168537, within(1e-6));
    assertThat(separate.size(0.8)).isEmpty();
  }

  @Test
  void aLargerSecondSurveyIsLikeASmallerDesignEffect() {
    assertThat(new ComparisonPlan(HIGH, LOW, true, 2).powerCurve(0.05).power(3000))
        .isCloseTo(
            ComparisonPlan.of(HIGH, LOW.withDesignEffects(0.5, 0.5)).powerCurve(0.05).power(3000),
            within(1e-12));
  }

  @Test
  void aTestAtTheCutoffForEveryoneIsACohort() {
    // Remark 1 of Bannick et al.: the estimate is recents / (negatives T*), whatever the assay.
    SurveyPlan plan =
        SurveyPlan.of(PaperTables.BANGKOK, Assay.ofShape(u -> Math.exp(-3 * u), 20, 0, 0, 2))
            .withPriorTests(new PriorTestCoverage(1, 2, 2));
    double negatives = 5000 * 0.71;
    assertThat(plan.bestRelativeSe()).isCloseTo(0, within(1e-9));
    assertThat(plan.relativeSe(5000))
        .isCloseTo(Math.sqrt(1 / (negatives * 0.064) + 1 / negatives), withinPercentage(1e-6));
  }
}
