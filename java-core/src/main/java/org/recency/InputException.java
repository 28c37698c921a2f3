package org.recency;

/**
 * Bad input. The message names the argument or column, the row, the value and the way to mend it.
 */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception from whole sentences that a user can act on. */
  public InputException(String message) {
    super(message);
  }

  /** Creates the exception for a failure, such as an unreadable file, that the user can mend. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
