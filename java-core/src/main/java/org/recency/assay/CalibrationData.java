package org.recency.assay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.recency.InputException;
import org.recency.Wording;
import org.recency.table.Categories;
import org.recency.table.Column;
import org.recency.table.ColumnNames;
import org.recency.table.Table;
import org.recency.table.TableSource;

/** Reads the samples of a calibration study from a table. */
final class CalibrationData {
  private static final String ID = "id";
  private static final String DAYS = "days_infected";
  private static final String YEARS = "years_infected";
  private static final String RECENT = "recent";
  private static final List<String> ROLES = List.of(ID, DAYS, YEARS, RECENT);

  private final Map<String, String> columns;
  private final ColumnNames names;
  private final Column duration;
  private final double[] years;
  private final double[] recent;
  private final Optional<Column> id;
  private final int[] complete;

  CalibrationData(
      TableSource source,
      Map<String, String> columns,
      Optional<RecencyRule> rule,
      boolean needsId) {
    this.columns = columns;
    requireRoles(rule.isPresent());
    names = ColumnNames.of(source);
    boolean inYears =
        columns.containsKey(YEARS)
            || (!columns.containsKey(DAYS)
                && names.find(DAYS).isEmpty()
                && names.find(YEARS).isPresent());
    String durationName = name(inYears ? YEARS : DAYS);
    Optional<String> idName =
        needsId || columns.containsKey(ID) ? Optional.of(name(ID)) : names.find(ID);
    List<String> wanted = new ArrayList<>(List.of(durationName));
    idName.ifPresent(wanted::add);
    rule.ifPresentOrElse(
        given -> given.measurements().forEach(name -> wanted.add(measurement(name))),
        () -> wanted.add(name(RECENT)));
    Table table = source.select(wanted);
    duration = table.column(durationName);
    double perYear = inYears ? 1 : Assay.DAYS_PER_YEAR;
    years = Arrays.stream(duration.numbers()).map(value -> value / perYear).toArray();
    recent =
        rule.map(given -> given.classify(name -> measured(table.column(measurement(name)))))
            .orElseGet(() -> table.column(name(RECENT)).flags());
    id = idName.map(table::column);
    complete = IntStream.range(0, years.length).filter(this::isComplete).toArray();
    requirePlausible(inYears);
  }

  /** Returns the number of rows without a duration or a result. */
  int leftOut() {
    return years.length - complete.length;
  }

  void requireDurationsAboveZero() {
    for (int row : complete) {
      if (years[row] == 0) {
        throw duration.error(
            row,
            "has no logarithm",
            "Give such a sample a small duration such as 1 day, leave it out, or use the `model` \"cubic\" or \"spline\".");
      }
    }
  }

  /**
   * Returns the samples in an order of their own, so that no bit of a fit depends on the table's.
   */
  Samples samples() {
    int[] person = id.map(column -> Categories.of(column).codes()).orElse(new int[years.length]);
    int[] order =
        Arrays.stream(complete)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(row -> person[row])
                    .thenComparingDouble(row -> years[row])
                    .thenComparingDouble(row -> recent[row]))
            .mapToInt(Integer::intValue)
            .toArray();
    return Samples.of(
        IntStream.range(0, order.length).map(i -> id.isPresent() ? person[order[i]] : i).toArray(),
        Arrays.stream(order).mapToDouble(row -> years[row]).toArray(),
        Arrays.stream(order).mapToDouble(row -> recent[row]).toArray());
  }

  /** A code such as -9 meets any upper threshold. A scale that goes below 0 has fractions there. */
  private static double[] measured(Column column) {
    double[] values = column.numbers();
    int[] negative = IntStream.range(0, values.length).filter(row -> values[row] <= -1).toArray();
    if (negative.length > 0
        && Arrays.stream(negative).allMatch(row -> values[row] == Math.rint(values[row]))) {
      throw column.error(
          negative[0],
          "looks like a code for an unknown result",
          "Leave it empty. If it is a measurement, give a `recent` column in place of `recent_if`.");
    }
    return values;
  }

  private boolean isComplete(int row) {
    if (Double.isNaN(years[row]) || Double.isNaN(recent[row])) {
      return false;
    }
    if (years[row] < 0 || years[row] > 100) {
      throw duration.error(
          row,
          "is not a duration of infection",
          "Give 0 to 100 years in the column's unit, or leave it empty if it is unknown.");
    }
    if (id.isPresent() && Categories.isMissing(id.get(), row)) {
      throw id.get().error(row, "is missing", "Give each sample the identifier of its person.");
    }
    return true;
  }

  private void requirePlausible(boolean inYears) {
    double longest =
        Arrays.stream(complete)
            .mapToDouble(row -> years[row])
            .max()
            .orElseThrow(
                () ->
                    new InputException(
                        "No row of `data` has both a duration of infection and a result. Check the columns."));
    if (!inYears && longest * Assay.DAYS_PER_YEAR < 30) {
      throw new InputException(
          "No duration in column "
              + Wording.quote(duration.name())
              + " reaches 30 days. If they are years, name the column in `columns` as `years_infected`.");
    }
  }

  private void requireRoles(boolean hasRule) {
    for (String role : columns.keySet()) {
      if (!ROLES.contains(role)) {
        throw new InputException(
            "`columns` names "
                + Wording.quote(role)
                + ": give some of "
                + Wording.list(ROLES)
                + ".");
      }
    }
    if (columns.containsKey(DAYS) && columns.containsKey(YEARS)) {
      throw new InputException(
          "`columns` names both `days_infected` and `years_infected`: give one.");
    }
    if (columns.containsKey(RECENT) && hasRule) {
      throw new InputException(
          "Both `recent_if` and `columns` say which samples are recent: give one.");
    }
  }

  private String name(String role) {
    return names.require(
        columns.getOrDefault(role, role),
        "Name the column for `"
            + role
            + "` in `columns`"
            + (role.equals(RECENT) ? ", or give thresholds in `recent_if`." : "."));
  }

  private String measurement(String name) {
    return names.require(name, "Check `recent_if`.");
  }
}
