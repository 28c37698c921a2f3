package org.recency.compat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.recency.InputException;
import org.recency.simulate.CalibrationSchedule;
import org.recency.table.Column;
import org.recency.table.Table;

/** A calibration study to mimic: its number of people, and when they give their samples. */
public record ExternalStudy(int people, CalibrationSchedule schedule) {
  private static final int MOST_SAMPLES = 1000;

  /** Returns the study of Duong et al. (2015). */
  public static ExternalStudy duong() {
    return new ExternalStudy(CalibrationSchedule.DUONG_PEOPLE, CalibrationSchedule.duong());
  }

  /** Reads a row for each sample: {@code days}, {@code samp}, {@code gap}, {@code num.samples}. */
  public static ExternalStudy of(Table samples) {
    Column number = samples.column("samp");
    int[] firstRows =
        IntStream.range(0, samples.rows()).filter(row -> count(number, row) == 1).toArray();
    if (firstRows.length < 2) {
      throw new InputException(
          "`ext_df` has fewer than two people: number each person's samples from 1 in \"samp\".");
    }
    double[] firstDays =
        Arrays.stream(firstRows)
            .mapToDouble(row -> days(samples.column("days"), row))
            .sorted()
            .toArray();
    int[] sizes =
        Arrays.stream(firstRows).map(row -> count(samples.column("num.samples"), row)).toArray();
    double[] peopleBySamples = new double[Arrays.stream(sizes).max().orElseThrow()];
    for (int size : sizes) {
      peopleBySamples[size - 1]++;
    }
    double[] gaps = meanGaps(number, samples.column("gap"), peopleBySamples.length - 1);
    return new ExternalStudy(
        firstRows.length, CalibrationSchedule.of(firstDays, peopleBySamples, gaps));
  }

  /** The mean gap before the second sample, the third, and so on; if unknown, the one before. */
  private static double[] meanGaps(Column number, Column gap, int gaps) {
    double[] means = new double[gaps];
    int[] counts = new int[gaps];
    for (int row = 0; row < gap.size(); row++) {
      int index = count(number, row) - 2;
      if (index >= 0 && index < gaps && gap.text(row) != null) {
        means[index] += days(gap, row);
        counts[index]++;
      }
    }
    for (int index = 0; index < gaps; index++) {
      if (means[index] == 0 && index == 0) {
        throw new InputException(
            "`ext_df` has no \"gap\" before a second sample: give the days since the first.");
      }
      means[index] = means[index] > 0 ? means[index] / counts[index] : means[index - 1];
    }
    return means;
  }

  private static int count(Column column, int row) {
    double value = column.numbers()[row];
    if (!(value >= 1 && value <= MOST_SAMPLES && value == Math.rint(value))) {
      throw column.error(
          row, "is not a count of samples", "Give a whole number from 1 to " + MOST_SAMPLES + ".");
    }
    return (int) value;
  }

  private static double days(Column column, int row) {
    double value = column.numbers()[row];
    if (!(value >= 0 && value <= 100 * 365)) {
      throw column.error(row, "is not a duration", "Give days, 0 or more.");
    }
    return value;
  }
}
