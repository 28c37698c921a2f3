package org.recency.simulate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.recency.simulate.Draws.assertMean;
import static org.recency.simulate.Draws.many;
import static org.recency.simulate.Draws.truth;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.recency.InputException;
import org.recency.assay.Assay;
import org.recency.simulate.FrrStudy.Durations;

class CalibrationStudyTest {
  private final RandomStream random = RandomStream.of(1);

  @Test
  void theScheduleIsThatOfDuong() {
    CalibrationSchedule schedule = CalibrationSchedule.duong();
    assertMean(2077, many(300, () -> schedule.draw(175, random).days.length));
    CalibrationSchedule.Visits visits = schedule.draw(20_000, random);
    assertMean(Math.exp(3.6312663 + 2 * 0.2265037), gapsBefore(2, visits));
    assertMean(Math.exp(3.6312663 + 4 * 0.2265037), gapsBefore(4, visits));
    assertMean(Math.exp(4.8510692 - 5 * 0.0022648), gapsBefore(5, visits));
    assertTrue(Arrays.stream(visits.days).min().orElseThrow() >= 1);
  }

  @Test
  void resultsFollowTheCurve() {
    CalibrationStudy.Results results =
        CalibrationStudy.of(truth("2B"), CalibrationSchedule.duong(), 20_000).draw(random);
    assertMean(
        0.02,
        IntStream.range(0, results.days.length)
            .filter(row -> results.days[row] > 1200)
            .mapToDouble(row -> results.recent[row])
            .toArray());
  }

  @Test
  void anFrrStudySeesOnlyItsOwnDurations() {
    CalibrationStudy study = CalibrationStudy.of(truth("1C"), CalibrationSchedule.duong(), 175);
    double flat = truth("1B").probability(5);
    // The spike at 7 years has an area of 1/8.
    assertMean(flat + 1.0 / 80, rates(study, new FrrStudy(1500, Durations.UNIFORM, 12)));
    assertMean(flat, rates(study, new FrrStudy(1500, Durations.CALIBRATION, 3)));
    assertMean(flat, rates(study, new FrrStudy(1500, Durations.RESAMPLED, 3)));
  }

  @Test
  void aRefitRecoversALogitCurveWithItsError() {
    Assay logistic = Assay.ofShape(years -> 1 / (1 + Math.exp(years - 1)), 0, 0, 0, 2);
    var refit = Refit.PUBLISHED.of(TrueAssay.of(logistic, TrueAssay.Tail.CURVE));
    double mdri = 365.25 * (Math.log1p(Math.exp(1)) - Math.log1p(Math.exp(-1)));
    Assay[] fits = IntStream.range(0, 400).mapToObj(i -> refit.apply(random)).toArray(Assay[]::new);
    assertMean(mdri, Arrays.stream(fits).mapToDouble(Assay::mdriDays).toArray());
    assertMean(
        1,
        Arrays.stream(fits)
            .mapToDouble(fit -> Math.pow((fit.mdriDays() - mdri) / fit.mdriSeDays(), 2))
            .toArray());
  }

  @Test
  void anAssayWithoutACurveCannotBeCalibrated() {
    TrueAssay summary = TrueAssay.of(Assay.of(130, 0, 0.01, 0, 2));
    assertThrows(
        InputException.class, () -> CalibrationStudy.of(summary, CalibrationSchedule.duong(), 175));
    assertEquals(0.01, summary.probability(1));
  }

  private double[] rates(CalibrationStudy study, FrrStudy frr) {
    FrrStudy.Generator generator = frr.beside(study);
    return many(400, () -> generator.draw(study.draw(random), random).value());
  }

  private static double[] gapsBefore(int sample, CalibrationSchedule.Visits visits) {
    int[] person = visits.person;
    return IntStream.range(sample, person.length)
        .filter(
            row -> person[row - sample + 1] == person[row] && person[row - sample] != person[row])
        .mapToDouble(row -> visits.days[row] - visits.days[row - 1])
        .toArray();
  }
}
