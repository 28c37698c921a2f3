package org.recency.estimate;

import java.util.Optional;

/**
 * The limits of an interval, NaN where there is none.
 *
 * @param note a sentence on anything unusual about them
 */
public record Bounds(double lower, double upper, Optional<String> note) {
  static final Bounds UNKNOWN = new Bounds(Double.NaN, Double.NaN);

  Bounds(double lower, double upper) {
    this(lower, upper, Optional.empty());
  }

  Bounds noting(String sentence) {
    return new Bounds(lower, upper, Optional.of(sentence));
  }
}
