package org.recency.simulate;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.MarsagliaTsangWangDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;
import org.recency.InputException;
import org.recency.Require;

/**
 * When the people of a calibration study give their samples (Gao and Bannick 2022, S1.1). Each
 * draws a first day and a number of samples; the gaps between samples are Poisson. Immutable.
 */
public final class CalibrationSchedule {
  /** The number of people in Duong et al. (2015). */
  public static final int DUONG_PEOPLE = 175;

  private static final int MOST_PEOPLE = 1_000_000;
  private static final double LARGEST_TABULATED_MEAN = 1024;

  // Summaries of the sampling schedule of Duong et al. (2015), PLoS ONE 10(2) e0114947.
  private static final double[] DUONG_FIRST_DAYS = {
    0, 5, 10.5, 15.1, 22.2, 30.375, 35.1, 41.5, 45.3, 45.5, 49, 51, 52.5, 55.775, 56, 56.625, 59,
    59.475, 59.5, 59.825, 60.5, 61.5, 62, 62.5, 63, 63.5, 65, 66.5, 68.9, 70.5, 75.75, 80.925, 85.8,
    91.05, 92.5, 93.125, 96.8, 101.475, 127.15, 170.1, 454.5
  };
  private static final double[] DUONG_PEOPLE_BY_SAMPLES = {
    0, 3, 15, 32, 8, 12, 4, 8, 3, 3, 8, 1, 1, 5, 6, 0, 4, 6, 12, 8, 11, 11, 10, 3, 1
  };
  private static final CalibrationSchedule DUONG =
      of(DUONG_FIRST_DAYS, DUONG_PEOPLE_BY_SAMPLES, duongGapDays());

  private final double[] firstDayQuantiles;
  private final SharedStateDiscreteSampler laterSamples;
  private final SharedStateDiscreteSampler[] gaps;

  /** The samples of one study, person after person. */
  public static final class Visits {
    final int[] person;
    final int[] days;

    private Visits(int[] person, int[] days) {
      this.person = person;
      this.days = days;
    }

    /** Returns each sample's person, counted from 1. */
    public int[] person() {
      return person.clone();
    }

    /** Returns each sample's duration of infection in whole days, 1 or more. */
    public int[] days() {
      return days.clone();
    }
  }

  private CalibrationSchedule(double[] firstDays, double[] peopleBySamples, double[] gapDays) {
    UniformRandomProvider placeholder = new SplitMix64(0L);
    firstDayQuantiles = firstDays.clone();
    laterSamples = GuideTableDiscreteSampler.of(placeholder, peopleBySamples);
    gaps =
        Arrays.stream(gapDays)
            .mapToObj(
                mean ->
                    Require.positive("gap_days", mean) <= LARGEST_TABULATED_MEAN
                        ? MarsagliaTsangWangDiscreteSampler.Poisson.of(placeholder, mean)
                        : PoissonSampler.of(placeholder, mean))
            .toArray(SharedStateDiscreteSampler[]::new);
  }

  /** Returns the schedule of Duong et al. (2015): about 12 samples a person, up to 8 years. */
  public static CalibrationSchedule duong() {
    return DUONG;
  }

  /**
   * Returns any schedule.
   *
   * @param firstDayQuantiles the first sample's day at evenly spaced probabilities from 0 to 1,
   *     such as the sorted days of a real study
   * @param peopleBySamples how many people give 1 sample, 2 samples, and so on
   * @param gapDays the mean gap before the second sample, the third, and so on
   */
  public static CalibrationSchedule of(
      double[] firstDayQuantiles, double[] peopleBySamples, double[] gapDays) {
    Arrays.stream(firstDayQuantiles).forEach(day -> Require.nonNegative("first_days", day));
    Arrays.stream(peopleBySamples).forEach(count -> Require.nonNegative("people", count));
    if (firstDayQuantiles.length < 2
        || Arrays.stream(peopleBySamples).sum() == 0
        || gapDays.length != peopleBySamples.length - 1) {
      throw new InputException(
          "A calibration schedule needs two first days or more, some people, and a mean gap before each sample after the first.");
    }
    return new CalibrationSchedule(firstDayQuantiles, peopleBySamples, gapDays);
  }

  /** Draws the visits of so many people. */
  public Visits draw(int people, RandomStream random) {
    DiscreteSampler counts = random.drive(laterSamples);
    int[] later = new int[requirePeople(people)];
    Arrays.setAll(later, person -> counts.sample());
    DiscreteSampler[] gapDays = new DiscreteSampler[gaps.length];
    Arrays.setAll(gapDays, gap -> random.drive(gaps[gap]));
    int rows = people + Arrays.stream(later).sum();
    Visits visits = new Visits(new int[rows], new int[rows]);
    int row = 0;
    for (int person = 0; person < people; person++) {
      Arrays.fill(visits.person, row, row + later[person] + 1, person + 1);
      visits.days[row++] = drawFirstDay(random);
      for (int gap = 0; gap < later[person]; gap++, row++) {
        visits.days[row] = visits.days[row - 1] + gapDays[gap].sample();
      }
    }
    return visits;
  }

  static int requirePeople(int people) {
    Require.that(
        people >= 1 && people <= MOST_PEOPLE,
        "calibration_people",
        people,
        "a number from 1 to " + MOST_PEOPLE);
    return people;
  }

  private int drawFirstDay(RandomStream random) {
    double position = random.uniform() * (firstDayQuantiles.length - 1);
    int below = (int) position;
    double width = firstDayQuantiles[below + 1] - firstDayQuantiles[below];
    return (int) Math.max(1, Math.rint(firstDayQuantiles[below] + (position - below) * width));
  }

  /** A log-linear model of the gap in the sample's number, with a knot at the fifth. */
  private static double[] duongGapDays() {
    double[] days = new double[DUONG_PEOPLE_BY_SAMPLES.length - 1];
    for (int sample = 2; sample < days.length + 2; sample++) {
      double fromFifth = sample >= 5 ? 1.2198029 - 0.2287685 * sample : 0;
      days[sample - 2] = StrictMath.exp(3.6312663 + 0.2265037 * sample + fromFifth);
    }
    return days;
  }
}
