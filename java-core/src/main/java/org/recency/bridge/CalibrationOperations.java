package org.recency.bridge;

import java.util.List;

/** The operations that fit, save and read assays. */
final class CalibrationOperations {
  private CalibrationOperations() {}

  static List<Operation> all() {
    return List.of();
  }
}
