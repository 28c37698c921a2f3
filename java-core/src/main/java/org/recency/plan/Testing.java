package org.recency.plan;

/** Whether people go on testing for HIV after a positive result (Pan et al., section 2.1). */
public enum Testing {
  /** They keep to their schedule, so the time since the last test says nothing of infection. */
  REGULAR,
  /** Their first positive test is their last. */
  STOP_WHEN_POSITIVE
}
