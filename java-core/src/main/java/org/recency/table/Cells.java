package org.recency.table;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.recency.InputException;

/** Reads flags, numbers and missing values as people write them. */
public final class Cells {
  private static final Set<String> MISSING =
      Set.of("", "na", "n/a", "#n/a", "<na>", "nan", "null", ".");
  private static final Set<String> YES = Set.of("true", "t", "yes", "y", "positive", "pos");
  private static final Set<String> NO = Set.of("false", "f", "no", "n", "negative", "neg");
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+");

  private Cells() {}

  /** Returns the text without the spaces around it, no-break spaces included. */
  public static String trim(String text) {
    return text.replace('\u00a0', ' ').strip();
  }

  /** Returns whether the text is empty or stands for a missing value, as Stata's .a to .z do. */
  public static boolean isMissing(String text) {
    String word = fold(text);
    return MISSING.contains(word)
        || (word.length() == 2 && word.charAt(0) == '.' && Character.isLetter(word.charAt(1)));
  }

  /** Returns whether the text is a number with a decimal point or none. */
  public static boolean isNumber(String text) {
    return NUMBER.matcher(trim(text)).matches();
  }

  /** Returns the number that the text spells, or NaN. */
  public static double number(String text) {
    return isNumber(text) ? Double.parseDouble(trim(text)) : Double.NaN;
  }

  static double[] numbers(Column column) {
    return readLevels(
        column,
        Cells::number,
        row ->
            column.error(
                row,
                "is not a number",
                "Write a plain number with a decimal point, or leave it empty if it is unknown."));
  }

  static double[] flags(Column column) {
    if (column.isText() && !numbersDecide(column)) {
      return readLevels(column, Cells::flag, row -> notAFlag(column, row));
    }
    double[] values = column.numbers();
    for (int row = 0; row < values.length; row++) {
      // One test that 0, 1 and NaN all fail, so that the processor always predicts it.
      if (Math.abs(values[row] * (values[row] - 1)) > 0) {
        throw notAFlag(column, row);
      }
    }
    return values;
  }

  /** Labels such as "Long-term" and "Recent" leave it to the numbers, if no label is against. */
  private static boolean numbersDecide(Column column) {
    if (!column.isLabelled()) {
      return false;
    }
    double[] meanings = column.levels().stream().mapToDouble(Cells::flag).toArray();
    return IntStream.range(0, column.size())
        .filter(row -> column.codes()[row] >= 0)
        .allMatch(
            row -> {
              double meaning = meanings[column.codes()[row]];
              return Double.isNaN(meaning)
                  ? !isMissing(column.text(row))
                  : meaning == column.numbers()[row];
            });
  }

  /** Returns 1 or 0 for a text that is a flag, and NaN for any other. */
  public static double flag(String text) {
    String word = fold(text);
    double number = YES.contains(word) ? 1 : NO.contains(word) ? 0 : number(word);
    return number == 0 || number == 1 ? number : Double.NaN;
  }

  private static InputException notAFlag(Column column, int row) {
    double code = column.isLabelled() ? column.numbers()[row] : number(column.text(row));
    String remedy =
        code == 2
            ? "A coding of 1 and 2 is never guessed at: which is yes? Recode it as 1/0, or for a survey state it in `codes`, as in "
                + column.name()
                + "=\"1:yes,2:no\"."
            : "Use 1/0, TRUE/FALSE, yes/no or positive/negative, and leave it empty if it is unknown. For a survey, `codes` and `missing_codes` can state other values.";
    return column.error(row, "is not a flag", remedy);
  }

  /** Reads each level once; a level that no row uses may be anything. */
  private static double[] readLevels(
      Column column, ToDoubleFunction<String> reader, IntFunction<InputException> error) {
    List<String> levels = column.levels();
    double[] read = levels.stream().mapToDouble(reader).toArray();
    boolean[] unreadable = new boolean[read.length];
    for (int level = 0; level < read.length; level++) {
      unreadable[level] = Double.isNaN(read[level]) && !isMissing(levels.get(level));
    }
    int[] codes = column.codes();
    double[] values = new double[codes.length];
    for (int row = 0; row < codes.length; row++) {
      if (codes[row] >= 0 && unreadable[codes[row]]) {
        throw error.apply(row);
      }
      values[row] = codes[row] < 0 ? Double.NaN : read[codes[row]];
    }
    return values;
  }

  /** Returns the text as it is compared: trimmed, and in lower case. */
  public static String fold(String text) {
    return trim(text).toLowerCase(Locale.ROOT);
  }
}
