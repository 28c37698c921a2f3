package org.recency.prepare;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.recency.table.Cells;
import org.recency.table.Column;
import org.recency.table.Table;

/** Small surveys written as text. */
final class Surveys {
  private Surveys() {}

  /** Reads lines with bars between their cells; a column of numbers is stored as numbers. */
  static Table table(String text) {
    List<String[]> lines = text.lines().map(line -> line.strip().split(" *\\| *", -1)).toList();
    return Table.of(
        IntStream.range(0, lines.get(0).length)
            .mapToObj(
                at ->
                    column(
                        lines.get(0)[at],
                        lines.stream().skip(1).map(line -> line[at]).toArray(String[]::new)))
            .toList());
  }

  /** Returns a column's cells with spaces between them, flags as 1 and 0, and missing as a dot. */
  static String cells(Table table, String name) {
    Column column = table.column(name);
    return IntStream.range(0, column.size())
        .mapToObj(
            row ->
                Objects.toString(column.text(row), ".").replace("TRUE", "1").replace("FALSE", "0"))
        .collect(Collectors.joining(" "));
  }

  private static Column column(String name, String[] cells) {
    Column text = Column.ofText(name, cells);
    return Arrays.stream(cells).allMatch(cell -> Cells.isNumber(cell) || Cells.isMissing(cell))
        ? Column.ofNumbers(name, text.numbers())
        : text;
  }
}
