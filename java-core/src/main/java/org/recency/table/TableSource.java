package org.recency.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * Named columns that need not be in memory yet: a file, or a data frame in R or Python. A
 * computation asks once for all that it needs, so the other columns are never converted or kept.
 */
public non-sealed interface TableSource extends Value {
  /** Returns the names of all columns, in order. */
  List<String> names();

  /**
   * Returns the columns with these exact names, in this order. A source may allow only one call,
   * and may produce each column only when it is asked for, so replicate weights can be used and
   * dropped.
   */
  Iterator<Column> read(List<String> names);

  /** Reads the columns with these exact names, each once, into a table. */
  default Table select(List<String> names) {
    List<Column> columns = new ArrayList<>();
    read(names.stream().distinct().toList()).forEachRemaining(columns::add);
    return Table.of(columns);
  }
}
