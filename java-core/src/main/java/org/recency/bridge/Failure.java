package org.recency.bridge;

import org.recency.InputException;
import org.recency.Resources;
import org.recency.table.Fields;

/**
 * Why a call gave no answer, in a sentence for the user.
 *
 * @param kind "input" for what the user can mend in the call, "memory" or "internal"
 */
public record Failure(String kind, String message) {
  /** Puts anything that an operation threw into words. */
  public static Failure of(Throwable thrown) {
    if (thrown instanceof InputException) {
      return new Failure("input", thrown.getMessage());
    }
    if (thrown instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return new Failure(
          "memory",
          "Java ran out of memory in its heap of "
              + megabytes
              + " MB: set the environment variable RECENCY_JAVA_OPTIONS to a larger one, such as -Xmx"
              + Math.max(2, (megabytes >> 9) + 1)
              + "g, and start again.");
    }
    StackTraceElement[] trace = thrown.getStackTrace();
    return new Failure(
        "internal",
        "recency "
            + Resources.version()
            + " failed unexpectedly ("
            + thrown
            + (trace.length > 0 ? " at " + trace[0] : "")
            + "). Please report this, with the output of runtime_info.");
  }

  Fields toReply() {
    return new Fields()
        .put("error", new Fields().putText("kind", kind).putText("message", message));
  }
}
