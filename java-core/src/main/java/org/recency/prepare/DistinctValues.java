package org.recency.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.recency.table.Categories;
import org.recency.table.Column;

/** Reads each distinct value of a column once, at the first row that has it. */
final class DistinctValues {
  private DistinctValues() {}

  /** Returns what the reader makes of each row, and null for a missing value. */
  static <T> List<T> read(Column column, IntFunction<T> reader) {
    Categories categories = Categories.of(column);
    int[] codes = categories.codes();
    List<T> results = new ArrayList<>(Collections.nCopies(categories.count(), null));
    for (int row : Arrays.stream(categories.firstRows()).sorted().toArray()) {
      results.set(codes[row], Categories.isMissing(column, row) ? null : reader.apply(row));
    }
    return Arrays.stream(codes).mapToObj(results::get).toList();
  }

  /** Returns the number that the reader makes of each row, and NaN for a missing value. */
  static double[] numbers(Column column, IntToDoubleFunction reader) {
    return read(column, reader::applyAsDouble).stream()
        .mapToDouble(value -> value == null ? Double.NaN : value)
        .toArray();
  }
}
