package org.recency.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.recency.assay.Assay;
import org.recency.assay.Assays;
import org.recency.assay.EstimatedCurve;
import org.recency.numeric.Vectors;
import org.recency.survey.Design;
import org.recency.table.Table;

/** Every analytic derivative against finite differences of the point estimate. */
class DeltaMethodTest {
  private static final double STEP = 1e-6;

  /** Eight clusters, in strata of three and five. */
  private static final Table SURVEY =
      Surveys.changed(
          Surveys.changed(
              Surveys.where(Surveys.EXAMPLE, row -> row % 3 == 0), "cluster", row -> row % 8),
          "stratum",
          row -> row % 8 < 3 ? 1 : 2);

  /** A curve with two parameters: its height and its rate of decay. */
  private record Decay(double height, double rate) implements EstimatedCurve {
    @Override
    public int parameters() {
      return 2;
    }

    @Override
    public double[] covariance() {
      return new double[] {0.002, 0.003, 0.003, 0.04};
    }

    @Override
    public double probability(double years) {
      return height * Math.exp(-rate * years);
    }

    @Override
    public double probability(double years, double[] gradient) {
      gradient[0] = Math.exp(-rate * years);
      gradient[1] = -years * probability(years);
      return probability(years);
    }
  }

  private static Map<String, IncidenceAnalysis> analyses(double height, double rate, double frr) {
    return Surveys.everyEstimator(Assay.ofCurve(new Decay(height, rate), frr, 0.003, 2));
  }

  private static double incidence(IncidenceAnalysis analysis) {
    return analysis.design(Design.weighted("weight")).run(SURVEY).get(0).incidence();
  }

  @Test
  void theAssayAddsItsDeltaMethodVariance() {
    List<Map<String, IncidenceAnalysis>> moved =
        List.of(
            analyses(0.9 + STEP, 2.5, 0.01),
            analyses(0.9, 2.5 + STEP, 0.01),
            analyses(0.9, 2.5, 0.01 + STEP / 100));
    analyses(0.9, 2.5, 0.01)
        .forEach(
            (name, analysis) -> {
              double[] slope =
                  moved.stream()
                      .mapToDouble(
                          other -> (incidence(other.get(name)) - incidence(analysis)) / STEP)
                      .toArray();
              double expected =
                  0.002 * slope[0] * slope[0]
                      + 0.006 * slope[0] * slope[1]
                      + 0.04 * slope[1] * slope[1]
                      + Math.pow(0.003 * 100 * slope[2], 2);
              IncidenceEstimate estimate = analysis.run(SURVEY).get(0);
              assertThat(
                      Math.pow(estimate.stdError(), 2) - Math.pow(estimate.stdErrorSampling(), 2))
                  .as(name)
                  .isCloseTo(expected, withinPercentage(1e-3));
            });
  }

  @Test
  void linearizationGivesTheCovarianceOfClusterInfluence() {
    double[] weights = SURVEY.column("weight").numbers();
    analyses(0.9, 2.5, 0.01)
        .forEach(
            (name, analysis) -> {
              if (name.startsWith("UNDIAGNOSED_MEDIAN")) {
                return; // A median is a step function of the weights.
              }
              IncidenceEstimates estimates =
                  analysis.design(Surveys.CLUSTERED).by("sex").run(SURVEY);
              double[][] influence = new double[2][8];
              for (int i = 0; i < 8; i++) {
                int cluster = i;
                IncidenceEstimates moved =
                    analysis.run(
                        Surveys.changed(
                            SURVEY,
                            "weight",
                            row -> weights[row] * (row % 8 == cluster ? 1 + STEP : 1)));
                for (int group = 0; group < 2; group++) {
                  influence[group][cluster] =
                      (moved.get(group).incidence() - estimates.get(group).incidence()) / STEP;
                }
              }
              for (int[] pair : new int[][] {{0, 0}, {0, 1}, {1, 1}}) {
                double expected =
                    stratumCovariance(influence[pair[0]], influence[pair[1]], 0, 3)
                        + stratumCovariance(influence[pair[0]], influence[pair[1]], 3, 8);
                assertThat(estimates.samplingCovariance(pair[0], pair[1]))
                    .as(name)
                    .isCloseTo(expected, withinPercentage(1e-2));
              }
            });
  }

  @Test
  void theMediansErrorMatchesItsSpreadOverSamples() {
    // Only the times vary here, so the spread is all due to their median.
    Random random = new Random(5);
    Table base =
        Surveys.changed(
            Surveys.changed(Surveys.EXAMPLE, "ever_tested", row -> 1), "days_since_test", row -> 1);
    IncidenceAnalysis analysis =
        IncidenceAnalysis.of(Method.RITA3)
            .assay(Assays.lagAvidity(0, 0, 0, 2))
            .diagnosisSource(DiagnosisSource.UNDIAGNOSED_MEDIAN);
    IncidenceEstimate known = IncidenceAnalysis.of(Method.HISTORICAL).run(base).get(0);
    int samples = 400;
    double[] estimates = new double[samples];
    double added = 0;
    for (int i = 0; i < samples; i++) {
      Table data =
          Surveys.changed(
              base,
              "days_since_test",
              row -> -100 * Math.log(random.nextDouble() * random.nextDouble()));
      IncidenceEstimate estimate = analysis.run(data).get(0);
      estimates[i] = Math.log(estimate.incidence());
      added +=
          (Math.pow(estimate.stdError() / estimate.incidence(), 2)
                  - Math.pow(known.stdErrorSampling() / known.incidence(), 2))
              / samples;
    }
    double mean = Vectors.sum(estimates) / samples;
    double spread =
        Arrays.stream(estimates).map(value -> (value - mean) * (value - mean)).sum()
            / (samples - 1);
    assertThat(added).isCloseTo(spread, withinPercentage(25));
  }

  private static double stratumCovariance(double[] left, double[] right, int from, int to) {
    double size = to - from;
    double leftMean = Arrays.stream(left, from, to).sum() / size;
    double rightMean = Arrays.stream(right, from, to).sum() / size;
    return size
        / (size - 1)
        * IntStream.range(from, to)
            .mapToDouble(i -> (left[i] - leftMean) * (right[i] - rightMean))
            .sum();
  }
}
