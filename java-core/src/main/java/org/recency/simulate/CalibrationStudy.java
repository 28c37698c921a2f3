package org.recency.simulate;

import java.util.Arrays;
import org.recency.assay.Assay;
import org.recency.assay.Samples;
import org.recency.table.Column;
import org.recency.table.Table;

/** Draws calibration studies of an assay: visits, and an independent result at each. Immutable. */
public final class CalibrationStudy {
  private static final int TABULATED_DAYS = 4000;

  private final TrueAssay truth;
  private final CalibrationSchedule schedule;
  private final int people;
  private final double[] probabilityByDay = new double[TABULATED_DAYS];

  /** One study. */
  public static final class Results {
    private final int[] person;
    final int[] days;
    final double[] recent;

    private Results(int[] person, int[] days, double[] recent) {
      this.person = person;
      this.days = days;
      this.recent = recent;
    }

    /** Returns the samples, ready to be fitted. */
    public Samples samples() {
      double[] years = new double[days.length];
      for (int row = 0; row < years.length; row++) {
        years[row] = days[row] / Assay.DAYS_PER_YEAR;
      }
      return Samples.of(person, years, recent);
    }

    /** Returns the columns {@code id}, {@code days_infected} and {@code recent}. */
    public Table toTable() {
      return Table.of(
          Column.ofIntegers("id", Arrays.stream(person).asDoubleStream().toArray()),
          Column.ofIntegers("days_infected", Arrays.stream(days).asDoubleStream().toArray()),
          Column.ofIntegers("recent", recent));
    }
  }

  private CalibrationStudy(TrueAssay truth, CalibrationSchedule schedule, int people) {
    truth.assay().requireCurve("A calibration study");
    this.truth = truth;
    this.schedule = schedule;
    this.people = CalibrationSchedule.requirePeople(people);
    Arrays.setAll(probabilityByDay, day -> truth.probability(day / Assay.DAYS_PER_YEAR));
  }

  /** Returns the generator for so many people on a schedule. */
  public static CalibrationStudy of(TrueAssay truth, CalibrationSchedule schedule, int people) {
    return new CalibrationStudy(truth, schedule, people);
  }

  /** Draws a study. */
  public Results draw(RandomStream random) {
    CalibrationSchedule.Visits visits = schedule.draw(people, random);
    double[] recent = new double[visits.days.length];
    for (int row = 0; row < recent.length; row++) {
      recent[row] = random.chance(probability(visits.days[row])) ? 1 : 0;
    }
    return new Results(visits.person, visits.days, recent);
  }

  TrueAssay truth() {
    return truth;
  }

  double probability(int day) {
    return day < TABULATED_DAYS
        ? probabilityByDay[day]
        : truth.probability(day / Assay.DAYS_PER_YEAR);
  }
}
