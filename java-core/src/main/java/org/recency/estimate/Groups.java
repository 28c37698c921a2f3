package org.recency.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.recency.InputException;
import org.recency.Wording;
import org.recency.survey.Sample;
import org.recency.table.Categories;
import org.recency.table.Cells;
import org.recency.table.Column;
import org.recency.table.Table;

/**
 * The subgroups of a sample: the combinations that occur of some columns, missing values included.
 */
record Groups(Categories categories, Table labels) {
  static final int LIMIT = 10_000;

  static Groups of(Sample sample, List<String> by) {
    Table table = sample.table();
    Categories all = Categories.single(table.rows());
    for (String name : by) {
      all = all.cross(Categories.of(table.column(name)));
    }
    double[] weights = sample.weights();
    Categories analysed = all.among(sample::includes);
    if (IntStream.range(0, weights.length)
        .noneMatch(row -> weights[row] > 0 && sample.inDomain(row))) {
      throw new InputException(
          "No row is left to analyse: each is filtered out, or has no weight above 0. Check the filter and `weights`.");
    }
    // Rows of weight 0 only hold a place in the design, so they form no group of their own.
    boolean[] weighted = new boolean[analysed.count()];
    int[] codes = analysed.codes();
    for (int row = 0; row < codes.length; row++) {
      if (codes[row] >= 0 && weights[row] > 0) {
        weighted[codes[row]] = true;
      }
    }
    Categories kept = analysed.among(row -> codes[row] >= 0 && weighted[codes[row]]);
    if (kept.count() > LIMIT) {
      throw new InputException(
          "`by` makes "
              + kept.count()
              + " groups, and the limit is "
              + LIMIT
              + ". Group by columns with few values, such as age bands in place of dates of birth.");
    }
    int[] first = kept.firstRows();
    return new Groups(
        kept, Table.of(by.stream().map(name -> tidied(table.column(name).take(first))).toList()));
  }

  int count() {
    return categories.count();
  }

  /** Returns the labels followed by the results. */
  static Table beside(Table labels, Table results) {
    for (String name : labels.names()) {
      if (results.has(name)) {
        throw new InputException(
            "`by` names the column "
                + Wording.quote(name)
                + ", and the result has one of that name too. Rename it in the data.");
      }
    }
    return Table.of(Stream.concat(labels.columns().stream(), results.columns().stream()).toList());
  }

  /** Returns a row's values in some columns, in which null is missing. */
  static List<String> key(Table table, List<String> columns, int row) {
    return columns.stream().map(name -> table.column(name).text(row)).toList();
  }

  /** Gives a group one label, however its rows spell it. */
  private static Column tidied(Column labels) {
    if (!labels.isText()) {
      return labels;
    }
    Categories values = Categories.of(labels).among(row -> !Categories.isMissing(labels, row));
    List<String> levels =
        Arrays.stream(values.firstRows()).mapToObj(row -> Cells.trim(labels.text(row))).toList();
    return labels.kind() == Column.Kind.FACTOR
        ? Column.ofFactor(labels.name(), values.codes(), levels)
        : Column.ofCodes(labels.name(), values.codes(), levels);
  }
}
