package org.recency.simulate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.recency.estimate.Method.ADJUSTED;
import static org.recency.estimate.Method.ENHANCED;
import static org.recency.estimate.Method.RITA2;
import static org.recency.estimate.Method.RITA3;
import static org.recency.estimate.Method.SNAPSHOT;
import static org.recency.simulate.Draws.BANGKOK;
import static org.recency.simulate.Draws.truth;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.recency.InputException;
import org.recency.assay.Assay;
import org.recency.assay.Assays;
import org.recency.assay.Correlation;
import org.recency.assay.CurveModel;
import org.recency.estimate.DiagnosisSource;
import org.recency.estimate.Interval;
import org.recency.estimate.Method;
import org.recency.plan.Selection;
import org.recency.plan.Testing;
import org.recency.plan.TestingGaps;
import org.recency.simulate.Performance.Measure;
import org.recency.table.Table;

class StudyTest {
  private static final SurveyModel SURVEY = SurveyModel.of(BANGKOK, truth("1B"), 500);
  private static final Scenario COUNTS =
      Scenario.of("counts", SURVEY, SNAPSHOT, ADJUSTED).with(Refit.PUBLISHED);
  private static final Scenario PEOPLE =
      Scenario.of("people", SURVEY.with(PriorTests.uniform(0.5, 0, 4)), ENHANCED)
          .with(Refit.PUBLISHED);

  @Test
  void resultsDoNotDependOnTheThreads() {
    assertEquals(
        cells(both().threads(1).run().replicates()), cells(both().threads(5).run().replicates()));
  }

  @Test
  void resultsDependOnTheSeedAndNotOnOtherScenarios() {
    Performance together = both().run().performance("people", ENHANCED);
    assertEquals(
        together,
        Study.of(List.of(PEOPLE), 1).replicates(12).run().performance("people", ENHANCED));
    assertNotEquals(
        together,
        Study.of(List.of(PEOPLE), 2).replicates(12).run().performance("people", ENHANCED));
  }

  @Test
  void partsMergeIntoTheWholeInAnyOrder() {
    Table first = both().replicates(5).run().replicates();
    Table second = both().firstReplicate(6).replicates(7).run().replicates();
    StudyResults merged = StudyResults.merge(List.of(second, first));
    assertEquals(cells(both().run().summary()), cells(merged.summary()));
    assertEquals(List.of(), merged.notes());
    assertTrue(StudyResults.merge(List.of(second)).notes().get(0).contains("lacks 5"));
    assertThrows(InputException.class, () -> StudyResults.merge(List.of(first, second, first)));
  }

  @Test
  void failedFitsAreCountedAndExplained() {
    Refit tiny = new Refit(6, CurveModel.CUBIC, Correlation.EXCHANGEABLE, FrrStudy.PUBLISHED);
    StudyResults results = Study.of(List.of(COUNTS.with(tiny)), 1).replicates(40).run();
    int failed = results.performance("counts", ADJUSTED).failed();
    assertTrue(failed > 0 && failed < 40);
    assertTrue(results.notes().get(0).contains(failed + " of 40 replicates failed"));
    assertTrue(results.notes().get(0).contains("The first: "));
    assertEquals(
        cells(results.summary()),
        cells(StudyResults.merge(List.of(results.replicates())).summary()));
  }

  @Test
  void statedErrorsOfTheAssayHappen() {
    // In so large a survey nearly all of the error is the assay's.
    Assay assay = Assays.gamma(150, 200, 8, 0.005, 0.001, 2);
    SurveyModel large = SurveyModel.of(BANGKOK, TrueAssay.of(assay), 10_000_000);
    Performance performance =
        run(Scenario.of("large", large, ADJUSTED), 1000).performance("large", ADJUSTED);
    assertNear(performance.meanSe().value(), performance.se());
    assertNear(0.95, performance.coverage());
  }

  @Test
  void ritaAndEnhancedFindTheTruthInAnInformativeClusterSample() {
    Selection everyone =
        new Selection(Testing.STOP_WHEN_POSITIVE, TestingGaps.exponential(1), 1, 0);
    SurveyModel survey =
        SurveyModel.of(BANGKOK, TrueAssay.of(Assays.lagAvidity()), 4000)
            .with(new Clustering(2, 20, 5, 0.3, 0.02, 0.2));
    Scenario rita =
        Scenario.of(
                "rita",
                survey.with(new RoutineTesting(everyone, 0.2)).with(new Care(90, 0.8, 0.9, 0, 0.5)),
                RITA3,
                RITA2)
            .with(DiagnosisSource.EXTERNAL);
    Scenario enhanced =
        Scenario.of("enhanced", survey.with(PriorTests.uniform(0.5, 0, 4)), ENHANCED);
    StudyResults results = Study.of(List.of(rita, enhanced), 1).replicates(200).run();
    for (Scenario scenario : List.of(rita, enhanced)) {
      for (Method method : scenario.methods()) {
        Performance performance = results.performance(scenario.name(), method);
        assertEquals(0, performance.failed());
        assertNear(0, performance.bias());
        assertNear(performance.meanSe().value(), performance.se());
      }
    }
  }

  @Test
  void anIntervalThatDoesNotExistIsAFailure() {
    Scenario logs = Scenario.of("logs", SURVEY, ADJUSTED).with(Interval.LOG, 0.95);
    assertTrue(run(logs, 100).notes().get(0).contains("A log interval needs an estimate above 0"));
  }

  @Test
  @Timeout(60)
  void anInterruptionEndsTheStudyAndItsThreads() throws InterruptedException {
    CountDownLatch started = new CountDownLatch(1);
    Set<Thread> workers = ConcurrentHashMap.newKeySet();
    Study endless =
        Study.of(List.of(PEOPLE), 1)
            .replicates(1_000_000)
            .progress(
                (done, total) -> {
                  workers.add(Thread.currentThread());
                  started.countDown();
                });
    FutureTask<StudyResults> task = new FutureTask<>(endless::run);
    Thread caller = new Thread(task);
    caller.start();
    started.await();
    caller.interrupt();
    assertInstanceOf(
        CancellationException.class, assertThrows(ExecutionException.class, task::get).getCause());
    for (Thread worker : workers) {
      worker.join(10_000);
      assertFalse(worker.isAlive());
    }
  }

  private static Study both() {
    return Study.of(List.of(COUNTS, PEOPLE), 1).replicates(12);
  }

  private static StudyResults run(Scenario scenario, int replicates) {
    return Study.of(List.of(scenario), 1).replicates(replicates).run();
  }

  private static void assertNear(double expected, Measure measure) {
    assertEquals(expected, measure.value(), 4 * measure.monteCarloError());
  }

  private static List<List<String>> cells(Table table) {
    return table.columns().stream()
        .map(column -> IntStream.range(0, table.rows()).mapToObj(column::text).toList())
        .toList();
  }
}
