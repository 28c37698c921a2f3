package org.recency.estimate;

import java.util.Arrays;
import java.util.Optional;
import org.recency.assay.Assay;
import org.recency.numeric.Contributions;
import org.recency.survey.Statistics;

/** An estimator applied to the groups of a sample: the statistics whose variance a design gives. */
final class GroupedTotals implements Statistics {
  private final Estimator estimator;
  private final Assay assay;
  private final double[] weights;
  private final Contributions contributions;
  private final Totals[] totals;

  /** Null for a group that cannot be estimated, which has its obstacle instead. */
  private final Terms[] terms;

  private final String[] obstacles;

  GroupedTotals(Estimator estimator, Assay assay, Groups groups, double[] weights) {
    this.estimator = estimator;
    this.assay = assay;
    this.weights = weights;
    int count = groups.count();
    contributions =
        Contributions.of(groups.categories().codes(), count, estimator.allTotals(), estimator);
    totals = new Totals[count];
    terms = new Terms[count];
    obstacles = new String[count];
    for (int group = 0; group < count; group++) {
      totals[group] =
          new Totals(
              sums(group, weights, estimator.allTotals()), estimator.samplingTotals(), assay, true);
      try {
        terms[group] = estimator.terms(totals[group], group, weights);
      } catch (NotEstimable reason) {
        obstacles[group] = reason.getMessage();
      }
    }
  }

  /** Returns a group's first totals under any weights. */
  double[] sums(int group, double[] anyWeights, int count) {
    double[] sums = new double[count];
    contributions.totals(group, anyWeights, count, sums);
    return sums;
  }

  Totals totals(int group) {
    return totals[group];
  }

  /** Returns a group's first totals under other weights, without derivatives. */
  Totals totalsUnder(int group, double[] otherWeights, int count) {
    return new Totals(sums(group, otherWeights, count), estimator.samplingTotals(), assay, false);
  }

  Optional<Terms> terms(int group) {
    return Optional.ofNullable(terms[group]);
  }

  /** Returns why a group has no terms. */
  String obstacle(int group) {
    return obstacles[group];
  }

  @Override
  public double[] estimates() {
    return Arrays.stream(terms)
        .mapToDouble(found -> found == null ? Double.NaN : found.incidence().value())
        .toArray();
  }

  @Override
  public double[] replicate(double[] replicateWeights) {
    double[] estimates = new double[terms.length];
    for (int group = 0; group < estimates.length; group++) {
      try {
        Totals replicate = totalsUnder(group, replicateWeights, estimator.samplingTotals());
        estimates[group] = estimator.terms(replicate, group, replicateWeights).incidence().value();
      } catch (NotEstimable reason) {
        estimates[group] = Double.NaN;
      }
    }
    return estimates;
  }

  @Override
  public void influence(int group, Contributions.Visitor visitor) {
    contributions.forEach(
        group,
        totals[group].bySamplingTotals(terms[group].incidence()),
        (person, value) -> {
          if (weights[person] > 0) {
            visitor.visit(person, value);
          }
        });
  }
}
