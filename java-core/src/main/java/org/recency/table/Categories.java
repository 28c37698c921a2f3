package org.recency.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The distinct values of one or more columns, numbered in the order in which to show them: numbers
 * by size, a factor by its levels, other text alphabetically with its numbers by size, and missing
 * last. The numbering does not depend on the order of the rows.
 */
public final class Categories {
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  private final int[] codes;
  private final int count;

  private Categories(int[] codes, int count) {
    this.codes = codes;
    this.count = count;
  }

  /** Returns one category that holds every row. */
  public static Categories single(int rows) {
    return new Categories(new int[rows], 1);
  }

  /** Returns the categories of a column, missing values being one of them. */
  public static Categories of(Column column) {
    if (!column.isText()) {
      return ranked(column.numbers());
    }
    List<String> levels = column.levels().stream().map(Cells::trim).toList();
    List<String> order = new ArrayList<>(new LinkedHashSet<>(levels));
    order.removeIf(Cells::isMissing);
    if (column.kind() == Column.Kind.TEXT) {
      Map<String, String> keys =
          order.stream().collect(Collectors.toMap(level -> level, Categories::sortKey));
      order.sort(
          Comparator.<String, String>comparing(keys::get).thenComparing(Comparator.naturalOrder()));
    }
    Map<String, Integer> ranks = new HashMap<>();
    order.forEach(level -> ranks.put(level, ranks.size()));
    int[] rankOfLevel =
        levels.stream().mapToInt(level -> ranks.getOrDefault(level, order.size())).toArray();
    int[] levelCodes = column.codes();
    int[] keys = new int[levelCodes.length];
    Arrays.setAll(keys, row -> levelCodes[row] < 0 ? order.size() : rankOfLevel[levelCodes[row]]);
    return withoutGaps(keys, order.size() + 1);
  }

  /** Returns whether a row of a column is missing, also when written as NA or a full stop. */
  public static boolean isMissing(Column column, int row) {
    String text = column.text(row);
    return text == null || Cells.isMissing(text);
  }

  /** Returns the combinations that occur of these categories and those within them. */
  public Categories cross(Categories inner) {
    if (count == 1) {
      return inner;
    }
    double[] keys = new double[codes.length];
    Arrays.setAll(keys, row -> (double) codes[row] * inner.count + inner.codes[row]);
    return ranked(keys);
  }

  /** Returns the categories of the rows that are kept; the other rows get the code -1. */
  public Categories among(IntPredicate kept) {
    int[] keys = new int[codes.length];
    Arrays.setAll(keys, row -> kept.test(row) ? codes[row] : -1);
    return withoutGaps(keys, count);
  }

  /** Returns the number of categories. */
  public int count() {
    return count;
  }

  /** Returns each row's category, from 0. The array is shared: do not change it. */
  public int[] codes() {
    return codes;
  }

  /** Returns the first row of each category. */
  public int[] firstRows() {
    int[] first = new int[count];
    for (int row = codes.length - 1; row >= 0; row--) {
      if (codes[row] >= 0) {
        first[codes[row]] = row;
      }
    }
    return first;
  }

  /** Labels are mostly whole numbers in a short range, which can be ranked without a sort. */
  private static Categories ranked(double[] values) {
    int least = Integer.MAX_VALUE;
    int most = Integer.MIN_VALUE;
    for (double value : values) {
      if (value == (int) value) {
        least = Math.min(least, (int) value);
        most = Math.max(most, (int) value);
      } else if (!Double.isNaN(value)) {
        return sorted(values);
      }
    }
    long range = (long) most - least + 1;
    if (range < 1 || range > 4L * values.length) {
      return sorted(values);
    }
    int[] keys = new int[values.length];
    for (int row = 0; row < keys.length; row++) {
      keys[row] = Double.isNaN(values[row]) ? (int) range : (int) values[row] - least;
    }
    return withoutGaps(keys, (int) range + 1);
  }

  private static Categories sorted(double[] values) {
    double[] sorted = new double[values.length];
    Arrays.setAll(sorted, row -> values[row] + 0.0); // Adding 0 turns -0 into 0.
    Arrays.sort(sorted);
    int distinct = 0;
    for (double value : sorted) {
      if (distinct == 0 || Double.compare(value, sorted[distinct - 1]) != 0) {
        sorted[distinct++] = value;
      }
    }
    int[] codes = new int[values.length];
    for (int row = 0; row < codes.length; row++) {
      codes[row] = Arrays.binarySearch(sorted, 0, distinct, values[row] + 0.0);
    }
    return new Categories(codes, distinct);
  }

  private static Categories withoutGaps(int[] keys, int bound) {
    int[] usedBefore = new int[bound + 1];
    for (int key : keys) {
      if (key >= 0) {
        usedBefore[key + 1] = 1;
      }
    }
    for (int key = 0; key < bound; key++) {
      usedBefore[key + 1] += usedBefore[key];
    }
    Arrays.setAll(keys, row -> keys[row] < 0 ? -1 : usedBefore[keys[row]]);
    return new Categories(keys, usedBefore[bound]);
  }

  private static String sortKey(String text) {
    return DIGITS
        .matcher(text.toLowerCase(Locale.ROOT))
        .replaceAll(
            digits -> "0".repeat(Math.max(0, 20 - digits.group().length())) + digits.group());
  }
}
