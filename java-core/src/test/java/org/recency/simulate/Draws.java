package org.recency.simulate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.recency.assay.BenchmarkCurve;
import org.recency.plan.Epidemic;

/** What the tests of random draws share. */
final class Draws {
  /** The epidemic of the papers. */
  static final Infections BANGKOK = new Infections(Epidemic.constant(0.032), 0.29);

  private Draws() {}

  static TrueAssay truth(String name) {
    return TrueAssay.of(BenchmarkCurve.named(name).assay());
  }

  static double[] many(int count, DoubleSupplier draw) {
    return DoubleStream.generate(draw).limit(count).toArray();
  }

  /** Requires the mean of the values that are not NaN to be within 4 of its standard errors. */
  static void assertMean(double expected, double[] values) {
    double[] known = Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
    double mean = Arrays.stream(known).average().orElseThrow();
    double squares = Arrays.stream(known).map(value -> (value - mean) * (value - mean)).sum();
    assertEquals(expected, mean, 4 * Math.sqrt(squares) / known.length);
  }
}
