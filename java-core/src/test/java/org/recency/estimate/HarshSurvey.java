package org.recency.estimate;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.recency.assay.Assay;
import org.recency.assay.Assays;
import org.recency.assay.RecencyCurve;
import org.recency.table.Column;
import org.recency.table.Table;

/**
 * Synthetic surveys under designs that strain an interval, drawn here and not by the library's
 * simulator. Infections last 12 years, the assay is LAg-Avidity, and 85% of people test as a
 * Poisson process.
 */
enum HarshSurvey {
  /** Equal weights. */
  PLAIN,
  /** Weights are log-normal with a standard deviation of 1 on the log scale. */
  HEAVY_TAILED,
  /** One negative in ten is sampled. */
  FEW_NEGATIVES,
  /** One positive in five is sampled. */
  FEW_POSITIVES,
  /** A tenth of the population has five times the risk, and makes up half of the sample. */
  RISK_OVERSAMPLED,
  /** Half of the population has five times the risk, and makes up a fifth of the sample. */
  RISK_UNDERSAMPLED,
  /** The group lies in 4 of the 40 clusters, whose risk is uniform from 0 to twice the mean. */
  FOUR_CLUSTERS;

  static final Assay ASSAY = Assays.lagAvidity();

  private static final RecencyCurve CURVE = ASSAY.requireCurve("");
  private static final List<String> NAMES =
      List.of(
          "weight",
          "cluster",
          "in_group",
          "hiv",
          "recent",
          "undiagnosed",
          "low_viral",
          "ever_tested",
          "days_since_test");
  private static final int CLUSTERS = 40;
  private static final double INFECTION_YEARS = 12;
  private static final double YEARS_BETWEEN_TESTS = 1.5;

  /** Draws a group of this size, and one person outside it in each cluster. */
  Table draw(int size, double incidence, SplittableRandom random) {
    double[][] columns = new double[NAMES.size()][size + CLUSTERS];
    double[] clusterRisks = random.doubles(CLUSTERS, 0, 2).toArray();
    double prevalence = INFECTION_YEARS * incidence / (1 + INFECTION_YEARS * incidence);
    for (int row = 0; row < size + CLUSTERS; row++) {
      int cluster = row % (this == FOUR_CLUSTERS && row < size ? 4 : CLUSTERS);
      boolean atRisk = random.nextDouble() < (this == RISK_OVERSAMPLED ? 0.5 : 0.2);
      double chance =
          switch (this) {
            case PLAIN, HEAVY_TAILED -> prevalence;
            case FEW_NEGATIVES -> prevalence / (prevalence + (1 - prevalence) / 10);
            case FEW_POSITIVES -> prevalence / (prevalence + (1 - prevalence) * 5);
            case RISK_OVERSAMPLED -> prevalence * (atRisk ? 5 : 1) / 1.4;
            case RISK_UNDERSAMPLED -> prevalence * (atRisk ? 5 : 1) / 3;
            case FOUR_CLUSTERS -> prevalence * clusterRisks[cluster];
          };
      boolean positive = random.nextDouble() < chance;
      columns[0][row] =
          switch (this) {
            case PLAIN, FOUR_CLUSTERS -> 1;
            case HEAVY_TAILED -> Math.exp(random.nextGaussian());
            case FEW_NEGATIVES -> positive ? 1 : 10;
            case FEW_POSITIVES -> positive ? 5 : 1;
            case RISK_OVERSAMPLED -> atRisk ? 1 : 9;
            case RISK_UNDERSAMPLED -> atRisk ? 4 : 1;
          };
      columns[1][row] = cluster;
      columns[2][row] = row < size ? 1 : 0;
      drawPerson(columns, row, positive, random);
    }
    return Table.of(
        IntStream.range(0, NAMES.size())
            .mapToObj(i -> Column.ofNumbers(NAMES.get(i), columns[i]))
            .toList());
  }

  private static void drawPerson(
      double[][] columns, int row, boolean positive, SplittableRandom random) {
    boolean tester = random.nextDouble() < 0.85;
    double lastTest = YEARS_BETWEEN_TESTS * random.nextExponential();
    if (positive) {
      double years = INFECTION_YEARS * random.nextDouble();
      columns[3][row] = 1;
      columns[4][row] =
          random.nextDouble() < (years < 2 ? CURVE.probability(years) : ASSAY.frr()) ? 1 : 0;
      columns[5][row] = tester && lastTest < years ? 0 : 1;
    }
    columns[7][row] = tester ? 1 : 0;
    columns[8][row] = tester ? lastTest * Assay.DAYS_PER_YEAR : Double.NaN;
  }
}
