package org.recency.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * Lays out a list of results as a table, one row for each.
 *
 * @param <T> the type of a row
 */
public final class TableBuilder<T> {
  private final List<T> rows;
  private final List<Column> columns = new ArrayList<>();

  /** Starts a table without columns. */
  public TableBuilder(List<T> rows) {
    this.rows = rows;
  }

  /** Adds a column that is already made. */
  public TableBuilder<T> column(Column column) {
    columns.add(column);
    return this;
  }

  /** Adds a column of numbers, in which NaN is missing. */
  public TableBuilder<T> number(String name, ToDoubleFunction<T> value) {
    return column(Column.ofNumbers(name, rows.stream().mapToDouble(value).toArray()));
  }

  /** Adds a column of whole numbers, in which NaN is missing. */
  public TableBuilder<T> integer(String name, ToDoubleFunction<T> value) {
    return column(Column.ofIntegers(name, rows.stream().mapToDouble(value).toArray()));
  }

  /** Adds a column of text, in which null is missing. */
  public TableBuilder<T> text(String name, Function<T, String> value) {
    return column(Column.ofText(name, rows.stream().map(value).toArray(String[]::new)));
  }

  /** Returns the table. */
  public Table build() {
    return Table.of(columns);
  }
}
