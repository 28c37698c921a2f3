package org.recency.simulate;

import java.util.Arrays;
import org.recency.InputException;
import org.recency.Require;
import org.recency.Wording;

/**
 * A stratified cluster sample with unequal weights. Clusters are of equal size, and differ in
 * prevalence but not in durations of infection, so the weighted population has exactly the stated
 * incidence and prevalence.
 *
 * @param weightRatio the weight of the last stratum over that of the first, in geometric steps
 * @param prevalenceRatio the same for prevalence; with both, an unweighted estimate is biased
 * @param correlation the intraclass correlation of HIV status, from beta-distributed prevalences
 * @param weightCv the coefficient of variation of weights within a stratum
 */
public record Clustering(
    int strata,
    int clustersPerStratum,
    double weightRatio,
    double prevalenceRatio,
    double correlation,
    double weightCv) {
  /** Checks the ranges. */
  public Clustering {
    Require.whole("n_strata", strata, 1);
    Require.whole("clusters_per_stratum", clustersPerStratum, 2);
    requireRatio("weight_ratio", weightRatio, strata);
    requireRatio("prevalence_ratio", prevalenceRatio, strata);
    Require.that(
        correlation >= 0 && correlation <= 0.5,
        "cluster_correlation",
        correlation,
        "a correlation from 0 to 0.5, such as 0.02");
    Require.that(weightCv >= 0 && weightCv <= 3, "weight_cv", weightCv, "a number from 0 to 3");
  }

  long clusters() {
    return (long) strata * clustersPerStratum;
  }

  /** Returns the first row of a cluster; all count from 0. */
  int firstRow(long cluster, int n) {
    return (int) (cluster * n / clusters());
  }

  double weight(int stratum) {
    return step(weightRatio, stratum);
  }

  /** Returns the prevalences whose weighted mean in a sample of n is that of the population. */
  double[] stratumPrevalences(double prevalence, int n) {
    double people = 0;
    double positives = 0;
    for (int stratum = 0; stratum < strata; stratum++) {
      long first = (long) stratum * clustersPerStratum;
      double size =
          weight(stratum) * (firstRow(first + clustersPerStratum, n) - firstRow(first, n));
      people += size;
      positives += size * step(prevalenceRatio, stratum);
    }
    double first = prevalence * people / positives;
    double highest = first * Math.max(1, prevalenceRatio);
    if (highest >= 1) {
      throw new InputException(
          "A stratum would have a prevalence of "
              + Wording.number(highest)
              + ". Bring `prevalence_ratio` nearer to 1, or lower `prevalence`.");
    }
    double[] prevalences = new double[strata];
    Arrays.setAll(prevalences, stratum -> first * step(prevalenceRatio, stratum));
    return prevalences;
  }

  double drawPrevalence(double ofStratum, RandomStream random) {
    if (correlation < 1e-12) {
      return ofStratum;
    }
    double size = 1 / correlation - 1;
    double positive = random.gamma(size * ofStratum);
    return positive == 0 ? 0 : positive / (positive + random.gamma(size * (1 - ofStratum)));
  }

  private double step(double ratio, int stratum) {
    return stratum == 0 ? 1 : Math.pow(ratio, stratum / (strata - 1.0));
  }

  private static void requireRatio(String name, double ratio, int strata) {
    Require.that(ratio >= 1e-3 && ratio <= 1e3, name, ratio, "a ratio from 0.001 to 1000");
    Require.that(ratio == 1 || strata > 1, name, ratio, "1, or `n_strata` of 2 or more");
  }
}
