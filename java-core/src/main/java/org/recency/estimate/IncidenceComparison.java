package org.recency.estimate;

import java.util.ArrayList;
import java.util.List;
import org.recency.Require;
import org.recency.numeric.Quantiles;

/**
 * One group's incidence against a reference group's, counting their covariance. The degrees of
 * freedom are the smaller of the two groups'. {@link IncidenceComparisons} makes them. Immutable.
 */
public final class IncidenceComparison {
  private final Side group;
  private final Side reference;
  private final double covariance;

  /** One of the two things compared. */
  public record Side(String label, IncidenceEstimate estimate) {}

  IncidenceComparison(Side group, Side reference, double covariance) {
    this.group = group;
    this.reference = reference;
    this.covariance = covariance;
  }

  /** Returns the group. */
  public Side group() {
    return group;
  }

  /** Returns the group that is subtracted, or divided by. */
  public Side reference() {
    return reference;
  }

  /** Returns the degrees of freedom of the intervals and tests. */
  public double degreesOfFreedom() {
    return Math.min(first().degreesOfFreedom(), second().degreesOfFreedom());
  }

  /** Returns the kind of interval that is in force when this one is asked for. */
  public ComparisonInterval resolve(ComparisonInterval interval) {
    return interval.resolve(first(), second());
  }

  /** Returns the group's incidence less the reference's. */
  public Contrast difference(ComparisonInterval interval, double level) {
    Require.innerProportion("level", level);
    double difference = first().incidence() - second().incidence();
    double error = standardError(1);
    if (Double.isNaN(error)) {
      return new Contrast(difference, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }
    if (resolve(interval) == ComparisonInterval.WALD) {
      return wald(difference, error, level);
    }
    Mover mover = mover();
    Bounds bounds = mover.difference(critical(level));
    return new Contrast(
        difference, error, bounds.lower(), bounds.upper(), mover.pValue(1, degreesOfFreedom()));
  }

  /** Returns the group's incidence over the reference's. The upper limit can be infinite. */
  public Contrast ratio(ComparisonInterval interval, double level) {
    Require.innerProportion("level", level);
    double ratio = hasRatio() ? first().incidence() / second().incidence() : Double.NaN;
    double error = standardError(ratio) / second().incidence();
    if (Double.isNaN(standardError(1))) {
      return new Contrast(ratio, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }
    if (resolve(interval) == ComparisonInterval.WALD) {
      Contrast log =
          ratio > 0 ? wald(StrictMath.log(ratio), error / ratio, level) : Contrast.UNKNOWN;
      return new Contrast(
          ratio, error, StrictMath.exp(log.lower()), StrictMath.exp(log.upper()), log.pValue());
    }
    Mover mover = mover();
    Bounds bounds = mover.ratio(critical(level));
    return new Contrast(
        ratio, error, bounds.lower(), bounds.upper(), mover.pValue(1, degreesOfFreedom()));
  }

  /** Returns sentences on anything that a reader of this comparison should know. */
  public List<String> notes(ComparisonInterval interval) {
    List<String> notes = new ArrayList<>();
    for (Side side : List.of(group, reference)) {
      if (Double.isNaN(side.estimate().stdError())) {
        notes.add(side.label() + ": " + String.join(" ", side.estimate().notes()));
      }
    }
    if (!notes.isEmpty()) {
      return notes;
    }
    if (Math.min(first().incidence(), second().incidence()) < 0
        && resolve(interval) == ComparisonInterval.SCORE) {
      notes.add("A negative estimate counts as 0 in the intervals and tests.");
    }
    if (!hasRatio()) {
      notes.add("The ratio has no estimate: an incidence is negative, or the reference's is 0.");
    }
    if (interval == ComparisonInterval.WALD && resolve(ComparisonInterval.AUTO) != interval) {
      notes.add(
          "With so few recents Wald intervals and tests can mislead: use the score interval.");
    }
    return notes;
  }

  private IncidenceEstimate first() {
    return group.estimate();
  }

  private IncidenceEstimate second() {
    return reference.estimate();
  }

  private boolean hasRatio() {
    return first().incidence() >= 0 && second().incidence() > 0;
  }

  /** Returns the standard error of the first incidence less a multiple of the second. */
  private double standardError(double multiple) {
    double variance =
        first().uncertainty().variance()
            + multiple * multiple * second().uncertainty().variance()
            - 2 * multiple * covariance;
    return Math.sqrt(Math.max(0, variance));
  }

  private double critical(double level) {
    return Quantiles.critical(level, degreesOfFreedom());
  }

  private Contrast wald(double estimate, double error, double level) {
    if (error == 0) {
      return new Contrast(estimate, 0, Double.NaN, Double.NaN, Double.NaN);
    }
    double margin = critical(level) * error;
    return new Contrast(
        estimate,
        error,
        estimate - margin,
        estimate + margin,
        Tails.twoSided(estimate / error, degreesOfFreedom()));
  }

  private Mover mover() {
    double correlation = covariance / (spread(first()) * spread(second()));
    return new Mover(
        Mover.Rate.of(first(), Interval.SCORE),
        Mover.Rate.of(second(), Interval.SCORE),
        Double.isNaN(correlation) ? 0 : Math.max(-1, Math.min(1, correlation)));
  }

  /**
   * With hardly any recents a standard error holds little but the assay's error, and would make the
   * groups look far more correlated than they are. The score interval's width does not.
   */
  private static double spread(IncidenceEstimate estimate) {
    Bounds bounds = estimate.intervalAt(Interval.SCORE, 2);
    return Math.max(estimate.stdError(), (bounds.upper() - bounds.lower()) / 4);
  }
}
