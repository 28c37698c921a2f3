package org.recency.assay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.recency.assay.Studies.SYNTHETIC;
import static org.recency.assay.Studies.assertRefused;
import static org.recency.assay.Studies.calibration;
import static org.recency.assay.Studies.ofOneSampleEach;
import static org.recency.assay.Studies.summary;
import static org.recency.assay.Studies.withCell;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.recency.Progress;
import org.recency.table.Column;
import org.recency.table.Table;

class CalibrationRefusalsTest {
  private static final double[] DAYS = {20, 50, 90, 140, 200, 300, 450, 600};

  @ParameterizedTest
  @EnumSource(Link.class)
  void separation(Link link) {
    Table complete = ofOneSampleEach(DAYS, 1, 1, 1, 1, 0, 0, 0, 0);
    Table tied = withCell(complete, "days_infected", 4, 140);
    for (Correlation correlation : Correlation.values()) {
      for (CurveModel model : List.of(CurveModel.LOG_LINEAR, CurveModel.CUBIC)) {
        Calibration calibration =
            new Calibration().model(model).link(link).correlation(correlation);

        assertRefused(() -> calibration.fit(complete), "separates", "fewer terms");
        assertRefused(() -> calibration.fit(tied), "separates", "fewer terms");
      }
    }
  }

  @Test
  void aCodeForUnknownIsNotTakenForALowResult() {
    Table scores = SYNTHETIC.with(SYNTHETIC.column("ri").named("score"));
    Calibration rule =
        new Calibration()
            .columns(Map.of("Years-Infected", "ui"))
            .recentIf(RecencyRule.of("score > 0.5"));

    assertRefused(() -> rule.fit(Studies.withCell(scores, "score", 4, -9)), "row 5: -9", "unknown");
    assertThat(Studies.summary(rule.fit(Studies.withCell(scores, "score", 4, -1.3)), "n_samples"))
        .isEqualTo(SYNTHETIC.rows());
  }

  @Test
  void oneResultOnly() {
    assertRefused(
        () -> new Calibration().fit(ofOneSampleEach(DAYS, new double[8])),
        "None of the 8 samples is recent");
  }

  @Test
  void tooFewPeople() {
    Table table =
        ofOneSampleEach(DAYS, 1, 0, 1, 1, 0, 1, 0, 0)
            .with(Column.ofIntegers("id", 1, 1, 2, 2, 3, 3, 4, 4));

    assertRefused(() -> new Calibration().fit(table), "4 terms", "4 people", "Add data");
  }

  @Test
  void tooFewDistinctDurations() {
    Table table =
        ofOneSampleEach(new double[] {50, 50, 50, 50, 400, 400, 400, 400}, 1, 1, 1, 0, 1, 0, 0, 0);

    assertRefused(() -> new Calibration().fit(table), "Term 3", "distinct durations");
    assertRefused(() -> new Calibration().model(CurveModel.SPLINE).fit(table), "`spline_df`");
  }

  @Test
  void aZeroDurationUnderALogModelOnly() {
    Table table = withCell(SYNTHETIC, "ui", 6, 0);

    assertRefused(
        () -> calibration().model(CurveModel.LOG_CUBIC).fit(table),
        "\"ui\", row 7",
        "no logarithm",
        "\"cubic\"");
    assertThat(summary(calibration().fit(table), "n_samples")).isEqualTo(table.rows());
  }

  @ParameterizedTest
  @CsvSource({
    "ui, -1, not a duration",
    "ui, 400, not a duration",
    "id, NaN, is missing",
    "ri, 2, 2"
  })
  void aBadCell(String column, double value, String problem) {
    assertRefused(
        () -> calibration().fit(withCell(SYNTHETIC, column, 2, value)),
        "\"" + column + "\", row 3",
        problem);
  }

  @Test
  void yearsGivenAsDays() {
    assertRefused(
        () ->
            new Calibration().columns(Map.of("days_infected", "ui", "recent", "ri")).fit(SYNTHETIC),
        "`years_infected`");
  }

  @Test
  void resultsCodedTheWrongWayRound() {
    assertRefused(
        () ->
            new Calibration()
                .columns(Map.of("years_infected", "ui"))
                .recentIf(RecencyRule.of("ri < 1"))
                .fit(SYNTHETIC),
        "cannot tell recent infections from old ones",
        "1 means recent");
  }

  @Test
  void columnsThatAreMissingOrInConflict() {
    assertRefused(
        () -> new Calibration().fit(SYNTHETIC), "no column \"days_infected\"", "`columns`");
    assertRefused(
        () -> new Calibration().columns(Map.of("days", "ui")).fit(SYNTHETIC),
        "`columns` names \"days\"");
    assertRefused(
        () -> calibration().recentIf(RecencyRule.of("ri > 0")).fit(SYNTHETIC), "give one");
    assertRefused(() -> calibration().fit(SYNTHETIC.take(new int[0])), "No row of `data`");
  }

  @Test
  void aBootstrapThatOftenFails() {
    Table table = ofOneSampleEach(DAYS, 1, 1, 1, 0, 1, 0, 0, 0);

    assertRefused(
        () ->
            new Calibration()
                .model(CurveModel.LOG_LINEAR)
                .bootstrap(50, 1, Progress.NONE)
                .fit(table),
        "of the 50 bootstrap samples");
  }

  @Test
  void termsThatAreShortOrMalformed() {
    Column days = Column.ofNumbers("days", 0, 731);
    Column one = Column.ofNumbers("one", 1, 1);

    assertRefused(
        () -> calibration().terms(TabulatedBasis.of(Table.of(days, one))).fit(SYNTHETIC),
        "`terms` must run",
        "2932");
    assertRefused(() -> TabulatedBasis.of(Table.of(days)), "a column for each term");
    assertRefused(() -> TabulatedBasis.of(Table.of(days, one, one)), "same name");
    assertRefused(
        () -> TabulatedBasis.of(Table.of(Column.ofNumbers("days", 9, 3), one)),
        "row 2",
        "out of order");
    assertRefused(
        () ->
            TabulatedBasis.of(Table.of(days, Column.ofNumbers("log", Double.NEGATIVE_INFINITY, 6))),
        "\"log\", row 1");
  }

  @Test
  void badOptions() {
    assertRefused(() -> calibration().maxDays(2), "`max_days` is 2");
    assertRefused(() -> calibration().cutoffYears(730), "`cutoff_years` is 730");
    assertRefused(() -> calibration().level(95), "`level` is 95");
    assertRefused(() -> calibration().bootstrap(10, 1, Progress.NONE), "`bootstrap` is 10");
    assertRefused(() -> FalseRecentRate.ofCounts(5, 4), "`frr_recent` is 5");
    assertRefused(() -> FalseRecentRate.of(1.4, 0), "1.4% is 0.014");
  }
}
