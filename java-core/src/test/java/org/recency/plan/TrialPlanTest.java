package org.recency.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.recency.assay.Assay;

class TrialPlanTest {
  /**
   * The sizes are from Gao's published calculations for Gao, Glidden, Hughes and Donnell (2021).
   */
  @ParameterizedTest
  @CsvSource({
    "0.0101, 0.126, 118, 0.07, 0.015, 0.9, 44304, 11860, 4920",
    "0.047,  0.276, 118, 0.07, 0.015, 0.9,  4747,  2006,  950",
    "0.125,  0.324, 118, 0.07, 0.015, 0.9,  1423,   647,  316",
    "0.0342, 0.145, 142, 0.10, 0.010, 0.7,  4396,  1873,  892"
  })
  void findsThePublishedSizes(
      double incidence,
      double prevalence,
      double mdriDays,
      double mdriRelativeSe,
      double frr,
      double shareTested,
      double forHalf,
      double forAThird,
      double forAFifth) {
    Assay assay = Assay.of(mdriDays, mdriDays * mdriRelativeSe, frr, frr / 4, 2);
    double[][] sizeByEfficacy = {{0.5, forHalf}, {0.65, forAThird}, {0.8, forAFifth}};
    for (double[] published : sizeByEfficacy) {
      PowerCurve curve =
          new TrialPlan(
                  new Population(incidence, prevalence), assay, shareTested, 0.9, 2, published[0])
              .powerCurve(0, 0.05);
      int size = curve.size(0.8).orElseThrow();
      assertThat((double) size).isCloseTo(published[1], withinPercentage(0.1));
      assertThat(0.8).isBetween(curve.power(size - 1), curve.power(size));
    }
  }
}
