package org.recency.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.recency.InputException;
import org.recency.Wording;

/**
 * Finds columns by the names that users give: exactly if possible, else without regard to case, and
 * with a space for an underscore.
 */
public final class ColumnNames {
  private final List<String> names;
  private final Map<String, List<String>> byFoldedName = new HashMap<>();

  private ColumnNames(List<String> names) {
    this.names = names;
    for (String name : names) {
      byFoldedName.computeIfAbsent(fold(name), key -> new ArrayList<>()).add(name);
    }
  }

  /** Returns the names of a table. */
  public static ColumnNames of(TableSource source) {
    return new ColumnNames(source.names());
  }

  /**
   * Returns the table's own spelling of a name, if it has such a column.
   *
   * @throws InputException if it has more than one
   */
  public Optional<String> find(String wanted) {
    List<String> alike = byFoldedName.getOrDefault(fold(wanted), List.of());
    List<String> matches =
        alike.contains(wanted) ? alike.stream().filter(wanted::equals).toList() : alike;
    if (matches.size() > 1) {
      throw new InputException(
          "The data have "
              + matches.size()
              + " columns named "
              + Wording.quote(wanted)
              + ". Rename or remove all but one.");
    }
    return matches.stream().findFirst();
  }

  /**
   * Returns the table's own spelling of a name.
   *
   * @param remedy sentences that end the message if there is no such column
   */
  public String require(String wanted, String remedy) {
    return find(wanted)
        .orElseThrow(
            () ->
                new InputException(
                    ("The data have no column "
                            + Wording.quote(wanted)
                            + ". "
                            + suggestion(wanted)
                            + " "
                            + remedy)
                        .strip()));
  }

  /**
   * Returns all the names but blank ones, under which R and pandas write row names.
   *
   * @throws InputException if two columns have one name, since one of them would be lost
   */
  public List<String> named() {
    return names.stream().filter(name -> !name.isBlank()).map(name -> require(name, "")).toList();
  }

  /**
   * Returns the names that match a pattern, in which {@code *} is any text and {@code ?} one
   * letter.
   */
  public List<String> matching(String pattern) {
    String folded = fold(pattern);
    List<String> matches = names.stream().filter(name -> matches(folded, fold(name))).toList();
    return matches.stream().map(name -> require(name, "")).toList();
  }

  /** Returns whether a name holds a wildcard. */
  public static boolean isPattern(String name) {
    return name.contains("*") || name.contains("?");
  }

  private static boolean matches(String pattern, String name) {
    boolean[] reached = new boolean[name.length() + 1];
    reached[0] = true;
    for (int p = 0; p < pattern.length(); p++) {
      char symbol = pattern.charAt(p);
      boolean[] next = new boolean[reached.length];
      for (int i = 0; i < next.length; i++) {
        next[i] =
            symbol == '*'
                ? reached[i] || (i > 0 && next[i - 1])
                : i > 0 && reached[i - 1] && (symbol == '?' || symbol == name.charAt(i - 1));
      }
      reached = next;
    }
    return reached[name.length()];
  }

  /** Returns the name that a mistyped one most likely meant, if any is near. */
  public static Optional<String> nearest(String wanted, List<String> names) {
    String folded = fold(wanted);
    return names.stream()
        .min(Comparator.comparingInt(name -> editDistance(folded, fold(name))))
        .filter(name -> editDistance(folded, fold(name)) <= Math.max(1, (folded.length() + 1) / 3));
  }

  private String suggestion(String wanted) {
    return nearest(wanted, names)
        .map(name -> "Did you mean " + Wording.quote(name) + "?")
        .orElse(
            names.isEmpty()
                ? "They have no columns at all."
                : "They have " + Wording.list(names) + ".");
  }

  private static int editDistance(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[to.length()];
  }

  private static String fold(String name) {
    return Cells.fold(name).replace(' ', '_');
  }
}
