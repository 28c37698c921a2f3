package org.recency.assay;

import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.recency.InputException;
import org.recency.Progress;

/** The MDRIs of fits to people drawn with replacement. */
final class PersonBootstrap {
  private static final double MOST_FAILED = 0.05;

  private final double[] mdriDays;
  private final int failed;

  PersonBootstrap(
      CurveFitter fitter,
      Samples samples,
      double cutoffYears,
      int draws,
      long seed,
      Progress progress) {
    SplittableRandom random = new SplittableRandom(seed);
    DoubleStream.Builder kept = DoubleStream.builder();
    for (int draw = 0; draw < draws; draw++) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      int[] people = random.ints(samples.people(), 0, samples.people()).toArray();
      kept.add(mdriDays(fitter, samples.ofPeople(people), cutoffYears));
      progress.report(draw + 1, draws);
    }
    mdriDays = kept.build().filter(Double::isFinite).toArray();
    failed = draws - mdriDays.length;
    if (failed > MOST_FAILED * draws) {
      throw new InputException(
          "The model could not be fitted to "
              + failed
              + " of the "
              + draws
              + " bootstrap samples, so the rest would understate the error. Use a `model` with fewer terms, or more people.");
    }
  }

  private static double mdriDays(CurveFitter fitter, Samples samples, double cutoffYears) {
    try {
      return CurveIntegrals.of(fitter.fit(samples), cutoffYears).area(cutoffYears)
          * Assay.DAYS_PER_YEAR;
    } catch (InputException unfitted) {
      return Double.NaN;
    }
  }

  int failed() {
    return failed;
  }

  double standardErrorDays() {
    return Math.sqrt(StatUtils.variance(mdriDays));
  }

  double quantileDays(double probability) {
    return new Percentile()
        .withEstimationType(Percentile.EstimationType.R_7)
        .evaluate(mdriDays, 100 * probability);
  }
}
