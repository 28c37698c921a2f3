package org.recency.estimate;

import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.recency.assay.Assay;
import org.recency.assay.CurveIntegrals;
import org.recency.numeric.Contributions;
import org.recency.numeric.Dual;

/**
 * The estimator of Bannick et al. (2023), eq. 3. A prior test is new (A) up to the cut-off, and old
 * (B) beyond it. Every mean runs over the positives with an assay result.
 */
final class EnhancedEstimator implements Estimator {
  private static final int OLD = Totals.COMMON;
  private static final int OLD_YEARS = OLD + 1;

  /** The time for which a new test would show as recent an infection that the assay misses. */
  private static final int GAIN = OLD + 2;

  private static final int ASSAY_RECENT = GAIN + 1;
  private static final int PRIOR_TESTS = GAIN + 2;
  private static final int ADDED = GAIN + 3;
  private static final int REMOVED = GAIN + 4;
  private static final int GAIN_SQUARED = GAIN + 5;
  private static final int GAIN_MOMENT = GAIN + 6;
  private static final int OLD_YEARS_SQUARED = GAIN + 7;
  private static final int GAIN_GRADIENT = GAIN + 8;

  private final Assay assay;
  private final CurveIntegrals integrals;
  private final boolean newTestsOnly;
  private final Responses responses;
  private final double[] hiv;
  private final double[] recent;
  private final double[] priorDays;
  private final double[] priorPositive;

  EnhancedEstimator(Assay assay, Responses responses, boolean newTestsOnly) {
    this.assay = assay;
    this.responses = responses;
    this.newTestsOnly = newTestsOnly;
    integrals = assay.requireIntegrals(Method.ENHANCED.subject());
    hiv = responses.get(Variable.HIV);
    recent = responses.get(Variable.RECENT);
    priorDays = responses.get(Variable.PRIOR_TEST_DAYS);
    priorPositive = responses.get(Variable.PRIOR_TEST_POSITIVE);
  }

  @Override
  public int samplingTotals() {
    return GAIN + 1;
  }

  @Override
  public int allTotals() {
    return GAIN_GRADIENT + assay.parameters();
  }

  @Override
  public void contribute(int person, Contributions.Sink sink) {
    if (!Double.isNaN(hiv[person])) {
      sink.add(hiv[person] == 1 ? Totals.POSITIVE : Totals.NEGATIVE, 1);
    }
    if (!isTested(person)) {
      return;
    }
    double years = priorYears(person);
    double change = 0;
    if (years <= assay.cutoffYears()) {
      change = (1 - recent[person]) * (1 - priorPositive[person]);
      sink.add(ADDED, change);
      contributeNewTest(years, sink);
    } else if (years > assay.cutoffYears() && !newTestsOnly) {
      change = -recent[person] * priorPositive[person];
      sink.add(REMOVED, -change);
      sink.add(PRIOR_TESTS, 1);
      sink.add(OLD, 1);
      sink.add(OLD_YEARS, years);
      sink.add(OLD_YEARS_SQUARED, years * years);
    }
    sink.add(Totals.TESTED, 1);
    sink.add(ASSAY_RECENT, recent[person]);
    sink.add(Totals.RECENT, recent[person] + change);
  }

  private void contributeNewTest(double years, Contributions.Sink sink) {
    double gain = integrals.areaAbove(years);
    sink.add(PRIOR_TESTS, 1);
    sink.add(GAIN, gain);
    sink.add(GAIN_SQUARED, gain * gain);
    sink.add(GAIN_MOMENT, years * years / 2 - integrals.moment(years));
    double[] gradient = integrals.gradient(years);
    for (int j = 0; j < gradient.length; j++) {
      sink.add(GAIN_GRADIENT + j, -gradient[j]);
    }
  }

  @Override
  public Terms terms(Totals totals, int group, double[] weights) {
    Dual frr = totals.frr();
    Dual tested = totals.get(Totals.TESTED);
    Dual gained = totals.ofCurve(GAIN, GAIN_GRADIENT).plus(frr.times(totals.get(OLD_YEARS)));
    Dual duration =
        totals
            .years(assay.mdri())
            .minus(frr.times(assay.cutoffYears()))
            .plus(tested.value() > 0 ? gained.over(tested) : Dual.constant(0));
    return new Terms(
        totals.get(Totals.RECENT),
        frr.times(tested.minus(totals.get(OLD))),
        totals.matchedNegatives().times(duration),
        totals.value(Totals.POSITIVE),
        () -> measures(totals, duration.value()));
  }

  /** The paper's eq. 2, appendix A and Remark 2. */
  private Map<Measure, Double> measures(Totals totals, double duration) {
    double frr = assay.frr();
    double cutoff = assay.cutoffYears();
    double old = mean(totals, OLD);
    // An old test catches a false recent only if it came after the infection.
    double density = Math.max(0, (mean(totals, Totals.RECENT) - frr * (1 - old)) / duration);
    double longInfected = 1 - density * cutoff;
    double caught =
        longInfected > 0
            ? Math.max(0, (old - density * mean(totals, OLD_YEARS)) / longInfected)
            : 0;
    double moment =
        integrals.moment(cutoff)
            + mean(totals, GAIN_MOMENT)
            + frr * (mean(totals, OLD_YEARS_SQUARED) - cutoff * cutoff) / 2;
    return Map.of(
        Measure.MDRI_DAYS, assay.mdriDays() + mean(totals, GAIN) * Assay.DAYS_PER_YEAR,
        Measure.FRR, frr * (1 - caught),
        Measure.SHADOW_DAYS, moment / duration * Assay.DAYS_PER_YEAR);
  }

  /**
   * The sampling terms of appendix C, regrouped as the variance of one positive's influence so that
   * they hold when some positives are untested. Its cross moments come from the model; in a tiny
   * sample they can make it negative, and the observed ones are used then.
   */
  @Override
  public double simpleVariance(Totals totals, double deltaVariance) {
    double frr = assay.frr();
    double old = mean(totals, OLD);
    double share = mean(totals, Totals.RECENT);
    double assayDuration = assay.mdri().years() - frr * assay.cutoffYears();
    double density = (mean(totals, ASSAY_RECENT) - frr) / assayDuration;
    double gain = mean(totals, GAIN) + frr * mean(totals, OLD_YEARS);
    double gainSquared = mean(totals, GAIN_SQUARED) + frr * frr * mean(totals, OLD_YEARS_SQUARED);
    double excess = share - frr * (1 - old);
    double recentAndOld = density * (old * assayDuration + frr * mean(totals, OLD_YEARS));

    double excessVariance =
        share * (1 - share) + frr * frr * old * (1 - old) + 2 * frr * (recentAndOld - share * old);
    double covariance = density * (assayDuration * gain + gainSquared) - excess * gain;
    double duration = assayDuration + gain;
    double rate = excess / duration;
    double influence =
        excessVariance - 2 * rate * covariance + rate * rate * (gainSquared - gain * gain);
    if (!(influence > 0)) {
      return deltaVariance;
    }
    double positives = totals.value(Totals.POSITIVE);
    double negatives = totals.value(Totals.NEGATIVE);
    double odds = positives / negatives;
    return odds
        * odds
        * (influence / (duration * duration * totals.value(Totals.TESTED))
            + rate * rate * (1 / positives + 1 / negatives));
  }

  @Override
  public List<Measure> ownMeasures() {
    return List.of(Measure.SHADOW_DAYS);
  }

  @Override
  public Map<Measure, Integer> ownCounts() {
    return Map.of(
        Measure.N_ASSAY_RECENT,
        ASSAY_RECENT,
        Measure.N_PRIOR_TESTS,
        PRIOR_TESTS,
        Measure.N_ADDED,
        ADDED,
        Measure.N_REMOVED,
        REMOVED);
  }

  @Override
  public List<Omission> omissions() {
    return List.of(
        AssayEstimator.untested(responses),
        new Omission(
            responses.countPositives(
                row ->
                    isTested(row)
                        && Double.isNaN(priorDays[row]) != Double.isNaN(priorPositive[row])),
            "whose prior test lacks its time or its result",
            "the prior tests"),
        new Omission(
            newTestsOnly
                ? responses.countPositives(
                    row -> isTested(row) && priorYears(row) > assay.cutoffYears())
                : 0,
            "whose prior test is older than the cut-off",
            "the prior tests"));
  }

  /**
   * A test is negative only if the infection came after it, and the assay alone says how often that
   * should be. The margins are wide, so that chance does not raise the alarm.
   */
  @Override
  public List<String> cautions() {
    IntPredicate newTest = row -> isTested(row) && priorYears(row) <= assay.cutoffYears();
    int negative = responses.countPositives(newTest.and(row -> priorPositive[row] == 0));
    int recents = responses.countPositives(row -> isTested(row) && recent[row] == 1);
    double mostPerYear =
        (recents + 3 * Math.sqrt(recents) + 5)
            / responses.countPositives(this::isTested)
            / assay.mdri().years();
    double years = responses.sumOverPositives(row -> newTest.test(row) ? priorYears(row) : 0);
    return negative > 1.5 * mostPerYear * years + 10
        ? List.of(
            negative
                + " prior tests within the cut-off are negative, far more than the assay's recents allow, so the estimate is likely too high. Check the coding of the results, and that positive tests were recorded too.")
        : List.of();
  }

  private boolean isTested(int person) {
    return hiv[person] == 1 && !Double.isNaN(recent[person]);
  }

  private double priorYears(int person) {
    return Double.isNaN(priorPositive[person])
        ? Double.NaN
        : priorDays[person] / Assay.DAYS_PER_YEAR;
  }

  private static double mean(Totals totals, int total) {
    double tested = totals.value(Totals.TESTED);
    return tested > 0 ? totals.value(total) / tested : 0;
  }
}
