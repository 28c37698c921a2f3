package org.recency.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.recency.assay.Assay;
import org.recency.survey.Design;
import org.recency.table.Column;
import org.recency.table.Table;

/**
 * The default interval's coverage in surveys drawn here, not by the library's simulator. Each
 * survey has its own draw of the assay's MDRI and FRR. The Monte Carlo error is about 0.5 points.
 */
class CoverageTest {
  private static final int SURVEYS = Integer.getInteger("recency.surveys", 2000);
  private static final int CLUSTERS = 40;
  private static final double PREVALENCE = 0.2;
  private static final double MDRI_DAYS = 180;

  @ParameterizedTest
  @CsvSource({
    "2, 0, false",
    "5, 0.005, false",
    "20, 0.02, false",
    "200, 0.01, false",
    "2, 0, true",
    "2, 0.002, true",
    "5, 0.005, true",
    "10, 0, true",
    "20, 0.02, true",
    "50, 0.005, true",
    "200, 0.01, true"
  })
  void theScoreIntervalHoldsItsLevel(double recents, double frr, boolean clustered) {
    int size = recents < 50 ? 1200 : 3000;
    double excessYears = MDRI_DAYS / 365.25 - 2 * frr;
    double incidence = (recents / size - frr * PREVALENCE) / ((1 - PREVALENCE) * excessYears);
    long covered =
        IntStream.range(0, SURVEYS)
            .parallel()
            .filter(
                seed -> {
                  RandomGenerator random = new Well19937c(new int[] {seed, (int) recents});
                  Assay assay =
                      Assay.of(
                          MDRI_DAYS + 9 * random.nextGaussian(),
                          9,
                          frr * Math.max(0, 1 + 0.25 * random.nextGaussian()),
                          0.25 * frr,
                          2);
                  IncidenceEstimate estimate =
                      IncidenceAnalysis.of(Method.ADJUSTED)
                          .assay(assay)
                          .design(clustered ? Surveys.CLUSTERED : Design.simple())
                          .run(survey(random, size, incidence * excessYears, frr, clustered))
                          .get(0);
                  return estimate.lower() <= incidence && incidence <= estimate.upper();
                })
            .count();
    double percent = 100.0 * covered / SURVEYS;
    System.out.println(
        recents
            + " expected recents, FRR "
            + frr
            + (clustered ? ", clustered: " : ", simple: ")
            + percent
            + "%");
    assertThat(percent).isBetween(93.0, 98.0);
  }

  /** In a cluster sample, risk varies between clusters by 50% and weights vary about ninefold. */
  private static Table survey(
      RandomGenerator random, int size, double recentPerNegative, double frr, boolean clustered) {
    double[][] columns = new double[5][size];
    GammaDistribution risks = new GammaDistribution(random, 4, 0.25);
    int members = size / CLUSTERS;
    for (int cluster = 0; cluster < CLUSTERS; cluster++) {
      double risk = clustered ? risks.sample() : 1;
      double weight = 0.5 + random.nextDouble();
      double positive = PREVALENCE * (0.5 + 0.5 * risk);
      double recent = risk * recentPerNegative * (1 - PREVALENCE) + frr * positive;
      for (int row = cluster * members; row < (cluster + 1) * members; row++) {
        double draw = random.nextDouble();
        columns[0][row] = draw < positive ? 1 : 0;
        columns[1][row] = draw < recent ? 1 : 0;
        columns[2][row] = weight * (0.5 + random.nextDouble());
        columns[3][row] = cluster % 10;
        columns[4][row] = cluster;
      }
    }
    List<String> names = List.of("hiv", "recent", "weight", "stratum", "cluster");
    return Table.of(
        IntStream.range(0, 5).mapToObj(i -> Column.ofNumbers(names.get(i), columns[i])).toList());
  }
}
