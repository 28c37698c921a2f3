package org.recency.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Columns of one length, in memory. */
public final class Table implements TableSource {
  private final List<Column> columns;
  private final Map<String, Column> byName = new HashMap<>();

  private Table(List<Column> columns) {
    this.columns = List.copyOf(columns);
    for (Column column : columns) {
      byName.putIfAbsent(column.name(), column);
      column.requireSize(columns.get(0).size());
    }
  }

  /** Returns a table of these columns. */
  public static Table of(List<Column> columns) {
    return new Table(columns);
  }

  /** Returns a table of these columns. */
  public static Table of(Column... columns) {
    return new Table(List.of(columns));
  }

  /** Returns the number of rows. */
  public int rows() {
    return columns.isEmpty() ? 0 : columns.get(0).size();
  }

  /** Returns the columns, in order. */
  public List<Column> columns() {
    return columns;
  }

  /** Returns whether a column has exactly this name. */
  public boolean has(String name) {
    return byName.containsKey(name);
  }

  /** Returns the column of this name, matched without regard to case if none matches exactly. */
  public Column column(String name) {
    Column exact = byName.get(name);
    return exact != null ? exact : byName.get(ColumnNames.of(this).require(name, ""));
  }

  /** Returns a table in which these columns replace those of their names, or follow the others. */
  public Table with(Column... added) {
    Map<String, Column> all = new LinkedHashMap<>();
    columns.forEach(column -> all.put(column.name(), column));
    for (Column column : added) {
      all.put(column.name(), column);
    }
    return new Table(new ArrayList<>(all.values()));
  }

  /** Returns these rows, counted from 0, in this order. */
  public Table take(int[] rows) {
    return new Table(columns.stream().map(column -> column.take(rows)).toList());
  }

  @Override
  public List<String> names() {
    return columns.stream().map(Column::name).toList();
  }

  @Override
  public Iterator<Column> read(List<String> names) {
    return names.stream().map(this::column).iterator();
  }
}
