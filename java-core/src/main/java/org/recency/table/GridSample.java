package org.recency.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.recency.InputException;

/** The first rows of a file that are not empty, from which its separator and header are found. */
final class GridSample implements Grid.Listener {
  private static final int MOST_ROWS = 60;
  private static final int MOST_CHARACTERS = 4_000_000;

  /**
   * A row without the empty cells at its end.
   *
   * @param width the number of cells with them
   */
  record Row(long line, List<String> cells, int width) {
    long filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
  }

  private final String file;
  private final List<Row> rows = new ArrayList<>();
  private final List<String> cells = new ArrayList<>();
  private long line;
  private long characters;

  GridSample(String file) {
    this.file = file;
  }

  static GridSample of(Grid grid) {
    GridSample sample = new GridSample(grid.name());
    grid.scan(sample);
    return sample;
  }

  @Override
  public void startRow(long number) {
    line = GridTable.requireWithinRows(file, number);
  }

  @Override
  public void cell(int column, char[] text, int start, int length) {
    GridTable.requireWithinCells(file, line, column, length);
    String cell = Cells.trim(new String(text, start, length));
    if (!cell.isEmpty()) {
      while (cells.size() < column) {
        cells.add("");
      }
      cells.add(cell);
      characters += length;
    }
  }

  @Override
  public boolean endRow(int width) {
    if (!cells.isEmpty()) {
      rows.add(new Row(line, List.copyOf(cells), width));
      cells.clear();
    }
    return rows.size() < MOST_ROWS && characters < MOST_CHARACTERS;
  }

  /** Returns how many rows agree on a width of two cells or more. */
  long agreement() {
    int width = usualWidth();
    return width < 2 ? 0 : rows.stream().filter(row -> row.width() == width).count();
  }

  /** Returns the first row that spans the table: a title is shorter, or mostly empty. */
  Row header() {
    if (rows.isEmpty()) {
      throw new InputException(file + " is empty. Give a file with column names and rows of data.");
    }
    int width = usualWidth();
    int span =
        rows.stream()
            .filter(row -> row.width() >= width)
            .filter(row -> row.width() == width || row.cells().stream().noneMatch(Cells::isNumber))
            .mapToInt(row -> row.cells().size())
            .max()
            .orElseThrow();
    Row best = rows.get(0);
    for (Row row : rows) {
      if (row.cells().size() >= span && 2 * row.filled() > span && !isData(row)) {
        return row;
      }
      if (isData(row) && !row.equals(best) && 2 * best.filled() > span) {
        break;
      }
      best = !isData(row) && row.filled() > best.filled() ? row : best;
    }
    return best;
  }

  /** Returns how many rows with text come before this one. */
  int rowsAbove(Row row) {
    return rows.indexOf(row);
  }

  private static boolean isData(Row row) {
    return row.filled() > 1 && row.cells().stream().anyMatch(Cells::isNumber);
  }

  private int usualWidth() {
    return rows.stream()
        .collect(Collectors.groupingBy(Row::width, Collectors.counting()))
        .entrySet()
        .stream()
        .max(
            Map.Entry.<Integer, Long>comparingByValue()
                .thenComparing(Map.Entry::getKey, Comparator.naturalOrder()))
        .map(Map.Entry::getKey)
        .orElse(0);
  }
}
