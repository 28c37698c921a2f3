package org.recency.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.recency.prepare.Surveys.cells;
import static org.recency.prepare.Surveys.table;

import org.junit.jupiter.api.Test;
import org.recency.prepare.AlgorithmSteps.Step;
import org.recency.table.Column;
import org.recency.table.Table;

class DerivedVariablesTest {
  private static final Table RAW =
      table(
          """
          hiv | optical_density | viral_load | efv          | dtg | reported_treatment | reported_diagnosis
          1   | 1.5             | 1000       | not detected | 0   | .                  | no
          1   | 1.51            | 999        | detected     | .   | no                 | no
          1   | 0.4             | TND        | .            | .   | yes                | yes
          1   | 0.4             | < 2000     | not detected | 0   | yes                | yes
          1   | .               | <40        | .            | .   | .                  | no
          1   | 0.9             | 52000      | not detected | 1   | .                  | .
          1   | 4               | .          | not detected | .   | .                  | .
          0   | 0.1             | .          | .            | .   | .                  | .
          .   | .               | .          | .            | .   | .                  | .
          """);

  private static SurveyPreparation raw() {
    return SurveyPreparation.of(RAW).column("arv", "efv", "dtg");
  }

  @Test
  void appliesEachRule() {
    PreparedSurvey survey = raw().prepare();
    assertThat(cells(survey.table(), "recent")).isEqualTo("1 0 1 1 . 1 0 . .");
    assertThat(cells(survey.table(), "low_viral")).isEqualTo("0 1 1 . 1 0 . . .");
    assertThat(cells(survey.table(), "treated")).isEqualTo("0 1 1 0 0 1 . . .");
    assertThat(cells(survey.table(), "undiagnosed")).isEqualTo("1 0 0 0 1 0 . . .");
    assertThat(String.join("\n", survey.notes()))
        .contains("does not settle the threshold of 1000 in 1 row", "\"< 2000\" in row 4")
        .contains("HIV-negative person in 1 row");
  }

  @Test
  void countsEachStepAmongThoseWhoPassedTheLast() {
    assertThat(raw().steps().steps())
        .containsExactly(
            new Step("HIV positive", 9, 7, 1, 1),
            new Step("optical density of 1.5 or less", 7, 4, 2, 1),
            new Step("viral load of 1000 or more", 4, 2, 1, 1),
            new Step("not treated", 2, 1, 1, 0),
            new Step("undiagnosed", 1, 1, 0, 0))
        .isEqualTo(raw().prepare().steps());
  }

  @Test
  void newThresholdsReplaceTheFlagsOfAPreparedSurvey() {
    Table again =
        SurveyPreparation.of(raw().prepare().table())
            .maxOpticalDensity(0.5)
            .viralLoadThreshold(2000)
            .prepare()
            .table();
    assertThat(cells(again, "recent")).isEqualTo("0 0 1 1 . 0 0 . .");
    assertThat(cells(again, "low_viral")).isEqualTo("1 1 1 1 1 0 . . .");
    assertThat(again.names()).doesNotHaveDuplicates();
  }

  @Test
  void screeningLeavesThoseWithoutAnAssayResultUntested() {
    assertThat(cells(raw().screenBy("low_viral").prepare().table(), "recent"))
        .isEqualTo("1 0 0 . . 1 0 . .");
    assertThat(cells(raw().screenBy("low_viral", "treated").prepare().table(), "recent"))
        .isEqualTo("1 0 0 . . 0 0 . .");
  }

  @Test
  void aDensityStoredAsAFloatMeetsItsThreshold() {
    Table data = Table.of(Column.ofNumbers("hiv", 1), Column.ofNumbers("optical_density", 0.8f));
    assertThat(cells(SurveyPreparation.of(data).maxOpticalDensity(0.8).prepare().table(), "recent"))
        .isEqualTo("1");
  }

  @Test
  void makesTimesFromDatesAndCountsThoseThatCannotBe() {
    PreparedSurvey survey =
        SurveyPreparation.of(
                table(
                    """
                    hiv | interview_date | y    | m  | prior_test_date
                    1   | 2021-02-01     | 2021 | 1  | 2020-02-01
                    1   | 2020-07-02     | 2019 | 98 | 2021-01-01
                    1   | .              | 2019 | 4  | .
                    """))
            .column("last_test_date", "y", "m")
            .missingCodes("m", "98")
            .prepare();
    assertThat(cells(survey.table(), "days_since_test")).isEqualTo("16 366 .");
    assertThat(cells(survey.table(), "prior_test_days")).isEqualTo("366 . .");
    assertThat(String.join("\n", survey.notes()))
        .contains("after the interview in 1 row", "no interview date in 1 row");
  }

  @Test
  void refusesValuesInTheWrongUnit() {
    assertThatThrownBy(() -> prepare("hiv|viral_load\n1|2.3\n1|5.1\n1|TND"))
        .hasMessageContainingAll("row 2: 5.1", "logarithms");
    assertThatThrownBy(() -> prepare("hiv|optical_density\n1|-9"))
        .hasMessageContaining("-9 is no normalised optical density");
    assertThatThrownBy(() -> prepare("hiv|optical_density\n1|99"))
        .hasMessageContaining("`missing_codes`");
    assertThatThrownBy(() -> raw().viralLoadThreshold(3)).hasMessageContaining("logarithm");
  }

  @Test
  void aProgramsDayZeroIsNoDateOfATest() {
    PreparedSurvey survey =
        SurveyPreparation.of(
                table(
                    """
                    hiv | interview_date | last_test_date
                    1   | 1986-01-01     | 1985-01-01
                    1   | 2016-03-21     | 1900-01-01
                    1   | 2016-03-21     | 01jan1960
                    1   | 2016-03-21     | 1970-01-01"""))
            .prepare();
    assertThat(cells(survey.table(), "days_since_test")).isEqualTo("365 . . .");
    assertThat(survey.notes()).anyMatch(note -> note.contains("began in 1985 in 3 rows"));
  }

  @Test
  void measurementsNamedAsAFlagGetTheRightName() {
    Table data = table("hiv|odn\n1|0.4\n1|0.9\n1|1.7\n1|2.2\n1|3.1\n1|4");
    assertThatThrownBy(() -> SurveyPreparation.of(data).column("recent", "odn").prepare())
        .hasMessageContainingAll("0.4 is not a flag", "optical_density=odn");
  }

  @Test
  void refusesAnArgumentThatCouldHaveNoEffect() {
    Table flags = table("hiv|recent|tested\n1|1|2020");
    assertThatThrownBy(() -> SurveyPreparation.of(flags).maxOpticalDensity(2).prepare())
        .hasMessageContaining("no column \"optical_density\"");
    assertThatThrownBy(() -> SurveyPreparation.of(flags).screenBy("treated").prepare())
        .hasMessageContaining("no column \"treated\"");
    assertThatThrownBy(
            () -> SurveyPreparation.of(flags).column("last_test_date", "tested").prepare())
        .hasMessageContaining("no column \"interview_date\"");
    assertThatThrownBy(() -> SurveyPreparation.of(flags).column("viral_lod", "x"))
        .hasMessageContaining("Did you mean \"viral_load\"?");
  }

  private static PreparedSurvey prepare(String text) {
    return SurveyPreparation.of(table(text)).prepare();
  }
}
