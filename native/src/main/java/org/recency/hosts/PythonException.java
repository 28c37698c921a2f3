package org.recency.hosts;

/** Python could not start, or code in it raised an exception, whose traceback is the message. */
public final class PythonException extends RuntimeException {
  private static final long serialVersionUID = 1;

  PythonException(String message) {
    super(message);
  }

  PythonException(String message, Throwable cause) {
    super(message, cause);
  }

  static PythonException notOnClassPath(String missing) {
    return new PythonException("Python cannot start: add " + missing + " to the class path.");
  }
}
