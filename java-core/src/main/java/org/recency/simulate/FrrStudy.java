package org.recency.simulate;

import org.recency.InputException;
import org.recency.Require;
import org.recency.assay.Assay;
import org.recency.assay.FalseRecentRate;
import org.recency.numeric.CumulativeIntegral;

/**
 * A study of infections older than the cut-off, which estimates the false-recent rate (Gao and
 * Bannick 2022, sections 3.3.1 and 3.6).
 *
 * @param maxYears the longest duration among them
 */
public record FrrStudy(int tested, Durations durations, double maxYears) {
  /** The study of the papers: 1,500 infections, uniform up to 12 years. */
  public static final FrrStudy PUBLISHED = new FrrStudy(1500, Durations.UNIFORM, 12);

  /** Where the long infections come from. */
  public enum Durations {
    /** They are uniform from the cut-off on. */
    UNIFORM,
    /** Their durations are drawn from those of the calibration study, and each is tested anew. */
    CALIBRATION,
    /** They are drawn from the calibration study with their results, so many are duplicates. */
    RESAMPLED
  }

  /** Checks the ranges. */
  public FrrStudy {
    Require.whole("frr_tested", tested, 1);
    Require.that(maxYears > 0 && maxYears <= 100, "frr_max_years", maxYears, "years up to 100");
  }

  /** Draws one study's estimate, beside a calibration study. */
  @FunctionalInterface
  public interface Generator {
    /** Returns the share that tested recent, with its binomial error. */
    FalseRecentRate draw(CalibrationStudy.Results calibration, RandomStream random);
  }

  /** Returns the generator for the assay of a calibration study. */
  public Generator beside(CalibrationStudy study) {
    double cutoff = study.truth().assay().cutoffYears();
    requireReachesPast(cutoff);
    if (durations != Durations.UNIFORM) {
      return (results, random) -> count(meanOverSamples(study, results), random);
    }
    TrueAssay truth = study.truth();
    CumulativeIntegral area =
        CumulativeIntegral.gauss(
            (years, value) -> value[0] = years > cutoff ? truth.probability(years) : 0,
            1,
            maxYears,
            truth.breakYears());
    double mean = area.to(maxYears, 0) / (maxYears - cutoff);
    return (results, random) -> count(mean, random);
  }

  void requireReachesPast(double cutoffYears) {
    Require.that(
        maxYears > cutoffYears, "frr_max_years", maxYears, "more than the assay's cut-off");
  }

  /** Independent draws from any pool make the count binomial in the pool's mean. */
  private FalseRecentRate count(double probability, RandomStream random) {
    return FalseRecentRate.ofCounts(random.binomial(tested, probability), tested);
  }

  private double meanOverSamples(CalibrationStudy study, CalibrationStudy.Results results) {
    double cutoff = study.truth().assay().cutoffYears();
    double sum = 0;
    int pool = 0;
    for (int row = 0; row < results.days.length; row++) {
      int day = results.days[row];
      double years = day / Assay.DAYS_PER_YEAR;
      if (years > cutoff && years <= maxYears) {
        sum += durations == Durations.RESAMPLED ? results.recent[row] : study.probability(day);
        pool++;
      }
    }
    if (pool == 0) {
      throw new InputException(
          "The calibration study has no sample between the cut-off and `frr_max_years`. Raise that, or `calibration_people`.");
    }
    return sum / pool;
  }
}
