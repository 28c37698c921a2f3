package org.recency.assay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.recency.InputException;
import org.recency.table.Column;
import org.recency.table.Fields;
import org.recency.table.Table;

/**
 * Any model matrix, given at increasing durations. The terms run in straight lines between them,
 * and keep their first and last values outside them.
 */
public final class TabulatedBasis implements Basis {
  private final Table table;
  private final double[] years;
  private final double[][] terms;

  private TabulatedBasis(Table table) {
    this.table = table;
    years = Arrays.stream(numbers(0)).map(days -> days / Assay.DAYS_PER_YEAR).toArray();
    terms = new double[table.columns().size() - 1][];
    Arrays.setAll(terms, term -> numbers(term + 1));
  }

  /** Reads a table whose first column is the duration in days, and whose others are the terms. */
  public static TabulatedBasis of(Table table) {
    if (table.columns().size() < 2 || table.rows() < 2) {
      throw new InputException(
          "`terms` needs two rows or more, a first column of durations in days, and a column for each term.");
    }
    if (table.names().stream().distinct().count() < table.columns().size()) {
      throw new InputException("Two columns of `terms` have the same name: give each its own.");
    }
    List<Column> columns = new ArrayList<>();
    for (Column column : table.columns()) {
      double[] values = column.numbers().clone();
      for (int row = 0; row < values.length; row++) {
        if (!Double.isFinite(values[row])) {
          throw column.error(row, "is not a finite number", "Give every value of `terms`.");
        }
        if (columns.isEmpty() && (row == 0 ? values[row] < 0 : values[row] < values[row - 1])) {
          throw column.error(
              row, "is out of order", "Start `terms` with durations that rise from 0 or more.");
        }
      }
      columns.add(Column.ofNumbers(column.name(), values));
    }
    return new TabulatedBasis(Table.of(columns));
  }

  @Override
  public int size() {
    return terms.length;
  }

  @Override
  public void evaluate(double time, double[] values) {
    int found = Arrays.binarySearch(years, time);
    int after = Math.min(found >= 0 ? found : -found - 1, years.length - 1);
    int before = time >= years[after] || after == 0 ? after : after - 1;
    double share = before == after ? 0 : (time - years[before]) / (years[after] - years[before]);
    for (int term = 0; term < terms.length; term++) {
      values[term] = terms[term][before] + share * (terms[term][after] - terms[term][before]);
    }
  }

  @Override
  public double[] breakYears() {
    return years.clone();
  }

  @Override
  public Fields toFields() {
    return new Fields().putText("type", "tabulated").put("terms", table);
  }

  double firstYears() {
    return years[0];
  }

  double lastYears() {
    return years[years.length - 1];
  }

  private double[] numbers(int column) {
    return table.columns().get(column).numbers();
  }
}
