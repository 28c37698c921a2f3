package org.recency.estimate;

/** A group, or a replicate of it, lacks what the estimator needs. The message is the reason. */
final class NotEstimable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private NotEstimable(String reason) {
    super(reason, null, false, false);
  }

  static void unless(boolean estimable, String reason) {
    if (!estimable) {
      throw new NotEstimable(reason);
    }
  }
}
