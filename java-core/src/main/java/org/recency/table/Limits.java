package org.recency.table;

import org.recency.InputException;

/** The most that a file may hold. Each is far above a national survey's needs. */
public final class Limits {
  /** Rows of a file, empty ones included. */
  public static final int ROWS = 5_000_000;

  /** Columns of a file. */
  public static final int COLUMNS = 20_000;

  /** Characters in one field. */
  public static final int FIELD_LENGTH = 100_000;

  /** Bytes of a file after unpacking. */
  public static final long UNPACKED_BYTES = 4L << 30;

  private Limits() {}

  /** Requires that a file, or what has been unpacked of it, is within the limit. */
  public static void requireSize(String file, long bytes) {
    if (bytes > UNPACKED_BYTES) {
      throw exceeded(file, UNPACKED_BYTES >> 30, "GB of data", "Keep only the needed columns.");
    }
  }

  /** Returns the error for a file that is past a limit; the remedy is a whole sentence. */
  public static InputException exceeded(String file, long limit, String what, String remedy) {
    return new InputException(
        file + " has more than " + limit + " " + what + ", which is the limit. " + remedy);
  }
}
