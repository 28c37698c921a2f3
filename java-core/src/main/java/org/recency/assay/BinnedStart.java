package org.recency.assay;

import static org.recency.assay.OrthonormalColumns.addMultiple;
import static org.recency.assay.OrthonormalColumns.dot;

import java.util.Optional;

/**
 * Starting coefficients from a fit to the samples pooled by duration. Most steps from a flat curve
 * are spent far from the answer, and here they cost a few dozen rows in place of thousands.
 */
final class BinnedStart {
  private static final int BINS = 64;
  private static final int MOST_STEPS = 40;

  private final Link link;
  private final double[] tested = new double[BINS];
  private final double[] recent = new double[BINS];

  /** The mean of each term in each bin. */
  private final double[][] means;

  private BinnedStart(double[][] columns, Samples samples, Link link) {
    this.link = link;
    // Even in the root of the duration, so narrow where a curve falls.
    double scale = (BINS - 1) / Math.sqrt(samples.longestYears());
    int[] bins = new int[samples.size()];
    for (int row = 0; row < bins.length; row++) {
      bins[row] = (int) (Math.sqrt(samples.years[row]) * scale);
      tested[bins[row]]++;
      recent[bins[row]] += samples.recent[row];
    }
    means = new double[columns.length][BINS];
    for (int j = 0; j < columns.length; j++) {
      for (int row = 0; row < bins.length; row++) {
        means[j][bins[row]] += columns[j][row];
      }
      for (int bin = 0; bin < BINS; bin++) {
        means[j][bin] /= Math.max(1, tested[bin]);
      }
    }
  }

  /** Returns coefficients on these columns, or nothing if the pooled fit does not converge. */
  static Optional<double[]> of(double[][] columns, Samples samples, Link link) {
    BinnedStart pooled = new BinnedStart(columns, samples, link);
    double[] coefficients = new double[columns.length];
    double squaredLength = 1;
    for (int count = 0; count < MOST_STEPS && squaredLength > 1e-4; count++) {
      squaredLength = pooled.step(coefficients);
    }
    return squaredLength <= 1e-4 ? Optional.of(coefficients) : Optional.empty();
  }

  /** Takes a Fisher scoring step, and returns its squared length in standard errors, or NaN. */
  private double step(double[] coefficients) {
    int size = coefficients.length;
    double[] linear = new double[BINS];
    for (int j = 0; j < size; j++) {
      addMultiple(linear, coefficients[j], means[j]);
    }
    double[] rootOdds = new double[BINS];
    double[] rootWeights = new double[BINS];
    link.standardise(linear, rootOdds, rootWeights);
    double[] score = new double[size];
    double[][] information = new double[size][size];
    for (int bin = 0; bin < BINS; bin++) {
      double residual = recent[bin] * rootOdds[bin] - (tested[bin] - recent[bin]) / rootOdds[bin];
      for (int j = 0; j < size; j++) {
        double scaled = means[j][bin] * rootWeights[bin];
        score[j] += scaled * residual;
        for (int k = 0; k <= j; k++) {
          information[j][k] += tested[bin] * scaled * means[k][bin] * rootWeights[bin];
        }
      }
    }
    if (!Cholesky.factor(information)) {
      return Double.NaN;
    }
    double[] step = score.clone();
    Cholesky.solve(information, step);
    addMultiple(coefficients, 1, step);
    return dot(score, step);
  }
}
