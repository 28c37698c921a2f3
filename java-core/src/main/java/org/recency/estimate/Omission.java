package org.recency.estimate;

import org.recency.Wording;

/**
 * Rows that an analysis, or one of its proportions, left out.
 *
 * @param reason words that follow the count, such as "with no HIV result"
 */
public record Omission(int rows, String reason) {
  /** Returns the omission in a sentence. */
  public String sentence() {
    return "Left out: " + Wording.count(rows, "row", "rows") + " " + reason + ".";
  }
}
