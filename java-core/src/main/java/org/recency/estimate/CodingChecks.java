package org.recency.estimate;

import java.util.ArrayList;
import java.util.List;

/** Finds columns that are valid but seem to be in the wrong unit or coding. */
final class CodingChecks {
  /** With fewer rows than this, chance could raise an alarm. */
  private static final int ENOUGH_ROWS = 20;

  private static final int SHORTEST_RANGE_DAYS = 60;
  private static final int UNKNOWN_DAYS_CODE = 9999;

  private final Responses responses;
  private final List<String> cautions = new ArrayList<>();

  private CodingChecks(Responses responses) {
    this.responses = responses;
  }

  /** Returns a sentence for each such column. */
  static List<String> cautions(Responses responses) {
    CodingChecks checks = new CodingChecks(responses);
    for (Variable variable : Variable.values()) {
      if (variable.isTime() && responses.get(variable) != null) {
        checks.checkTimes(variable);
      }
    }
    checks.checkRecency();
    if (responses.get(Variable.LOW_VIRAL) != null) {
      checks.checkScreening();
    }
    return checks.cautions;
  }

  private void checkTimes(Variable variable) {
    double[] days = responses.get(variable);
    if (responses.count(row -> days[row] > SHORTEST_RANGE_DAYS) == 0
        && responses.count(row -> days[row] > 0) >= ENOUGH_ROWS) {
      cautions.add(
          "No time in column "
              + responses.name(variable)
              + " is over "
              + SHORTEST_RANGE_DAYS
              + " days. If they are years or months, the estimate is wrong: give days.");
    }
    int coded = responses.count(row -> days[row] == UNKNOWN_DAYS_CODE);
    if (coded >= 5 && coded > responses.count(row -> days[row] > UNKNOWN_DAYS_CODE)) {
      cautions.add(
          "Column "
              + responses.name(variable)
              + " has "
              + coded
              + " times of "
              + UNKNOWN_DAYS_CODE
              + " days. If that is a code for no answer, the estimate is wrong: leave them empty.");
    }
  }

  private void checkRecency() {
    double[] recent = responses.get(Variable.RECENT);
    int recents = responses.countPositives(row -> recent[row] == 1);
    int longInfected = responses.countPositives(row -> recent[row] == 0);
    if (longInfected == 0
        && recents > 1
        && responses.countPositives(row -> Double.isNaN(recent[row])) > 0) {
      cautions.add(
          "Column "
              + responses.name(Variable.RECENT)
              + " marks no one as long-infected. If its empty values stand for that, the estimate is far too high: write 0 there.");
    } else if (outnumbers(recents, longInfected)) {
      cautions.add(
          "Column "
              + responses.name(Variable.RECENT)
              + " marks most tested positives as recent. If it is coded the wrong way round, the estimate is far too high.");
    }
  }

  /** Few people control the virus without treatment. */
  private void checkScreening() {
    boolean byDiagnosis = responses.get(Variable.UNDIAGNOSED) != null;
    Variable variable = byDiagnosis ? Variable.UNDIAGNOSED : Variable.TREATED;
    double[] care = responses.get(variable);
    double[] lowViral = responses.get(Variable.LOW_VIRAL);
    double outOfCare = byDiagnosis ? 1 : 0;
    if (outnumbers(
        responses.countPositives(row -> care[row] == outOfCare && lowViral[row] == 1),
        responses.countPositives(row -> care[row] == outOfCare && lowViral[row] == 0))) {
      cautions.add(
          "Most "
              + (byDiagnosis ? "undiagnosed" : "untreated")
              + " positives have a low viral load. If column "
              + responses.name(variable)
              + " or "
              + responses.name(Variable.LOW_VIRAL)
              + " is coded the wrong way round, the estimate is far too low.");
    }
  }

  private static boolean outnumbers(int some, int others) {
    return some >= ENOUGH_ROWS && some > others;
  }
}
