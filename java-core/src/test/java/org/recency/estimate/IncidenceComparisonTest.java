package org.recency.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.recency.estimate.ComparisonInterval.AUTO;
import static org.recency.estimate.ComparisonInterval.SCORE;
import static org.recency.estimate.ComparisonInterval.WALD;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.recency.assay.Assay;
import org.recency.survey.Design;
import org.recency.table.Column;
import org.recency.table.Table;

class IncidenceComparisonTest {
  private static final Assay ASSAY = Assay.of(200, 10, 0.01, 0.002, 2);
  private static final Counts FIRST = new Counts(5000, 1000, 1000, 100, 1.1, 1.2);
  private static final Counts SECOND = new Counts(5000, 1000, 950, 70, 1.1, 1.2);

  private static IncidenceEstimates estimates(Assay assay, Counts... surveys) {
    return Counts.estimateAll(List.of(surveys), Method.ADJUSTED, assay, Interval.SCORE, 0.95);
  }

  private static IncidenceComparison pair(Assay assay, Counts first, Counts second) {
    return IncidenceComparisons.allPairs(estimates(assay, first, second)).pairs().get(0);
  }

  /** The expected values are those of inctools, commit 4877c42. */
  @Test
  void reproducesThePublishedDifference() {
    IncidenceComparison between =
        IncidenceComparisons.between(estimates(ASSAY, FIRST), estimates(ASSAY, SECOND))
            .pairs()
            .get(0);
    for (IncidenceComparison pair : List.of(between, pair(ASSAY, FIRST, SECOND))) {
      Contrast difference = pair.difference(AUTO, 0.95);
      assertThat(difference.estimate()).isCloseTo(0.0124703, within(5e-8));
      assertThat(difference.stdError() / difference.estimate()).isCloseTo(0.554378, within(5e-7));
      assertThat(difference.pValue()).isCloseTo(0.0712588, within(5e-8));
    }
  }

  @Test
  void aSharedMdriCancelsFromTheRatio() {
    Counts first = Counts.of(5000, 1000, 100);
    Counts second = Counts.of(4000, 500, 50);
    double sampling = 1 / 100.0 + 1 / 4000.0 + 1 / 50.0 + 1 / 3500.0;
    IncidenceEstimates one = estimates(Assay.of(200, 40, 0, 0, 2), first);
    IncidenceEstimates two = estimates(Assay.of(200, 40, 0, 0, 2), second);

    Contrast shared = IncidenceComparisons.between(one, two).pairs().get(0).ratio(WALD, 0.95);
    Contrast separate =
        IncidenceComparisons.between(one, two, AssaySharing.NONE).pairs().get(0).ratio(WALD, 0.95);

    assertThat(shared.estimate()).isCloseTo(1.75, within(1e-12));
    assertThat(shared.upper())
        .isCloseTo(1.75 * Math.exp(1.959964 * Math.sqrt(sampling)), within(1e-6));
    assertThat(separate.stdError()).isCloseTo(1.75 * Math.sqrt(sampling + 0.08), within(1e-12));
  }

  @Test
  void surveysWithTheirOwnFrrShareOnlyTheMdri() {
    IncidenceEstimates one = estimates(ASSAY, FIRST);
    IncidenceEstimates two = estimates(ASSAY.withFrr(0.02, 0.004), SECOND);
    double year = 365.25;
    double covariance =
        one.get(0).incidence()
            * 10
            / (200 - 0.02 * year)
            * two.get(0).incidence()
            * 10
            / (200 - 0.04 * year);
    double variance =
        Math.pow(one.get(0).stdError(), 2) + Math.pow(two.get(0).stdError(), 2) - 2 * covariance;

    IncidenceComparisons comparisons = IncidenceComparisons.between(one, two);

    assertThat(comparisons.pairs().get(0).difference(WALD, 0.95).stdError())
        .isCloseTo(Math.sqrt(variance), withinPercentage(1e-8));
    assertThat(comparisons.notes().get(0)).contains("but not that of the FRR");
    assertThatThrownBy(() -> IncidenceComparisons.between(one, two, AssaySharing.ALL))
        .hasMessageContaining("differ in their FRR");
  }

  @Test
  void warnsWhenTwoUnweightedSurveysSeemToBeOne() {
    IncidenceEstimates adjusted =
        IncidenceAnalysis.of(Method.ADJUSTED).assay(ASSAY).run(Surveys.EXAMPLE);
    IncidenceEstimates snapshot =
        IncidenceAnalysis.of(Method.SNAPSHOT).assay(ASSAY).run(Surveys.EXAMPLE);
    assertThat(IncidenceComparisons.between(adjusted, snapshot).notes())
        .anyMatch(note -> note.contains("If they are the same people"));
  }

  @Test
  void moverCombinesTheLimitsOnTheSidesThatFaceEachOther() {
    Mover mover =
        new Mover(
            new Mover.Rate(0.8, z -> new Bounds(0.6918, 0.8770)),
            new Mover.Rate(0.6, z -> new Bounds(0.4905, 0.7004)),
            0);
    assertThat(mover.difference(1.96).lower())
        .isCloseTo(0.2 - Math.hypot(0.1082, 0.1004), within(1e-12));
    assertThat(mover.difference(1.96).upper())
        .isCloseTo(0.2 + Math.hypot(0.0770, 0.1095), within(1e-12));
    double low = mover.ratio(1.96).lower();
    assertThat(0.8 - low * 0.6).isCloseTo(Math.hypot(0.1082, low * 0.1004), within(1e-12));
    double high = mover.ratio(1.96).upper();
    assertThat(high * 0.6 - 0.8).isCloseTo(Math.hypot(0.0770, high * 0.1095), within(1e-12));
  }

  @Test
  void aSmallGroupWithNoRecentsIsNotDeclaredDifferent() {
    // At the large group's incidence the small one expects 1.5 recents.
    IncidenceComparison pair =
        pair(Assay.of(130, 6, 0, 0, 2), Counts.of(500, 50, 0), Counts.of(10_000, 1000, 30));
    assertThat(pair.difference(WALD, 0.95).pValue()).isLessThan(1e-6);
    assertThat(pair.notes(WALD)).singleElement().asString().contains("can mislead");
    assertThat(pair.difference(AUTO, 0.95).pValue()).isCloseTo(Math.exp(-1.5), within(0.03));
    assertThat(pair.ratio(AUTO, 0.95).lower()).isZero();
    assertThat(pair.ratio(AUTO, 0.95).upper()).isBetween(2.0, 3.0);
  }

  @Property(tries = 100, seed = "2")
  void scoreIntervalsAgreeWithTheirPValuesAndMirrorWhenSwapped(
      @ForAll @IntRange(max = 40) int first, @ForAll @IntRange(max = 40) int second) {
    Counts one = Counts.of(3000, 400, first);
    Counts two = Counts.of(5000, 600, second);
    Contrast difference = pair(ASSAY, one, two).difference(SCORE, 0.9);
    Contrast ratio = pair(ASSAY, one, two).ratio(SCORE, 0.9);
    if (first >= 4 && second >= 6) {
      assertThat(difference.estimate()).isBetween(difference.lower(), difference.upper());
    }
    assertThat(difference.pValue() < 0.1).isEqualTo(difference.lower() * difference.upper() > 0);
    assertThat(ratio.pValue() < 0.1).isEqualTo(ratio.lower() > 1 || ratio.upper() < 1);
    assertThat(pair(ASSAY, two, one).difference(SCORE, 0.9).upper())
        .isCloseTo(-difference.lower(), within(1e-15));
    assertThat(1 / pair(ASSAY, two, one).ratio(SCORE, 0.9).upper())
        .isCloseTo(ratio.lower(), within(1e-12));
  }

  @Test
  void theDifferenceBetweenGroupsHasTheLinearizedVarianceOfTheirClusters() {
    // Each cluster has, of each sex, 100 negatives and 20 positives, of whom these are recent.
    int[][] recents = {{2, 6, 10, 14}, {1, 4, 5, 10}};
    int rows = 2 * 4 * 120;
    double[] sex = new double[rows];
    double[] cluster = new double[rows];
    double[] hiv = new double[rows];
    double[] recent = new double[rows];
    for (int row = 0; row < rows; row++) {
      int s = row / 480;
      int c = row / 120 % 4;
      sex[row] = s;
      cluster[row] = c;
      hiv[row] = row % 120 < 20 ? 1 : 0;
      recent[row] = row % 120 < recents[s][c] ? 1 : 0;
    }
    IncidenceEstimates estimates =
        IncidenceAnalysis.of(Method.ADJUSTED)
            .assay(Assay.of(365.25, 0, 0, 0, 2))
            .design(Design.simple().withClusters("cluster"))
            .by("sex")
            .run(
                Table.of(
                    Column.ofIntegers("sex", sex),
                    Column.ofIntegers("cluster", cluster),
                    Column.ofFlags("hiv", hiv),
                    Column.ofFlags("recent", recent)));

    // The paired t test of the clusters' differences 1, 2, 5 and 4, as R's t.test gives it.
    for (IncidenceComparisons comparisons :
        List.of(
            IncidenceComparisons.against(estimates, "1"),
            IncidenceComparisons.betweenRows(estimates.select(0), estimates.select(1)))) {
      Contrast difference = comparisons.pairs().get(0).difference(WALD, 0.95);
      assertThat(difference.lower()).isCloseTo(0.0009483728, within(1e-9));
      assertThat(difference.pValue()).isCloseTo(0.04620509, within(1e-8));
    }
  }
}
