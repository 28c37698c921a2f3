package org.recency.bridge;

import java.util.List;

/** The operations that estimate incidence. */
final class EstimateOperations {
  private EstimateOperations() {}

  static List<Operation> all() {
    return List.of();
  }
}
