package org.recency.prepare;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.recency.Wording;
import org.recency.table.Cells;
import org.recency.table.Column;

/** Turns laboratory results and dates into flags and times, and watches for wrong units. */
final class Measurements {
  private static final double HIGHEST_DENSITY = 15;
  private static final double HIGHEST_LOG_COPIES = 10;

  /** Programs write an unknown date as their day 0: in 1900, 1960 or 1970. */
  private static final long FIRST_TESTS = LocalDate.of(1985, 1, 1).toEpochDay();

  private final Consumer<String> notes;

  Measurements(Consumer<String> notes) {
    this.notes = notes;
  }

  double[] recent(Column densities, double highest) {
    double[] values = Codes.numbers(densities);
    for (int row = 0; row < values.length; row++) {
      // Subtracting the blank can leave a value a little under 0.
      if (values[row] <= -1 || values[row] > HIGHEST_DENSITY) {
        throw densities.error(
            row,
            "is no normalised optical density",
            "These run from 0 to about 8. If it means unknown, name it in `missing_codes`.");
      }
    }
    // Stata and SAS keep 0.8 as a float, which is a little more than the threshold 0.8.
    return Arrays.stream(values)
        .map(value -> Double.isNaN(value) ? value : (float) value <= (float) highest ? 1 : 0)
        .toArray();
  }

  double[] lowViral(Column column, double threshold) {
    List<ViralLoad> loads =
        DistinctValues.read(
            column,
            row ->
                ViralLoad.parse(column.text(row))
                    .orElseThrow(
                        () ->
                            column.error(
                                row,
                                "is not a viral load",
                                "Give copies per mL, a bound such as <40, or TND. If it means unknown, name it in `missing_codes`.")));
    refuseLogarithms(column, loads);
    double[] low =
        loads.stream()
            .mapToDouble(load -> load == null ? Double.NaN : load.isUnder(threshold))
            .toArray();
    count(
        column,
        row -> loads.get(row) != null && Double.isNaN(low[row]),
        "a bound that does not settle the threshold of " + Wording.number(threshold));
    return low;
  }

  /** Returns whether any of the drugs was found. */
  double[] anyDrug(List<Column> drugs) {
    return drugs.stream().map(Measurements::detected).reduce(Flags::or).orElseThrow();
  }

  double[] daysBetween(Column column, List<PartialDate> tests, List<PartialDate> interviews) {
    IntPredicate tested = row -> tests.get(row) != null && tests.get(row).last() >= FIRST_TESTS;
    IntPredicate dated = row -> tested.test(row) && interviews.get(row) != null;
    double[] days =
        IntStream.range(0, tests.size())
            .mapToDouble(
                row -> dated.test(row) ? tests.get(row).daysUntil(interviews.get(row)) : Double.NaN)
            .toArray();
    count(
        column,
        row -> tests.get(row) != null && !tested.test(row),
        "a date before HIV tests began in 1985");
    count(column, row -> dated.test(row) && Double.isNaN(days[row]), "a test after the interview");
    count(column, row -> tested.test(row) && !dated.test(row), "a test but no interview date");
    return days;
  }

  /** Notes the rows whose value had to be taken as missing. */
  void count(Column column, IntPredicate unusable, String what) {
    int[] rows = IntStream.range(0, column.size()).filter(unusable).toArray();
    if (rows.length > 0) {
      notes.accept(
          "Column "
              + Wording.quote(column.name())
              + " has "
              + what
              + " in "
              + Wording.count(rows.length, "row", "rows")
              + ", taken as missing (the first is "
              + Wording.quote(column.text(rows[0]))
              + " in row "
              + column.rowNumber(rows[0])
              + ").");
    }
  }

  private static double[] detected(Column drug) {
    if (!drug.isText() || drug.isLabelled()) {
      return drug.flags();
    }
    List<String> levels =
        drug.levels().stream()
            .map(
                level ->
                    switch (Cells.fold(level)) {
                      case "detected", "detectable" -> "yes";
                      case "not detected", "undetected", "undetectable" -> "no";
                      default -> level;
                    })
            .toList();
    return Column.ofCodes(drug.name(), drug.codes(), levels).flags();
  }

  private static void refuseLogarithms(Column column, List<ViralLoad> loads) {
    double highest =
        loads.stream()
            .filter(Objects::nonNull)
            .mapToDouble(load -> load.copies().lowest())
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    if (highest > 0 && highest < HIGHEST_LOG_COPIES) {
      int row =
          IntStream.range(0, loads.size())
              .filter(at -> loads.get(at) != null && loads.get(at).copies().lowest() == highest)
              .findFirst()
              .orElseThrow();
      throw column.error(
          row,
          "is the highest viral load, so these look like logarithms or codes",
          "Give copies per mL.");
    }
  }
}
