package org.recency.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.recency.assay.Assay;
import org.recency.assay.Assays;
import org.recency.assay.Calibration;
import org.recency.assay.CurveModel;
import org.recency.numeric.Vectors;
import org.recency.survey.Design;
import org.recency.table.Column;
import org.recency.table.Table;

/** The estimator of Bannick et al. (2023). */
class EnhancedTest {
  private static final double YEAR = 365.25;
  private static final Table PRIOR =
      Surveys.read(Surveys.ROOT.resolve("tests/reference/prior_tests.csv"));
  private static final int POSITIVES = PRIOR.rows();
  private static final Table SURVEY = survey();

  /** A curve that falls in a straight line from 1 to 0 over a year: its area to t is t - t^2/2. */
  private static final Assay LINE =
      Assays.tabulated(new double[] {0, YEAR, 2 * YEAR}, new double[] {1, 0, 0}, 0, 0.02, 0, 2);

  private static Table survey() {
    Table padded =
        PRIOR.take(IntStream.range(0, 5000).map(row -> row < POSITIVES ? row : -1).toArray());
    return Table.of(
        Column.ofFlags(
            "hiv", IntStream.range(0, 5000).mapToDouble(row -> row < POSITIVES ? 1 : 0).toArray()),
        Column.ofNumbers("weight", Vectors.filled(5000, 1)),
        padded.column("ri").named("recent"),
        padded.column("deltai").named("prior_test_positive"),
        Column.ofNumbers("prior_test_days", Vectors.scaled(padded.column("ti").numbers(), YEAR)));
  }

  private static IncidenceAnalysis enhanced(Assay assay) {
    return IncidenceAnalysis.of(Method.ENHANCED).assay(assay);
  }

  private static Assay fitted(CurveModel model) {
    return new Calibration()
        .columns(Map.of("years_infected", "ui", "recent", "ri"))
        .model(model)
        .fit(Surveys.read(Surveys.ROOT.resolve("tests/reference/calibration.csv")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cubic", "log", "recent-tests", "old-tests"})
  void referenceCasesHoldWithinTheErrorOfTheirDailyGrid(String name) {
    Assay assay =
        name.equals("log")
            ? fitted(CurveModel.LOG_QUADRATIC).withFrr(0, 0)
            : fitted(CurveModel.CUBIC).withFrr(0.014, 0.003);
    double[] days = SURVEY.column("prior_test_days").numbers();
    Table data =
        name.equals("old-tests")
            ? Surveys.changed(
                SURVEY, "prior_test_days", row -> days[row] > 2 * YEAR ? days[row] : Double.NaN)
            : SURVEY;
    IncidenceEstimate estimate =
        enhanced(assay).priorTestsWithinCutoff(name.equals("recent-tests")).run(data).get(0);
    JsonNode values = Surveys.expected("enhanced-" + name).get("values");
    assertThat(estimate.incidence()).isCloseTo(values.get("est").asDouble(), withinPercentage(0.5));
    assertThat(estimate.stdError())
        .isCloseTo(Math.sqrt(values.get("var").asDouble()), withinPercentage(1));
    Map.of(
            Measure.N_RECENT,
            "n_r_pt",
            Measure.N_ASSAY_RECENT,
            "n_r",
            Measure.N_ADDED,
            "n_r_add",
            Measure.N_REMOVED,
            "n_r_remove")
        .forEach(
            (measure, key) ->
                assertThat(estimate.get(measure)).isEqualTo(values.get(key).asDouble()));
  }

  @Test
  void aSmallSurveyByHand() {
    Table data =
        Surveys.of(
            "hiv recent prior_test_days prior_test_positive",
            "0 NA NA NA",
            "0 NA 30 0",
            "1 0 182.625 0",
            "1 1 1095.75 1",
            "1 1 1095.75 0",
            "1 1 NA NA",
            "1 NA 30 0");
    IncidenceEstimate estimate = enhanced(LINE).run(data).get(0);
    double duration = 0.5 - 0.04 + (0.125 + 0.02 * 6) / 4;
    assertThat(estimate.incidence())
        .isCloseTo((3 - 0.02 * 2) / (2 * 0.8 * duration), within(1e-12));
    assertThat(estimate.get(Measure.MDRI_DAYS)).isCloseTo((0.5 + 0.125 / 4) * YEAR, within(1e-9));
    assertThat(estimate.get(Measure.SHADOW_DAYS))
        .isCloseTo((1 / 6.0 - 0.04 + (0.125 / 3 + 0.02 * 9) / 4) / duration * YEAR, within(1e-9));
    assertThat(estimate.stdError()).isPositive();
  }

  @Test
  void withoutPriorTestsItIsTheAdjustedEstimator() {
    Assay assay = fitted(CurveModel.CUBIC).withFrr(0.014, 0.003);
    Table data = Surveys.changed(SURVEY, "prior_test_days", row -> Double.NaN);
    IncidenceEstimate actual = enhanced(assay).run(data).get(0);
    IncidenceEstimate expected =
        IncidenceAnalysis.of(Method.ADJUSTED).assay(assay).run(data).get(0);
    assertThat(
            new double[] {
              actual.incidence(), actual.stdError(), actual.upper(), actual.get(Measure.FRR)
            })
        .containsExactly(
            new double[] {expected.incidence(), expected.stdError(), expected.upper(), 0.014},
            within(1e-14));
  }

  @Test
  void withEveryoneTestedAtTheCutoffItIsACohort() {
    double[] recent = SURVEY.column("recent").numbers();
    IntPredicate infectedSince = row -> row < POSITIVES && (recent[row] == 1 || row % 10 == 0);
    Table data =
        Surveys.changed(
            Surveys.changed(SURVEY, "prior_test_days", row -> 2 * YEAR),
            "prior_test_positive",
            row -> infectedSince.test(row) ? 0 : 1);
    IncidenceEstimate estimate = enhanced(fitted(CurveModel.CUBIC).withFrr(0, 0)).run(data).get(0);
    assertThat(estimate.incidence())
        .isCloseTo(
            IntStream.range(0, 5000).filter(infectedSince).count() / (2.0 * (5000 - POSITIVES)),
            within(1e-14));
    assertThat(estimate.stdError()).isCloseTo(estimate.stdErrorSampling(), within(1e-14));
  }

  @Test
  void untestedPositivesChangeTheErrorAndNotTheEstimate() {
    double[] recent = SURVEY.column("recent").numbers();
    Table twice = SURVEY.take(IntStream.range(0, 10000).map(row -> row % 5000).toArray());
    IncidenceEstimate whole = enhanced(LINE).run(SURVEY).get(0);
    IncidenceEstimate half =
        enhanced(LINE)
            .run(Surveys.changed(twice, "recent", row -> row < 5000 ? recent[row] : Double.NaN))
            .get(0);
    assertThat(half.incidence()).isCloseTo(whole.incidence(), within(1e-14));
    double fromPrevalence =
        Math.pow(whole.incidence(), 2) * (1.0 / POSITIVES + 1.0 / (5000 - POSITIVES));
    assertThat(Math.pow(half.stdError(), 2))
        .isCloseTo(Math.pow(whole.stdError(), 2) - fromPrevalence / 2, withinPercentage(1e-8));
  }

  @Test
  void timesInYearsAndResultsTheWrongWayRoundGetANote() {
    double[] days = SURVEY.column("prior_test_days").numbers();
    double[] positive = SURVEY.column("prior_test_positive").numbers();
    Function<Table, String> notes =
        data ->
            String.join(" ", enhanced(Assays.gamma(101, 194, 0, 0.014, 0, 2)).run(data).notes());
    assertThat(notes.apply(SURVEY)).doesNotContain("give days", "too high");
    assertThat(notes.apply(Surveys.changed(SURVEY, "prior_test_days", row -> days[row] / YEAR)))
        .contains("give days");
    assertThat(
            notes.apply(Surveys.changed(SURVEY, "prior_test_positive", row -> 1 - positive[row])))
        .contains("too high");
    assertThat(
            notes.apply(
                Surveys.changed(
                    SURVEY, "prior_test_positive", row -> positive[row] == 0 ? 0 : Double.NaN)))
        .contains("too high");
  }

  @Test
  void theLinearizedErrorIsNearTheAnalyticOne() {
    IncidenceAnalysis analysis = enhanced(fitted(CurveModel.CUBIC).withFrr(0.014, 0.003));
    double analytic = analysis.run(SURVEY).get(0).stdError();
    double linearized = analysis.design(Design.weighted("weight")).run(SURVEY).get(0).stdError();
    assertThat(linearized / analytic).isCloseTo(0.005553 / 0.005533, within(5e-4));
  }
}
