package org.recency.assay;

import static org.recency.assay.OrthonormalColumns.addMultiple;
import static org.recency.assay.OrthonormalColumns.dot;

import java.util.Arrays;

/**
 * The equations of Liang and Zeger (1986) for a binary outcome, evaluated in arrays that are made
 * once.
 *
 * <p>With Z the model matrix scaled by the root weights and r the Pearson residuals, a person's
 * score is Z' R^-1 r and their information Z' R^-1 Z. An exchangeable R has an inverse proportional
 * to I - c 11', with c = alpha / (1 + (n - 1) alpha), so both need only the person's sums of Z and
 * r.
 */
final class EstimatingEquations {
  private final double[][] columns;
  private final Samples samples;
  private final Link link;
  private final double[] linear;
  private final double[] rootWeights;
  private final double[] residuals;
  private final double[][] scaled;
  private final double[] residualSums;
  private final double[][] scaledSums;
  private final double[] shrinkage;
  private final double[] shrunkSums;
  private final double[][] information;
  private double workingCorrelation;

  EstimatingEquations(double[][] columns, Samples samples, Link link) {
    this.columns = columns;
    this.samples = samples;
    this.link = link;
    linear = new double[samples.size()];
    rootWeights = new double[samples.size()];
    residuals = new double[samples.size()];
    scaled = new double[columns.length][samples.size()];
    residualSums = new double[samples.people()];
    scaledSums = new double[columns.length][samples.people()];
    shrinkage = new double[samples.people()];
    shrunkSums = new double[samples.people()];
    information = new double[columns.length][columns.length];
  }

  void moveTo(double[] coefficients) {
    Arrays.fill(linear, 0);
    for (int j = 0; j < columns.length; j++) {
      addMultiple(linear, coefficients[j], columns[j]);
    }
    link.standardise(linear, residuals, rootWeights);
    double[] recent = samples.recent;
    for (int row = 0; row < residuals.length; row++) {
      // A branch on the result would be mispredicted often.
      residuals[row] = recent[row] * residuals[row] - (1 - recent[row]) / residuals[row];
    }
  }

  /** Returns minus the log likelihood. A result's probability is 1 / (1 + r^2) under any link. */
  double loss() {
    double loss = 0;
    double product = 1;
    for (double residual : residuals) {
      product *= 1 + residual * residual;
      if (product > 1e200) {
        loss += Math.log(product);
        product = 1;
      }
    }
    return loss + Math.log(product);
  }

  /**
   * Writes the Fisher scoring step and returns its squared length in standard errors, or NaN if the
   * information is singular.
   */
  double step(boolean exchangeable, double[] step) {
    for (int j = 0; j < columns.length; j++) {
      multiply(columns[j], rootWeights, scaled[j]);
      step[j] = dot(scaled[j], residuals);
      for (int k = 0; k <= j; k++) {
        information[j][k] = dot(scaled[j], scaled[k]);
      }
    }
    if (exchangeable) {
      estimateCorrelation();
      for (int j = 0; j < columns.length; j++) {
        sumByPerson(scaled[j], scaledSums[j]);
        multiply(scaledSums[j], shrinkage, shrunkSums);
        step[j] -= dot(shrunkSums, residualSums);
        for (int k = 0; k <= j; k++) {
          information[j][k] -= dot(shrunkSums, scaledSums[k]);
        }
      }
    }
    if (!Cholesky.factor(information)) {
      return Double.NaN;
    }
    double[] score = step.clone();
    Cholesky.solve(information, step);
    return dot(score, step);
  }

  /**
   * Says whether the last step leaves each residual with its sign and half of its size, to first
   * order. What it leaves is orthogonal to the terms, which by Stiemke's lemma cannot be if some
   * combination of them separates the results.
   */
  boolean rulesOutSeparation(double[] step) {
    Arrays.fill(linear, 0);
    for (int j = 0; j < columns.length; j++) {
      addMultiple(linear, step[j], scaled[j]);
    }
    for (int row = 0; row < linear.length; row++) {
      if (!(linear[row] * residuals[row] < 0.5 * residuals[row] * residuals[row])) {
        return false;
      }
    }
    return true;
  }

  double workingCorrelation() {
    return workingCorrelation;
  }

  /** Returns each person's effect on the coefficients at the last step; squared, the sandwich. */
  double[][] influences() {
    double[][] influences = new double[samples.people()][columns.length];
    for (int j = 0; j < columns.length; j++) {
      multiply(scaled[j], residuals, linear);
      sumByPerson(linear, shrunkSums);
      for (int i = 0; i < influences.length; i++) {
        influences[i][j] = shrunkSums[i] - shrinkage[i] * scaledSums[j][i] * residualSums[i];
      }
    }
    for (double[] influence : influences) {
      Cholesky.solve(information, influence);
    }
    return influences;
  }

  /** Returns vectors whose outer products add up to the inverse of the last step's information. */
  double[][] modelBasedRoots() {
    double[][] roots = new double[columns.length][columns.length];
    for (int j = 0; j < roots.length; j++) {
      roots[j][j] = 1;
      Cholesky.solveTransposed(information, roots[j]);
    }
    return roots;
  }

  /** The moment estimator without a correction for degrees of freedom, as in geepack. */
  private void estimateCorrelation() {
    sumByPerson(residuals, residualSums);
    int[] starts = samples.starts;
    double orderedPairs = 0;
    for (int i = 0; i < shrinkage.length; i++) {
      double size = starts[i + 1] - starts[i];
      orderedPairs += size * (size - 1);
    }
    double squares = dot(residuals, residuals);
    double products = dot(residualSums, residualSums) - squares;
    workingCorrelation =
        orderedPairs == 0 ? 0 : products / orderedPairs / (squares / samples.size());
    for (int i = 0; i < shrinkage.length; i++) {
      shrinkage[i] =
          workingCorrelation / (1 + (starts[i + 1] - starts[i] - 1) * workingCorrelation);
    }
  }

  private void sumByPerson(double[] values, double[] sums) {
    int[] starts = samples.starts;
    for (int i = 0; i < sums.length; i++) {
      double sum = 0;
      for (int row = starts[i]; row < starts[i + 1]; row++) {
        sum += values[row];
      }
      sums[i] = sum;
    }
  }

  private static void multiply(double[] left, double[] right, double[] product) {
    for (int i = 0; i < product.length; i++) {
      product[i] = left[i] * right[i];
    }
  }
}
