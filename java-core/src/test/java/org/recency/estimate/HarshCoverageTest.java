package org.recency.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.recency.assay.Assay;
import org.recency.assay.Assays;
import org.recency.survey.Design;
import org.recency.table.Table;

/**
 * The score interval's coverage under designs that strain it, for docs/methods.md. The assay is
 * known exactly, so that its error cannot hide a fault in the sampling part.
 */
class HarshCoverageTest {
  private static final int SURVEYS = Integer.getInteger("recency.surveys", 500);
  private static final double INCIDENCE = 0.02;
  private static final Assay KNOWN = Assays.lagAvidity(0, Assays.LAG_FRR, 0, 2);

  @ParameterizedTest
  @EnumSource
  void theScoreIntervalHoldsItsLevel(HarshSurvey design) {
    List<IncidenceAnalysis> analyses =
        List.of(
            IncidenceAnalysis.of(Method.ADJUSTED),
            IncidenceAnalysis.of(Method.RITA3).diagnosisSource(DiagnosisSource.NEGATIVE));
    analyses.forEach(
        analysis ->
            analysis
                .assay(KNOWN)
                .design(Design.weighted("weight").withClusters("cluster"))
                .domain("in_group"));
    double[] percent = new double[analyses.size()];
    double recents = 0;
    for (int seed = 0; seed < SURVEYS; seed++) {
      Table survey = design.draw(2000, INCIDENCE, new SplittableRandom(seed));
      for (int i = 0; i < percent.length; i++) {
        IncidenceEstimate estimate = analyses.get(i).run(survey).get(0);
        boolean covers = estimate.lower() <= INCIDENCE && INCIDENCE <= estimate.upper();
        percent[i] += covers ? 100.0 / SURVEYS : 0;
        recents += i == 0 ? estimate.get(Measure.N_RECENT) / SURVEYS : 0;
      }
    }
    System.out.printf(
        "%s, %.0f recents: adjusted %.1f%%, rita3 %.1f%%%n",
        design, recents, percent[0], percent[1]);
    // Skewed counts make the interval err on the safe side, so the range is not symmetric.
    for (double each : percent) {
      assertThat(each).isBetween(93.0, 99.0);
    }
  }
}
