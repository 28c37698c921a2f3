package org.recency.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.recency.assay.Assay;
import org.recency.estimate.Interval;
import org.recency.simulate.RandomStream;

class TrialPlanTest {
  /**
   * Gao's published calculations for Gao, Glidden, Hughes and Donnell (2021): incidence,
   * prevalence, MDRI, its relative error, FRR, the share tested, and the size for each efficacy.
   */
  private static final double[][] PUBLISHED = {
    {0.0101, 0.126, 118, 0.07, 0.015, 0.9, 44304, 11860, 4920},
    {0.047, 0.276, 118, 0.07, 0.015, 0.9, 4747, 2006, 950},
    {0.125, 0.324, 118, 0.07, 0.015, 0.9, 1423, 647, 316},
    {0.0342, 0.145, 142, 0.10, 0.010, 0.7, 4396, 1873, 892}
  };

  private static final double[] EFFICACIES = {0.5, 0.65, 0.8};
  private static final int TRIALS = 10_000;

  static Stream<Arguments> published() {
    return Stream.of(PUBLISHED)
        .flatMap(
            row ->
                IntStream.range(0, 3)
                    .mapToObj(i -> Arguments.of(plan(row, EFFICACIES[i]), (int) row[6 + i])));
  }

  private static TrialPlan plan(double[] row, double efficacy) {
    Assay assay = Assay.of(row[2], row[2] * row[3], row[4], row[4] / 4, 2);
    return new TrialPlan(new Population(row[0], row[1]), assay, row[5], 0.9, 2, efficacy);
  }

  @ParameterizedTest
  @MethodSource("published")
  void findsThePublishedSize(TrialPlan plan, int published) {
    PowerCurve curve = plan.powerCurve(0, 0.05);
    int size = curve.size(0.8).orElseThrow();
    assertThat((double) size).isCloseTo(published, withinPercentage(0.1));
    assertThat(0.8).isBetween(curve.power(size - 1), curve.power(size));
  }

  /** Prints the figures in docs/trial.md. */
  @ParameterizedTest
  @MethodSource("published")
  @EnabledIfSystemProperty(named = "recency.long", matches = "true")
  void simulatedTrialsComeNearThePlannedPower(TrialPlan plan, int n) {
    for (Interval interval : new Interval[] {Interval.LOG, Interval.SCORE}) {
      double power = claims(plan, n, plan.efficacy(), interval);
      System.out.printf(
          "n %5d, %-5s: power %.3f, false claims %.3f%n",
          n, interval, power, claims(plan, n, 0, interval));
      if (interval == Interval.LOG) {
        assertThat(power).isCloseTo(0.8, within(0.04));
      }
    }
  }

  private static double claims(TrialPlan plan, int n, double efficacy, Interval interval) {
    SimulatedStudies studies = new SimulatedStudies(RandomStream.of(n));
    return IntStream.range(0, TRIALS)
            .filter(trial -> studies.trial(plan, n, efficacy, interval).bounds(0.95).lower() > 0)
            .count()
        / (double) TRIALS;
  }
}
