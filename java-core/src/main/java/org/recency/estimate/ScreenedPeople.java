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

  static final int TOTALS = SCREENED_OUT + 1;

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
        totals.value(Totals.POSITIVE) == 0
            || totals.value(SCREENED_IN) + totals.value(SCREENED_OUT) > 0,
        "No positive is known to be screened in or out.");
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
            responses.count(row -> hiv[row] == 1 && !isIn(row) && !isOut(row)),
            "of positives not known to be screened in or out",
            "the share screened in"),
        new Omission(
            responses.count(row -> isIn(row) && Double.isNaN(recent[row])),
            "of screened-in people with no assay result",
            "the share recent"));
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
