package org.recency.assay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.recency.assay.Studies.SYNTHETIC;
import static org.recency.assay.Studies.calibration;
import static org.recency.assay.Studies.notes;
import static org.recency.assay.Studies.ofOneSampleEach;
import static org.recency.assay.Studies.shuffled;
import static org.recency.assay.Studies.summary;
import static org.recency.assay.Studies.withCell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.recency.Progress;
import org.recency.table.Column;
import org.recency.table.Table;

class CalibrationTest {
  private static final Assay CUBIC = calibration().fit(SYNTHETIC);

  @Property(tries = 10, seed = "1")
  void noBitDependsOnTheOrderOfTheRows(
      @ForAll long seed, @ForAll CurveModel model, @ForAll Correlation correlation) {
    Calibration calibration = calibration().model(model).correlation(correlation);

    FittedCurve expected = Studies.curve(calibration.fit(SYNTHETIC));
    FittedCurve actual = Studies.curve(calibration.fit(shuffled(SYNTHETIC, seed)));

    assertThat(actual.coefficients()).containsExactly(expected.coefficients());
    assertThat(actual.covariance()).containsExactly(expected.covariance());
  }

  @Test
  void daysTextIdentifiersAndThresholdsGiveTheSameFit() {
    Table table =
        Table.of(
            Column.ofText(
                "ID", Arrays.stream(numbers("id")).mapToObj(id -> "p" + id).toArray(String[]::new)),
            Column.ofNumbers(
                "days_infected",
                Arrays.stream(numbers("ui")).map(years -> years * 365.25).toArray()),
            Column.ofNumbers(
                "odn", Arrays.stream(numbers("ri")).map(recent -> 2.5 - recent).toArray()));

    Assay assay = new Calibration().recentIf(RecencyRule.of("odn <= 1.5")).fit(table);

    assertThat(assay.name()).isEqualTo("odn <= 1.5");
    assertThat(assay.mdriDays()).isCloseTo(96.4415787, within(1e-5));
    assertThat(assay.mdriSeDays()).isCloseTo(7.4195724, within(1e-5));
  }

  @Test
  void theMdriHasAWaldInterval() {
    Assay assay = calibration().level(0.9).fit(SYNTHETIC);

    assertThat(summary(assay, "mdri_lower_days"))
        .isCloseTo(96.44158 - 1.644854 * 7.41957, within(1e-4));
    assertThat(summary(assay, "mdri_upper_days"))
        .isCloseTo(96.44158 + 1.644854 * 7.41957, within(1e-4));
  }

  @Test
  void samplesPastMaxDaysLeaveTheCurveButCountInTheFrr() {
    int[] early = rowsUpToYears(800 / 365.25);

    Assay assay = calibration().maxDays(800).fit(SYNTHETIC);

    assertThat(assay.mdriDays()).isEqualTo(calibration().fit(SYNTHETIC.take(early)).mdriDays());
    assertThat(assay.frr()).isEqualTo(15.0 / 1089);
    assertThat(notes(assay))
        .contains((SYNTHETIC.rows() - early.length) + " samples past `max_days`");
  }

  @Test
  void incompleteRowsAreCounted() {
    Assay assay =
        calibration().fit(withCell(withCell(SYNTHETIC, "ui", 0, Double.NaN), "ri", 5, Double.NaN));

    assertThat(summary(assay, "n_samples")).isEqualTo(SYNTHETIC.rows() - 2);
    assertThat(notes(assay)).contains("2 rows without a duration or a result");
  }

  /** The limits are those of R's binom.test(2, 362). */
  @Test
  void givenCountsHaveAnExactInterval() {
    Assay assay = calibration().frr(FalseRecentRate.ofCounts(2, 362)).fit(SYNTHETIC);

    assertThat(assay.frr()).isEqualTo(2.0 / 362);
    assertThat(assay.frrSe()).isCloseTo(Math.sqrt(2.0 * 360 / Math.pow(362, 3)), within(1e-15));
    assertThat(summary(assay, "frr_lower")).isCloseTo(0.00066978811988, within(1e-12));
    assertThat(summary(assay, "frr_upper")).isCloseTo(0.01981419551502, within(1e-12));
  }

  @Test
  void noFalseRecentStillHasAnUpperLimit() {
    Assay assay = calibration().frr(FalseRecentRate.ofCounts(0, 100)).fit(SYNTHETIC);

    assertThat(summary(assay, "frr_lower")).isZero();
    assertThat(summary(assay, "frr_upper")).isCloseTo(1 - Math.pow(0.025, 0.01), within(1e-12));
    assertThat(notes(assay)).contains("None of the 100 long infections");
  }

  @Test
  void anotherFrrDropsWhatDescribedTheFirst() {
    Assay assay =
        calibration().frr(FalseRecentRate.ofCounts(0, 100)).fit(SYNTHETIC).withFrr(0.01, 0.002);

    assertThat(summary(assay, "frr_upper")).isNaN();
    assertThat(summary(assay, "frr_tested")).isNaN();
    assertThat(summary(assay, "n_people")).isEqualTo(175);
    assertThat(notes(assay)).doesNotContain("long infections");
  }

  @Test
  void aShortStudyIsNoted() {
    Assay assay = calibration().model(CurveModel.LOG_LINEAR).fit(SYNTHETIC.take(rowsUpToYears(1)));

    assertThat(assay.frr()).isZero();
    assertThat(notes(assay))
        .contains("extrapolates", "No sample is older than the cut-off", "cut short");
  }

  @Test
  void doubtfulErrorsAreNoted() {
    Table fewPeople =
        SYNTHETIC.take(
            IntStream.range(0, SYNTHETIC.rows()).filter(row -> numbers("id")[row] <= 25).toArray());

    assertThat(notes(calibration().model(CurveModel.LOG_LINEAR).fit(fewPeople)))
        .contains("only 25 people");
    assertThat(notes(calibration().correlation(Correlation.NONE).fit(SYNTHETIC)))
        .contains("takes as independent");
    assertThat(notes(CUBIC)).doesNotContain("too small");
  }

  @Test
  void falseRecentsOfAFewPeopleAreNoted() {
    double[] recent = numbers("ri").clone();
    Arrays.setAll(recent, row -> numbers("id")[row] % 40 == 0 ? 1 : recent[row]);

    assertThat(notes(calibration().fit(SYNTHETIC.with(Column.ofFlags("ri", recent)))))
        .contains("False recents repeat within people");
  }

  @Test
  void aCurveThatRisesAgainIsNoted() {
    double[] recent = numbers("ri").clone();
    Arrays.setAll(recent, row -> numbers("ui")[row] > 7 && row % 2 == 0 ? 1 : recent[row]);

    assertThat(notes(calibration().fit(SYNTHETIC.with(Column.ofFlags("ri", recent)))))
        .contains("rises again");
  }

  /** Two flat stretches: the fit is their two proportions, and the MDRI a sum of rectangles. */
  @Test
  void aModelMatrixWithAStepHasAClosedForm() {
    Table terms =
        Table.of(
            Column.ofNumbers("days", 0, 100, 100, 731),
            Column.ofNumbers("early", 1, 1, 0, 0),
            Column.ofNumbers("late", 0, 0, 1, 1));
    Table study =
        ofOneSampleEach(
            new double[] {10, 30, 50, 70, 200, 300, 400, 500, 600}, 1, 1, 0, 1, 0, 1, 0, 0, 0);

    for (Link link : Link.values()) {
      Assay assay = new Calibration().terms(TabulatedBasis.of(terms)).link(link).fit(study);

      assertThat(assay.mdriDays()).isCloseTo(100 * 0.75 + 630.5 * 0.2, within(1e-6));
      assertThat(assay.mdriSeDays())
          .isCloseTo(
              Math.sqrt(100 * 100 * 0.75 * 0.25 / 4 + 630.5 * 630.5 * 0.2 * 0.8 / 5), within(1e-3));
    }
  }

  @Test
  void theBootstrapIsSeededAndNearTheRobustError() {
    List<Integer> reports = new ArrayList<>();

    Assay assay =
        calibration().bootstrap(400, 7, (done, total) -> reports.add((int) done)).fit(SYNTHETIC);

    assertThat(reports).hasSize(400).endsWith(400);
    assertThat(assay.mdriDays()).isEqualTo(CUBIC.mdriDays());
    // Three Monte Carlo errors. Resampling rows in place of people would give 6.15.
    assertThat(assay.mdriSeDays()).isCloseTo(7.42, within(0.8));
    assertThat(summary(assay, "mdri_lower_days")).isCloseTo(96.44 - 1.96 * 7.42, within(3.0));
    assertThat(summary(assay, "mdri_upper_days")).isCloseTo(96.44 + 1.96 * 7.42, within(3.0));
    assertThat(bootstrapError(shuffled(SYNTHETIC, 5), 7)).isEqualTo(assay.mdriSeDays());
    assertThat(bootstrapError(SYNTHETIC, 8)).isNotEqualTo(assay.mdriSeDays());
  }

  @Test
  void theBootstrapStopsWhenInterrupted() {
    Calibration calibration =
        calibration().bootstrap(1000, 1, (done, total) -> Thread.currentThread().interrupt());

    assertThatThrownBy(() -> calibration.fit(SYNTHETIC)).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  private static double bootstrapError(Table table, long seed) {
    return calibration().bootstrap(400, seed, Progress.NONE).fit(table).mdriSeDays();
  }

  private static int[] rowsUpToYears(double years) {
    return IntStream.range(0, SYNTHETIC.rows())
        .filter(row -> numbers("ui")[row] <= years)
        .toArray();
  }

  private static double[] numbers(String name) {
    return SYNTHETIC.column(name).numbers();
  }
}
