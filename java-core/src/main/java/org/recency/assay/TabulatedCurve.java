package org.recency.assay;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.recency.InputException;
import org.recency.Require;
import org.recency.table.Fields;

/** A curve given by its values: steps on whole days, or straight lines between stated days. */
final class TabulatedCurve implements RecencyCurve {
  private final double[] probabilities;

  /** Null when the values are those of days 1, 2, ..., each holding through its day. */
  private final double[] days;

  TabulatedCurve(double[] probabilities, double[] days) {
    this.probabilities = probabilities.clone();
    this.days = days == null ? null : days.clone();
    if (probabilities.length == 0 || (days != null && days.length != probabilities.length)) {
      throw new InputException(
          "`probabilities` has " + probabilities.length + " values: give one for each day.");
    }
    for (int i = 0; i < probabilities.length; i++) {
      if (!(probabilities[i] >= 0 && probabilities[i] <= 1)) {
        Require.proportion("probabilities[" + (i + 1) + "]", probabilities[i]);
      }
      if (days != null
          && !(Double.isFinite(days[i]) && (i == 0 ? days[i] >= 0 : days[i] > days[i - 1]))) {
        Require.that(
            false, "days[" + (i + 1) + "]", days[i], "days of 0 or more, in increasing order");
      }
    }
  }

  @Override
  public double probability(double years) {
    double day = years * Assay.DAYS_PER_YEAR;
    int last = probabilities.length - 1;
    if (days == null) {
      // The margin keeps a whole day, converted to years and back, in its own step.
      return probabilities[(int) Math.min(last, Math.max(0, Math.ceil(day - 1e-9) - 1))];
    }
    int found = Arrays.binarySearch(days, day);
    int after = found >= 0 ? found : -found - 1;
    if (after == 0 || after > last) {
      return probabilities[Math.min(after, last)];
    }
    double share = (day - days[after - 1]) / (days[after] - days[after - 1]);
    return probabilities[after - 1] + share * (probabilities[after] - probabilities[after - 1]);
  }

  @Override
  public double horizonYears() {
    return day(probabilities.length - 1) / Assay.DAYS_PER_YEAR;
  }

  @Override
  public double[] breakYears() {
    return IntStream.range(0, probabilities.length)
        .mapToDouble(i -> day(i) / Assay.DAYS_PER_YEAR)
        .toArray();
  }

  @Override
  public Fields toFields() {
    Fields fields =
        new Fields()
            .putText("type", "tabulated")
            .putNumbers("probabilities", probabilities.clone());
    return days == null ? fields : fields.putNumbers("days", days.clone());
  }

  private double day(int index) {
    return days == null ? index + 1 : days[index];
  }
}
