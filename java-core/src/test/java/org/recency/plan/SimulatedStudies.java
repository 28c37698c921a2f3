package org.recency.plan;

import java.util.SplittableRandom;
import org.recency.assay.Assay;
import org.recency.estimate.Counts;
import org.recency.estimate.Interval;
import org.recency.estimate.TrialEfficacy;
import org.recency.simulate.RandomStream;

/** Draws the counts of planned studies, each with a calibration of its own. */
final class SimulatedStudies {
  private final RandomStream random;
  private final SplittableRandom errors = new SplittableRandom(4);

  SimulatedStudies(RandomStream random) {
    this.random = random;
  }

  TrialEfficacy trial(TrialPlan plan, int n, double efficacy, Interval interval) {
    Counts screening = counts(plan.screening(), n);
    int enrolled = random.binomial((int) (n - screening.positive()), plan.shareEnrolled());
    double rate = plan.population().incidence() * (1 - efficacy);
    double years = plan.followUpYears();
    double risk = -Math.expm1(-years * rate);
    int infections = random.binomial(enrolled, risk);
    // Follow-up ends at infection, on average after this long.
    double infectedYears = 1 / rate - years * (1 - risk) / risk;
    return TrialEfficacy.of(
        screening.estimate(calibrated(plan.assay())),
        infections,
        years * (enrolled - infections) + infectedYears * infections,
        interval);
  }

  Counts counts(SurveyPlan plan, int n) {
    Assay assay = plan.assay();
    double prevalence = plan.population().prevalence();
    double recent =
        assay.frr()
            + plan.population().incidence()
                * (1 / prevalence - 1)
                * (assay.mdriDays() / 365.25 - 2 * assay.frr());
    int positive = random.binomial(n, prevalence);
    int tested = random.binomial(positive, plan.shareTested());
    return new Counts(n, positive, tested, random.binomial(tested, recent), 1, 1);
  }

  Assay calibrated(Assay truth) {
    return Assay.of(
        truth.mdriDays() + truth.mdriSeDays() * errors.nextGaussian(),
        truth.mdriSeDays(),
        Math.max(0, truth.frr() + truth.frrSe() * errors.nextGaussian()),
        truth.frrSe(),
        2);
  }
}
