package org.recency.assay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.recency.assay.Studies.SYNTHETIC;
import static org.recency.assay.Studies.assertRefused;
import static org.recency.assay.Studies.shuffled;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.recency.table.Table;

class CurveFitterTest {
  private static final Basis CUBIC = new PolynomialBasis(3, false);

  private static Samples samples(Table table) {
    return Samples.of(
        Arrays.stream(table.column("id").numbers()).mapToInt(id -> (int) id - 50).toArray(),
        table.column("ui").numbers(),
        table.column("ri").numbers());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, -30, 1e6})
  void theStartAndTheOrderOfTheSamplesDoNotMatter(double start) {
    FittedCurve curve =
        CurveFitter.of(CUBIC, Link.LOGIT, Correlation.EXCHANGEABLE)
            .startingAt(new double[] {start, start, start, start})
            .fit(samples(shuffled(SYNTHETIC, 6)));

    // From geepack, as in the case fit-gee-exchangeable-exact.
    assertThat(curve.coefficients())
        .containsExactly(new double[] {0.1621869, -3.5801516, 0.8205738, -0.0558847}, within(1e-6));
  }

  /**
   * A cubic separates the results exactly if they change at most three times along the durations.
   */
  @ParameterizedTest
  @EnumSource(Link.class)
  void smallStudiesAreFittedUnlessTheyAreSeparated(Link link) {
    SplittableRandom random = new SplittableRandom(1);
    int separated = 0;
    for (int study = 0; study < 100; study++) {
      double[] years = random.doubles(24, 0.01, 2).sorted().toArray();
      double[] recent =
          Arrays.stream(years)
              .map(u -> random.nextDouble() < Math.exp(-3 * u * u) ? 1 : 0)
              .toArray();
      Samples samples =
          Samples.of(IntStream.range(0, 24).map(row -> row % 12).toArray(), years, recent);
      long changes = IntStream.range(1, 24).filter(row -> recent[row] != recent[row - 1]).count();
      if (changes > 3) {
        assertScoreIsZero(
            CurveFitter.of(CUBIC, link, Correlation.NONE).fit(samples), link, samples);
      } else if (changes > 0) {
        separated++;
        for (Correlation correlation : Correlation.values()) {
          CurveFitter fitter = CurveFitter.of(CUBIC, link, correlation);
          assertRefused(() -> fitter.fit(samples), "separates");
          assertRefused(
              () -> fitter.startingAt(new double[] {1, -3, 0, 0}).fit(samples), "separates");
        }
      }
    }
    assertThat(separated).isBetween(20, 80);
  }

  /** The derivative of the log likelihood by the intercept, from central differences. */
  private static void assertScoreIsZero(FittedCurve curve, Link link, Samples samples) {
    double difference = 0;
    for (int sign : new int[] {-1, 1}) {
      double[] moved = curve.coefficients();
      moved[0] += sign * 1e-4;
      FittedCurve near = FittedCurve.of(CUBIC, link, moved, curve.covariance(), 2);
      for (int row = 0; row < samples.size(); row++) {
        double probability = near.probability(samples.years[row]);
        difference += sign * Math.log(samples.recent[row] == 1 ? probability : 1 - probability);
      }
    }
    assertThat(difference / 2e-4).isCloseTo(0, within(1e-5));
  }

  /** The logit a - log(u) is the curve c / (c + u), and a - log(u) / 2 is c / (c + sqrt(u)). */
  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 0.01, 0.3})
  void logTimeCurvesAreIntegratedAccuratelyNearZero(double c) {
    Assay hyperbola = logLinear(Math.log(c), -1);
    Assay root = logLinear(Math.log(c), -0.5);

    double area = c * Math.log1p(2 / c);
    assertThat(hyperbola.mdri().years()).isCloseTo(area, withinPercentage(1e-7));
    assertThat(hyperbola.mdriSeDays() / 365.25)
        .isCloseTo(area - 2 * c / (c + 2), withinPercentage(1e-7));
    assertThat(root.mdri().years())
        .isCloseTo(
            2 * c * (Math.sqrt(2) - c * Math.log1p(Math.sqrt(2) / c)), withinPercentage(1e-5));
  }

  @Test
  void badSamplesAreRefused() {
    int[] person = {1, 2};

    assertRefused(
        () -> Samples.of(person, new double[] {1, Double.NaN}, new double[2]), "years[2]");
    assertRefused(() -> Samples.of(person, new double[2], new double[] {0.5, 1}), "recent[1]");
    assertRefused(() -> Samples.of(person, new double[1], new double[2]), "for each sample");
  }

  private static Assay logLinear(double intercept, double slope) {
    return Assay.ofCurve(
        FittedCurve.of(
            new PolynomialBasis(1, true),
            Link.LOGIT,
            new double[] {intercept, slope},
            new double[] {1, 0, 0, 0},
            2),
        0,
        0,
        2);
  }
}
