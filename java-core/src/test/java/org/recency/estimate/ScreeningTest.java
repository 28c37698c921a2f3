package org.recency.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.recency.assay.Assay;
import org.recency.assay.Assays;
import org.recency.survey.Design;
import org.recency.table.Table;

class ScreeningTest {
  /**
   * Ten negatives; four screened in, of whom three tested and one recent; three out; one unknown.
   */
  private static final Table SURVEY =
      Surveys.of(
          "hiv recent undiagnosed low_viral treated weight",
          "0 NA NA NA NA 10",
          "1 1 1 0 0 1",
          "1 0 1 0 0 2",
          "1 NA 1 0 0 1",
          "1 1 0 0 0 1",
          "1 1 NA 1 0 2",
          "1 0 1 NA 0 1");

  private static double incidence(IncidenceAnalysis analysis) {
    return analysis.design(Design.weighted("weight")).run(SURVEY).get(0).incidence();
  }

  @Test
  void historicalAndNaiveEstimatesFollowEquation3() {
    double recentAndIn = 1 / 3.0 * 4 / 17;
    double prevalence = 8 / 18.0;
    assertThat(incidence(IncidenceAnalysis.of(Method.HISTORICAL)))
        .isCloseTo(recentAndIn / ((1 - prevalence) * 130 / 365), within(1e-14));
    assertThat(incidence(IncidenceAnalysis.of(Method.NAIVE).assay(Assay.of(134, 0, 0.01, 0, 2))))
        .isCloseTo(
            (recentAndIn - 0.01 * prevalence) / ((1 - prevalence) * (134 / 365.0 - 0.02)),
            within(1e-14));
    assertThat(
            incidence(
                IncidenceAnalysis.of(Method.HISTORICAL)
                    .screening(Screening.RITA2)
                    .assay(Assay.of(153, 0, 0.01, 0, 2))))
        .isCloseTo(2 / 4.0 * 5 / 17 / ((1 - prevalence) * 153 / 365), within(1e-14));
  }

  @Test
  void whatIsLeftOutIsCounted() {
    assertThat(IncidenceAnalysis.of(Method.HISTORICAL).run(SURVEY).notes())
        .containsExactly(
            "Left out of the share screened in: 1 row of positives not known to be screened in or out.",
            "Left out of the share recent: 1 row of screened-in people with no assay result.",
            "Of the positives who could be screened in, 25% lack the viral load, or the diagnosis or treatment status. The estimate may be too low by up to that share.");
  }

  @Test
  void withoutViralLoadsThereIsNoEstimate() {
    IncidenceEstimate estimate =
        IncidenceAnalysis.of(Method.RITA3)
            .run(Surveys.changed(Surveys.EXAMPLE, "low_viral", row -> Double.NaN))
            .get(0);
    assertThat(estimate.incidence()).isNaN();
    assertThat(estimate.notes()).singleElement().asString().contains("lacks the viral load");
  }

  @Test
  void theDefaultTimeToDiagnosisComesWithItsWarningUnlessItIsChosen() {
    IncidenceAnalysis analysis = IncidenceAnalysis.of(Method.RITA3);
    assertThat(analysis.run(Surveys.EXAMPLE).provenance().notes())
        .singleElement()
        .asString()
        .contains("understates");
    assertThat(
            analysis
                .diagnosisSource(DiagnosisSource.UNDIAGNOSED)
                .run(Surveys.EXAMPLE)
                .provenance()
                .notes())
        .isEmpty();
  }

  @Test
  void sensitivityIsTheEstimateUnderTheScaledCurve() {
    double[] undiagnosed = SurvivalCurves.exponential(400, 730);
    double[] changes = {-1, -0.2, 0, 1};
    Table table =
        IncidenceAnalysis.of(Method.RITA3)
            .diagnosisCurve(undiagnosed)
            .screeningCurves(Surveys.EXAMPLE)
            .sensitivity(changes);
    double[] expected =
        Arrays.stream(changes)
            .map(
                change ->
                    IncidenceAnalysis.of(Method.RITA3)
                        .diagnosisCurve(
                            Arrays.stream(undiagnosed)
                                .map(in -> 1 - Math.min(1, (1 - in) * (1 + change)))
                                .toArray())
                        .run(Surveys.EXAMPLE)
                        .get(0)
                        .incidence())
            .toArray();
    assertThat(table.column("incidence").numbers())
        .containsExactly(expected, within(1e-14))
        .isSorted();
    assertThat(table.column("relative_change").numbers()[3])
        .isCloseTo(expected[3] / expected[2] - 1, within(1e-12));
  }

  @Test
  void theCurvesHaveTheEstimatesDurationsAsTheirAreas() {
    Surveys.everyEstimator(Assays.lagAvidity()).values().stream()
        .skip(5)
        .forEach(
            analysis -> {
              IncidenceEstimate men =
                  analysis.design(Design.weighted("weight")).by("sex").run(Surveys.EXAMPLE).get(1);
              Table curves = analysis.screeningCurves(Surveys.EXAMPLE).toTable();
              assertThat(Arrays.stream(curves.column("combined").numbers(), 730, 1460).sum())
                  .isCloseTo(men.get(Measure.MDRI_DAYS), within(1e-9));
              assertThat(Arrays.stream(curves.column("screened_in").numbers(), 730, 1460).sum())
                  .isCloseTo(men.get(Measure.SCREENED_IN_DAYS), within(1e-9));
            });
  }
}
