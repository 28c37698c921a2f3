package org.recency.table;

import java.util.Optional;
import org.recency.InputException;
import org.recency.Wording;

/** Reads decimal commas, and refuses a file in which a mark could as well separate thousands. */
final class DecimalMarks {
  private final Grid grid;
  private final boolean commasAllowed;
  private String firstPoint;
  private String firstComma;
  private boolean surelyDecimal;

  DecimalMarks(Grid grid) {
    this.grid = grid;
    commasAllowed = grid.decimals() != Grid.Decimals.POINT;
  }

  /** Turns a number's decimal comma into a point, in place. */
  void toPoint(String column, int row, char[] text, int from, int to) {
    if (!commasAllowed) {
      return;
    }
    int start = ColumnBuffer.afterSign(text, from, to);
    int at = ColumnBuffer.afterDigits(text, start, to);
    if (at == to || (text[at] != ',' && text[at] != '.')) {
      return;
    }
    char mark = text[at];
    text[at] = '.';
    boolean number = ColumnBuffer.isPlainNumber(text, from, to);
    text[at] = mark;
    if (!number) {
      return;
    }
    if (mark == '.' && firstPoint == null) {
      firstPoint = place(column, row, new String(text, from, to - from));
    } else if (mark == ',' && firstComma == null) {
      firstComma = place(column, row, new String(text, from, to - from));
    }
    surelyDecimal |= to - at != 4 || at == start || at - start > 3 || text[start] == '0';
    text[at] = '.';
  }

  /** Refuses what is ambiguous, and otherwise returns any note that is due. */
  Optional<String> settle() {
    if (firstComma != null && firstPoint != null) {
      throw ambiguous("mixes commas, as in " + firstComma + ", with points, as in " + firstPoint);
    }
    boolean commaExpected = grid.decimals() == Grid.Decimals.LIKELY_COMMA;
    String unexpected = commaExpected ? firstPoint : firstComma;
    if (unexpected != null && !surelyDecimal) {
      throw ambiguous("has " + unexpected + ", whose mark could be decimal or separate thousands");
    }
    return Optional.ofNullable(firstComma)
        .map(place -> "Commas in numbers were read as decimal marks, as in " + place + ".");
  }

  private InputException ambiguous(String problem) {
    return new InputException(
        grid.name()
            + " "
            + problem
            + ". Save it with commas between fields, decimal points and no thousands separators.");
  }

  private static String place(String column, int row, String cell) {
    return Wording.quote(cell) + " (column " + Wording.quote(column) + ", row " + (row + 1) + ")";
  }
}
