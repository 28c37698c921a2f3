package org.recency.bridge;

import java.util.List;

/** The operations that simulate surveys and studies. */
final class SimulationOperations {
  private SimulationOperations() {}

  static List<Operation> all() {
    return List.of();
  }
}
