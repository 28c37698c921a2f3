package org.recency.estimate;

/** A variance as a function of the true incidence. */
record Quadratic(double constant, double linear, double square) {
  static final Quadratic UNKNOWN = new Quadratic(Double.NaN, Double.NaN, Double.NaN);

  double at(double x) {
    return constant + x * (linear + x * square);
  }

  Quadratic plus(Quadratic other) {
    return new Quadratic(constant + other.constant, linear + other.linear, square + other.square);
  }

  Quadratic times(double factor) {
    return new Quadratic(constant * factor, linear * factor, square * factor);
  }
}
