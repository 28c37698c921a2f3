package org.recency.estimate;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.recency.numeric.Contributions;
import org.recency.numeric.Dual;

/**
 * Who passes the screening of Fellows et al. (2022): positive, undiagnosed or untreated, and
 * without a low viral load. One failed condition screens a person out, even if the others are
 * unknown.
 */
final class ScreenedPeople implements Contributions.Source {
  static final int SCREENED_IN = Totals.COMMON;

  /** The screened-out who are not negative: the negatives have their own total. */
  private static final int SCREENED_OUT = SCREENED_IN + 1;

  /** The positives who may be screened in: nothing known of them screens them out. */
  private static final int UNDECIDED = SCREENED_OUT + 1;

  static final int TOTALS = UNDECIDED + 1;

  private final Responses responses;
  private final double[] hiv;
  private final double[] recent;
  private final double[] lowViral;
  private final double[] care;
  private final double passing;

  ScreenedPeople(Screening screening, Responses responses) {
    this.responses = responses;
    hiv = responses.get(Variable.HIV);
    recent = responses.get(Variable.RECENT);
    lowViral = responses.get(Variable.LOW_VIRAL);
    care = responses.get(screening == Screening.RITA3 ? Variable.UNDIAGNOSED : Variable.TREATED);
    passing = screening == Screening.RITA3 ? 1 : 0;
  }

  @Override
  public void contribute(int person, Contributions.Sink sink) {
    if (hiv[person] == 0) {
      sink.add(Totals.NEGATIVE, 1);
      return;
    }
    if (hiv[person] == 1) {
      sink.add(Totals.POSITIVE, 1);
    }
    if (isOut(person)) {
      sink.add(SCREENED_OUT, 1);
    } else if (isIn(person)) {
      sink.add(SCREENED_IN, 1);
      if (!Double.isNaN(recent[person])) {
        sink.add(Totals.TESTED, 1);
        sink.add(Totals.RECENT, recent[person]);
      }
    } else if (hiv[person] == 1) {
      sink.add(UNDECIDED, 1);
    }
  }

  /** Returns the size of the population that the tested stand for: their total over P(S). */
  static Dual population(Totals totals) {
    return known(totals)
        .times(totals.testedShare(SCREENED_IN, "No one who is screened in has an assay result."));
  }

  /** Returns 1 - P(H). */
  static Dual negativeShare(Totals totals) {
    Dual negatives = totals.negatives();
    NotEstimable.unless(
        totals.value(SCREENED_IN) > 0 || totals.value(UNDECIDED) == 0,
        "Every positive who could be screened in lacks the viral load, or the diagnosis or treatment status.");
    return negatives.over(negatives.plus(totals.get(Totals.POSITIVE)));
  }

  /** Returns P(S). */
  static double screenedShare(Totals totals) {
    return totals.value(SCREENED_IN) / known(totals).value();
  }

  /** Returns P(S|H) and P(R|S), beside the MDRI and FRR in force. */
  static Map<Measure, Double> measures(Totals totals, double mdriYears, double frr) {
    return new EnumMap<>(
        Map.of(
            Measure.MDRI_DAYS,
            mdriYears * SurvivalCurves.DAYS_PER_YEAR,
            Measure.FRR,
            frr,
            Measure.SHARE_SCREENED_IN,
            screenedShare(totals) / totals.prevalence(),
            Measure.SHARE_RECENT,
            totals.value(Totals.RECENT) / totals.value(Totals.TESTED)));
  }

  List<Omission> omissions() {
    return List.of(
        new Omission(
            responses.countPositives(this::isUndecided),
            "of positives not known to be screened in or out",
            "the share screened in"),
        new Omission(
            responses.countPositives(row -> isIn(row) && Double.isNaN(recent[row])),
            "of screened-in people with no assay result",
            "the share recent"));
  }

  /** The undecided are taken to be like everyone else, of whom few are screened in. */
  List<String> cautions() {
    int undecided = responses.countPositives(this::isUndecided);
    long percent =
        Math.round(100.0 * undecided / (undecided + responses.countPositives(this::isIn)));
    return percent < 5 || percent == 100
        ? List.of()
        : List.of(
            "Of the positives who could be screened in, "
                + percent
                + "% lack the viral load, or the diagnosis or treatment status. The estimate may be too low by up to that share.");
  }

  private boolean isUndecided(int person) {
    return hiv[person] == 1 && !isIn(person) && !isOut(person);
  }

  private static Dual known(Totals totals) {
    return totals.get(Totals.NEGATIVE).plus(totals.get(SCREENED_IN)).plus(totals.get(SCREENED_OUT));
  }

  private boolean isIn(int person) {
    return hiv[person] == 1 && care[person] == passing && lowViral[person] == 0;
  }

  private boolean isOut(int person) {
    return care[person] == 1 - passing || lowViral[person] == 1;
  }
}
