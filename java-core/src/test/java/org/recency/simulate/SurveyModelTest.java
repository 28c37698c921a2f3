package org.recency.simulate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.recency.simulate.Draws.BANGKOK;
import static org.recency.simulate.Draws.assertMean;
import static org.recency.simulate.Draws.many;
import static org.recency.simulate.Draws.truth;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.recency.InputException;
import org.recency.assay.Assay;
import org.recency.plan.Epidemic;
import org.recency.plan.Selection;
import org.recency.plan.Testing;
import org.recency.plan.TestingGaps;
import org.recency.table.Table;

class SurveyModelTest {
  private static final double LONGEST = 0.29 / 0.71 / 0.032;

  private final RandomStream random = RandomStream.of(1);
  private final SurveyModel plain = SurveyModel.of(BANGKOK, truth("2B"), 100_000);

  @Test
  void recentsAreIncidenceTimesMdriPlusFalseRecents() {
    SurveyModel model =
        SurveyModel.of(BANGKOK, TrueAssay.of(Assay.of(130, 0, 0.01, 0, 2)), 200_000);
    double recent = (130 / 365.25 + 0.01 * (LONGEST - 2)) / LONGEST;
    Table people = model.draw(random).toTable();
    assertMean(0.29, people.column("hiv").numbers());
    assertMean(recent, people.column("recent").numbers());
    assertMean(LONGEST / 2 * 365.25, people.column("days_infected").numbers());
    assertEquals(recent, SurveyCounts.of(model).recentShare(), 1e-12);
  }

  @Test
  void countsHaveTheDistributionOfPeopleDrawnTestByTest() {
    Infections falling = new Infections(Epidemic.exponential(0.06, 0.07), 0.29);
    for (Testing testing : Testing.values()) {
      for (TestingGaps gaps : List.of(TestingGaps.exponential(1), TestingGaps.uniform(0.8, 0.3))) {
        SurveyModel model =
            SurveyModel.of(falling, truth("2C"), 100_000)
                .with(new RoutineTesting(new Selection(testing, gaps, 0.6, 0.5), 0.1));
        Table people = model.draw(random).toTable();
        assertMean(SurveyCounts.of(model).prevalence(), people.column("hiv").numbers());
        assertMean(SurveyCounts.of(model).recentShare(), people.column("recent").numbers());
      }
    }
  }

  @Test
  void asManyAreScreenedAsInTable1OfPan() {
    Selection selection =
        new Selection(Testing.STOP_WHEN_POSITIVE, TestingGaps.exponential(1), 0.6, 2);
    SurveyModel model =
        SurveyModel.of(BANGKOK, truth("1A"), 5000).with(new RoutineTesting(selection, 0));
    assertMean(18_750, many(10, () -> (double) model.draw(random).screened()));
  }

  @Test
  void asManyHaveARiskInducedTestAsInTable2OfBannick() {
    PriorTests tests = new PriorTests(0.25, 0, 4, true, 0, 0, 0, Double.POSITIVE_INFINITY);
    assertMean(
        0.633,
        many(
            100_000,
            () -> tests.draw(BANGKOK.drawYearsInfected(random), random).isPresent() ? 1 : 0));
  }

  @Test
  void onlyPositiveResultsAreWithheldOrDenied() {
    PriorTests tests = new PriorTests(1, 1, 1, false, 0, 0.1, 0.2, Double.POSITIVE_INFINITY);
    assertMean(0.9, many(20_000, () -> tests.draw(5, random).isPresent() ? 1 : 0));
    assertMean(
        0.7,
        many(20_000, () -> tests.draw(5, random).filter(t -> t.positive()).isPresent() ? 1 : 0));
    assertTrue(
        IntStream.range(0, 200).noneMatch(i -> tests.draw(0.5, random).orElseThrow().positive()));
  }

  @Test
  void recalledTimesAreNeverInTheFuture() {
    PriorTests tests = new PriorTests(1, 0, 0, false, 365.25, 0, 0, Double.POSITIVE_INFINITY);
    assertMean(
        1 / Math.sqrt(2 * Math.PI),
        many(20_000, () -> tests.draw(5, random).orElseThrow().yearsAgo()));
  }

  @Test
  void diagnosisAndTreatmentFollowTheirCurves() {
    Selection selection =
        new Selection(Testing.STOP_WHEN_POSITIVE, TestingGaps.exponential(0.5), 1, 0);
    Table people =
        plain
            .with(new RoutineTesting(selection, 0.3))
            .with(new Care(200, 0.8, 0.9, 0.02, 0.5))
            .draw(random)
            .toTable();
    double[] undiagnosed = people.column("undiagnosed").numbers();
    double[] treated = people.column("treated").numbers();
    double[] infected = people.column("days_infected").numbers();
    double[] sinceTest = people.column("days_since_test").numbers();
    double[] hiv = people.column("hiv").numbers();
    double[] surprise = new double[hiv.length];
    Arrays.setAll(
        surprise,
        row -> {
          double years = infected[row] / 365.25;
          double aidsFree = Math.exp(-Math.pow(0.086 * years, 2.516));
          return undiagnosed[row] - aidsFree * (0.3 + 0.7 * Math.exp(-0.5 * years));
        });
    assertMean(0, surprise);
    Arrays.setAll(surprise, row -> treated[row] - 0.8 * (1 - Math.exp(-sinceTest[row] / 200)));
    assertMean(0, where(surprise, row -> undiagnosed[row] == 0));
    assertMean(0, where(treated, row -> undiagnosed[row] == 1));
    assertMean(0.9, where(people.column("low_viral").numbers(), row -> treated[row] == 1));
    assertMean(0.02, where(people.column("low_viral").numbers(), row -> treated[row] == 0));
    assertMean(
        0.51,
        where(people.column("recent").numbers(), row -> treated[row] == 1 && infected[row] > 1200));
    assertMean(0.7, where(people.column("ever_tested").numbers(), row -> hiv[row] == 0));
    assertMean(730.5, where(sinceTest, row -> hiv[row] == 0));
  }

  @Test
  void onlyTheWeightedSampleHasThePrevalence() {
    SurveyModel model =
        SurveyModel.of(BANGKOK, truth("2B"), 1000).with(new Clustering(2, 10, 4, 0.5, 0.05, 0.3));
    List<Table> surveys =
        IntStream.range(0, 300).mapToObj(i -> model.draw(random).toTable()).toList();
    // With p in the first stratum, (p + 4 p / 2) / 5 = 0.29.
    assertMean(
        0.75 * 0.29 * 5 / 3, surveys.stream().mapToDouble(s -> total(s, false) / 1000).toArray());
    assertMean(0.29, surveys.stream().mapToDouble(s -> total(s, true) / 2500).toArray());
  }

  @Test
  void clustersHaveTheirDesignEffect() {
    SurveyModel model =
        SurveyModel.of(BANGKOK, truth("2B"), 200).with(new Clustering(1, 4, 1, 1, 0.05, 0));
    assertMean(
        200 * 0.29 * 0.71 * (1 + 49 * 0.05),
        many(2000, () -> Math.pow(total(model.draw(random).toTable(), false) - 58, 2)));
  }

  @Test
  void impossiblePopulationsAreRefused() {
    assertThrows(InputException.class, () -> new Infections(Epidemic.linear(0.01, -0.005), 0.29));
    assertThrows(
        InputException.class,
        () -> SurveyModel.of(new Infections(Epidemic.constant(0.2), 0.05), truth("1A"), 100));
    assertThrows(InputException.class, () -> plain.with(new Care(90, 1, 1, 0, 0)));
    assertThrows(InputException.class, () -> plain.with(new Clustering(2, 2, 100, 0.1, 0, 0)));
  }

  private static double[] where(double[] values, IntPredicate rows) {
    return IntStream.range(0, values.length).filter(rows).mapToDouble(row -> values[row]).toArray();
  }

  private static double total(Table survey, boolean weighted) {
    double[] hiv = survey.column("hiv").numbers();
    double[] weight = survey.column("weight").numbers();
    return IntStream.range(0, hiv.length)
        .mapToDouble(row -> hiv[row] * (weighted ? weight[row] : 1))
        .sum();
  }
}
