package org.recency;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.stream.Collectors;

/** Writes numbers and lists for messages, the same in every locale. */
public final class Wording {
  private static final MathContext DIGITS = new MathContext(6);
  private static final int LISTED = 12;

  private Wording() {}

  /** Returns a whole number in full, and any other to six significant digits. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "missing" : value > 0 ? "Inf" : "-Inf";
    }
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    return new BigDecimal(value).round(DIGITS).stripTrailingZeros().toString();
  }

  /** Returns a count with its noun, such as "1 row" or "2 rows". */
  public static String count(long count, String singular, String plural) {
    return count + " " + (count == 1 ? singular : plural);
  }

  /** Returns the text in double quotes, on one line, and shortened if it is long. */
  public static String quote(String text) {
    String shown = text.length() > 80 ? text.substring(0, 77) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
  }

  /** Returns the first few items, quoted and separated by commas. */
  public static String list(Collection<String> items) {
    String first =
        items.stream().limit(LISTED).map(Wording::quote).collect(Collectors.joining(", "));
    return items.size() > LISTED ? first + " and " + (items.size() - LISTED) + " more" : first;
  }
}
