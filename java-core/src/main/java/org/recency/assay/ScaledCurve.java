package org.recency.assay;

import org.recency.table.Fields;

/** A curve of known shape: the MDRI's relative error scales all of it. */
record ScaledCurve(RecencyCurve shape, double relativeError) implements EstimatedCurve {
  @Override
  public int parameters() {
    return 1;
  }

  @Override
  public double[] covariance() {
    return new double[] {relativeError * relativeError};
  }

  @Override
  public double probability(double years) {
    return shape.probability(years);
  }

  @Override
  public double probability(double years, double[] gradient) {
    gradient[0] = shape.probability(years);
    return gradient[0];
  }

  @Override
  public double horizonYears() {
    return shape.horizonYears();
  }

  @Override
  public double[] breakYears() {
    return shape.breakYears();
  }

  @Override
  public Fields toFields() {
    return shape.toFields();
  }
}
