package org.recency.simulate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.recency.simulate.Performance.Measure;

class PerformanceTest {
  @Test
  void measuresLeaveOutTheFailedAndCountThem() {
    Outcomes outcomes = new Outcomes(IntStream.rangeClosed(1, 5).toArray());
    outcomes.set(0, 1, 1, 0, 2);
    outcomes.set(1, 2, 2, 0, 4);
    outcomes.set(3, 4, 1, 3, 5);
    outcomes.set(4, 9, 2, 7, Double.POSITIVE_INFINITY);
    Performance performance = Performance.of(outcomes, 3);
    assertEquals(5, performance.replicates());
    assertEquals(1, performance.failed());
    assertEquals(1, performance.bias().value());
    assertEquals(Math.sqrt(38.0 / 3) / 2, performance.bias().monteCarloError(), 1e-14);
    assertEquals(0, performance.medianBias().value());
    assertEquals(Math.sqrt(38.0 / 3), performance.se().value(), 1e-14);
    assertEquals(1.5, performance.meanSe().value());
    assertEquals(10.5, performance.mse().value());
    assertEquals(0.5, performance.coverage().value());
  }

  @Test
  void nothingIsMeasuredWhenEveryReplicateFailed() {
    Performance performance =
        Performance.of(new Outcomes(IntStream.rangeClosed(1, 3).toArray()), 1);
    assertEquals(3, performance.failed());
    assertEquals(new Measure(Double.NaN, Double.NaN), performance.medianBias());
    assertEquals(new Measure(Double.NaN, Double.NaN), performance.coverage());
  }

  @Test
  void monteCarloErrorsAreTheSpreadOfRepeatedStudiesOfASkewedEstimate() {
    RandomStream random = RandomStream.of(1);
    List<Performance> studies = IntStream.range(0, 800).mapToObj(i -> skewedStudy(random)).toList();
    List<Function<Performance, Measure>> measures =
        List.of(
            Performance::bias,
            Performance::medianBias,
            Performance::se,
            Performance::meanSe,
            Performance::mse,
            Performance::coverage);
    for (Function<Performance, Measure> measure : measures) {
      double[] values = studies.stream().map(measure).mapToDouble(Measure::value).toArray();
      double stated =
          studies.stream()
              .map(measure)
              .mapToDouble(Measure::monteCarloError)
              .average()
              .orElseThrow();
      // The spread of 800 studies has a relative error of 2.5%.
      assertEquals(1, stated / new DescriptiveStatistics(values).getStandardDeviation(), 0.1);
    }
  }

  private static Performance skewedStudy(RandomStream random) {
    Outcomes outcomes = new Outcomes(IntStream.rangeClosed(1, 500).toArray());
    for (int row = 0; row < outcomes.size(); row++) {
      double estimate = random.gamma(4);
      outcomes.set(row, estimate, Math.sqrt(estimate), estimate - 3, estimate + 3);
    }
    return Performance.of(outcomes, 4);
  }
}
