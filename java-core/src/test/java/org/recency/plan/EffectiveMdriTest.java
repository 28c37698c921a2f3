package org.recency.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.recency.plan.PaperTables.BANGKOK;
import static org.recency.plan.PaperTables.SHORT_WINDOW;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.recency.InputException;
import org.recency.assay.Assay;

class EffectiveMdriTest {
  /** A curve whose integrals are elementary: exp(-3u). */
  private static final Assay EXPONENTIAL = Assay.ofShape(u -> Math.exp(-3 * u), 0, 0, 0, 2);

  @Test
  void reproducesTableOneOfPan() {
    List<double[]> rows = PaperTables.rows("table_pan_1.csv");
    assertThat(rows).hasSize(18);
    for (double[] row : rows) {
      Selection selection =
          new Selection(
              Testing.STOP_WHEN_POSITIVE, TestingGaps.exponential(row[1]), row[2], row[0]);
      EffectiveMdri mdri = EffectiveMdri.of(SHORT_WINDOW, selection);
      assertThat(32 * mdri.relativeBias()).as("%s", row).isCloseTo(row[3], within(0.05));
      assertThat(5000 * mdri.screenedPerParticipant(BANGKOK))
          .as("%s", row)
          .isCloseTo(row[4], withinPercentage(1));
    }
  }

  @ParameterizedTest
  @EnumSource(Testing.class)
  void matchesTheClosedFormOfAppendixE(Testing testing) {
    double rate = 1.5;
    double ratio = 0.3;
    double window = 0.4;
    double mdri = (1 - Math.exp(-6)) / 3;
    double aware =
        (Math.exp(-3 * window) - Math.exp(-6)) / 3
            - Math.exp(rate * window)
                * (Math.exp(-(3 + rate) * window) - Math.exp(-(3 + rate) * 2))
                / (3 + rate);
    double kept = testing == Testing.REGULAR ? ratio : ratio * Math.exp(rate * window);

    Selection selection = new Selection(testing, TestingGaps.exponential(rate), ratio, window);

    assertThat(EffectiveMdri.of(EXPONENTIAL, selection).days())
        .isCloseTo(365.25 * (mdri - (1 - kept) * aware), within(1e-9));
  }

  /** Each person is followed from test to test, so that no formula of the theory is used. */
  @ParameterizedTest
  @CsvSource({
    "REGULAR, exponential, 0, 0.3, 0.25",
    "REGULAR, uniform, 0, 0.3, 0.25",
    "STOP_WHEN_POSITIVE, exponential, 0, 1, 0.25",
    "STOP_WHEN_POSITIVE, uniform, 0, 1, 0.25",
    "STOP_WHEN_POSITIVE, uniform, 0.2, 0.2, 0.1"
  })
  void agreesWithSimulatedPeople(
      Testing testing, String kind, double minGap, double ratio, double window) {
    SplittableRandom random = new SplittableRandom(5);
    boolean uniform = kind.equals("uniform");
    DoubleSupplier gap =
        uniform
            ? () -> random.nextDouble(minGap, 2.0 / 3 - minGap)
            : () -> random.nextExponential() / 3;
    Population population = new Population(0.2, 0.4);
    double attending = 0;
    double negatives = 0;
    double positives = 0;
    double recents = 0;
    for (int person = 0; person < 600_000; person++) {
      boolean positive = random.nextDouble() < 0.4;
      double infected = positive ? random.nextDouble(0.4 / (0.2 * 0.6)) : 0;
      double lastTest = lastTestYears(testing, gap, infected, random);
      if (lastTest <= infected && random.nextDouble() >= ratio) {
        continue;
      }
      attending++;
      if (lastTest > window) {
        negatives += positive ? 0 : 1;
        positives += positive ? 1 : 0;
        recents +=
            positive && infected < 2 && random.nextDouble() < Math.exp(-3 * infected) ? 1 : 0;
      }
    }
    TestingGaps gaps = uniform ? TestingGaps.uniform(3, minGap) : TestingGaps.exponential(3);
    EffectiveMdri mdri = EffectiveMdri.of(EXPONENTIAL, new Selection(testing, gaps, ratio, window));

    double logVariance = 1 / recents + 1 / negatives;
    double tolerance = 3.5 * Math.sqrt(logVariance);
    assertThat(Math.abs(mdri.relativeBias())).as("a bias to detect").isGreaterThan(2 * tolerance);
    assertThat(365.25 * recents / negatives / 0.2 / mdri.days()).isCloseTo(1, within(tolerance));
    double included = negatives + positives;
    assertThat(attending / included)
        .isCloseTo(mdri.screenedPerParticipant(population), withinPercentage(0.5));
    assertThat(positives / included).isCloseTo(mdri.surveyPrevalence(population), within(0.003));
    assertThat(logVariance)
        .isCloseTo(mdri.logVariance(population, included), withinPercentage(100 * tolerance));
  }

  private static double lastTestYears(
      Testing testing, DoubleSupplier gap, double infected, SplittableRandom random) {
    double last = random.nextDouble(6, 7);
    for (double next = last - gap.getAsDouble(); next > 0; next -= gap.getAsDouble()) {
      last = next;
      if (testing == Testing.STOP_WHEN_POSITIVE && last <= infected) {
        break;
      }
    }
    return last;
  }

  @ParameterizedTest
  @EnumSource(Testing.class)
  void excludingTheWholeCutoffLeavesNoBias(Testing testing) {
    Selection selection = new Selection(testing, TestingGaps.uniform(0.5, 0), 0.2, 2);
    assertThat(EffectiveMdri.of(SHORT_WINDOW, selection).relativeBias()).isZero();
  }

  @Test
  void takesEvenGapsAsTheLimitOfUniformOnes() {
    // With a test every year and no one aware attending, the weight is 1 - u up to a year.
    Selection yearly = new Selection(Testing.REGULAR, TestingGaps.uniform(1, 1), 0, 0);
    assertThat(EffectiveMdri.of(EXPONENTIAL, yearly).days())
        .isCloseTo(365.25 * (2 + Math.exp(-3)) / 9, within(1e-9));
    assertThat(yearly.weightIntegral(5)).isCloseTo(0.5, within(1e-12));
  }

  @Test
  void countsAConstantFrrWhenAsked() {
    Selection selection = new Selection(Testing.REGULAR, TestingGaps.exponential(1), 0, 0);
    double selected = (1 - Math.exp(-8)) / 4 - 0.02 * (1 - Math.exp(-2));
    double unselected = (1 - Math.exp(-6)) / 3 - 0.02 * 2;
    assertThat(EffectiveMdri.of(EXPONENTIAL.withFrr(0.02, 0), selection).relativeBiasWithFrr())
        .isCloseTo(selected / unselected - 1, within(1e-12));
  }

  @Test
  void refusesWhatTheTheoryCannotDescribe() {
    assertThatThrownBy(() -> new Selection(Testing.REGULAR, TestingGaps.uniform(2, 0), 1, 1))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("`exclusion_years` is 1", "every HIV-negative person");
    Selection selection = new Selection(Testing.REGULAR, TestingGaps.exponential(1), 1, 0);
    assertThatThrownBy(() -> EffectiveMdri.of(Assay.of(130, 0, 0, 0, 2), selection))
        .hasMessageContaining("test-recent curve");
    EffectiveMdri mdri = EffectiveMdri.of(SHORT_WINDOW, selection);
    assertThatThrownBy(() -> mdri.screenedPerParticipant(new Population(0.05, 0.02)))
        .hasMessageContaining("do not fit together");
  }
}
