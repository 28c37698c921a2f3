package org.recency.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.recency.assay.Assay;
import org.recency.assay.Assays;
import org.recency.estimate.ComparisonInterval;
import org.recency.estimate.Counts;
import org.recency.estimate.IncidenceAnalysis;
import org.recency.estimate.IncidenceComparisons;
import org.recency.estimate.IncidenceEstimate;
import org.recency.estimate.IncidenceEstimates;
import org.recency.estimate.Interval;
import org.recency.estimate.Method;
import org.recency.simulate.Infections;
import org.recency.simulate.PriorTests;
import org.recency.simulate.RandomStream;
import org.recency.simulate.RoutineTesting;
import org.recency.simulate.SurveyModel;
import org.recency.simulate.TrueAssay;

/** Seeded simulations of planned studies, analysed as a user would analyse them. */
class PlanSimulationTest {
  private static final int STUDIES = 4000;

  /** Three Monte Carlo errors of a power of 0.8. */
  private static final double POWER_ERROR = 3 * Math.sqrt(0.16 / STUDIES);

  private static final TrialPlan TRIAL =
      new TrialPlan(
          new Population(0.0342, 0.145), Assay.of(142, 14.2, 0.01, 0.0025, 2), 0.7, 0.9, 2, 0.65);

  private final RandomStream random = RandomStream.of(3);
  private final SimulatedStudies studies = new SimulatedStudies(random);

  @Test
  void aPlannedTrialHasItsPower() {
    int n = TRIAL.powerCurve(0, 0.05).size(0.8).orElseThrow();
    double successes = 0;
    for (int trial = 0; trial < STUDIES; trial++) {
      successes += studies.trial(TRIAL, n, 0.65, Interval.LOG).bounds(0.95).lower() > 0 ? 1 : 0;
    }
    System.out.printf("Power of the trial %.4f%n", successes / STUDIES);
    assertThat(successes / STUDIES).isCloseTo(0.8, within(POWER_ERROR));
  }

  /** At the highest efficacy three trials in eight have no infection. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.65, 0.99})
  void theIntervalCoversTheEfficacy(double efficacy) {
    double covered = 0;
    for (int trial = 0; trial < STUDIES; trial++) {
      var bounds = studies.trial(TRIAL, 1873, efficacy, Interval.LOG).bounds(0.95);
      covered += bounds.lower() <= efficacy && efficacy <= bounds.upper() ? 1 : 0;
    }
    System.out.printf("Coverage at efficacy %s: %.4f%n", efficacy, covered / STUDIES);
    assertThat(covered / STUDIES).isBetween(0.94, 0.99);
  }

  @Test
  void aPlannedComparisonHasItsPower() {
    Assay assay = Assay.of(200, 10, 0.01, 0.002, 2);
    SurveyPlan first = SurveyPlan.of(new Population(0.05, 0.2), assay);
    SurveyPlan second = SurveyPlan.of(new Population(0.03, 0.15), assay);
    int n = ComparisonPlan.of(first, second).powerCurve(0.05).size(0.8).orElseThrow();
    double successes = 0;
    for (int study = 0; study < STUDIES; study++) {
      List<Counts> surveys = List.of(studies.counts(first, n), studies.counts(second, n));
      IncidenceEstimates both =
          Counts.estimateAll(
              surveys, Method.ADJUSTED, studies.calibrated(assay), Interval.SCORE, 0.95);
      var pair = IncidenceComparisons.allPairs(both).pairs().get(0);
      successes += pair.difference(ComparisonInterval.AUTO, 0.95).lower() > 0 ? 1 : 0;
    }
    assertThat(successes / STUDIES).isCloseTo(0.8, within(POWER_ERROR));
  }

  @ParameterizedTest
  @CsvSource({"0.4, 0, 2", "0.8, 0, 4", "0.9, 2.5, 4"})
  void theEnhancedEstimatorHasThePlannedErrors(double share, double from, double to) {
    Assay assay = Assays.gamma(101, 194, 8, 0.03, 0.005, 2);
    int n = 400_000;
    IncidenceEstimate estimate =
        enhanced(assay, Epidemic.constant(0.032), n, PriorTests.uniform(share, from, to));
    SurveyPlan plan =
        SurveyPlan.of(PaperTables.BANGKOK, assay)
            .withPriorTests(new PriorTestCoverage(share, from, to));
    double ofAssay = 0.032 * plan.bestRelativeSe();
    double ofSampling = Math.sqrt(Math.pow(0.032 * plan.relativeSe(n), 2) - ofAssay * ofAssay);
    assertThat(estimate.stdErrorSampling()).isCloseTo(ofSampling, withinPercentage(3));
    assertThat(Math.sqrt(assay.covariance(estimate.assayGradient(), estimate.assayGradient())))
        .isCloseTo(ofAssay, withinPercentage(5));
  }

  @Test
  void theEnhancedEstimatorHasTheExpectedBias() {
    Assay assay = Assays.gamma(101, 194, 0, 0.014, 0, 2);
    Epidemic epidemic = Epidemic.exponential(0.032, 0.4);
    IncidenceEstimate estimate = enhanced(assay, epidemic, 400_000, PriorTests.uniform(0.8, 0, 4));
    double bias = Shadow.enhanced(assay, new PriorTestCoverage(0.8, 0, 4)).bias(epidemic);
    double tolerance = 3 * estimate.stdError();
    assertThat(estimate.incidence() - 0.032).isCloseTo(bias, within(tolerance));
    assertThat(bias - Shadow.adjusted(assay).bias(epidemic)).isGreaterThan(2 * tolerance);
  }

  @Test
  void theCorrectionRemovesTheBiasOfSelection() {
    Selection selection =
        new Selection(Testing.STOP_WHEN_POSITIVE, TestingGaps.exponential(2), 0.1, 0.1);
    IncidenceEstimates estimates =
        IncidenceAnalysis.of(Method.ADJUSTED)
            .assay(PaperTables.SHORT_WINDOW)
            .run(
                model(PaperTables.SHORT_WINDOW, Epidemic.constant(0.032), 300_000)
                    .with(new RoutineTesting(selection, 0))
                    .draw(random)
                    .toTable());
    IncidenceEstimate corrected = EffectiveMdri.correct(estimates, selection).get(0);
    assertThat(estimates.get(0).upper()).isLessThan(0.026);
    assertThat(corrected.incidence()).isCloseTo(0.032, within(3 * corrected.stdError()));
  }

  private IncidenceEstimate enhanced(Assay assay, Epidemic epidemic, int n, PriorTests tests) {
    return IncidenceAnalysis.of(Method.ENHANCED)
        .assay(assay)
        .run(model(assay, epidemic, n).with(tests).draw(random).toTable())
        .get(0);
  }

  private static SurveyModel model(Assay assay, Epidemic epidemic, int n) {
    return SurveyModel.of(new Infections(epidemic, 0.29), TrueAssay.of(assay), n);
  }
}
