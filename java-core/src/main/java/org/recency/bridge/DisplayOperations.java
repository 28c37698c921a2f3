package org.recency.bridge;

import java.util.List;

/** The operations that compute what plots and reports show. */
final class DisplayOperations {
  private DisplayOperations() {}

  static List<Operation> all() {
    return List.of();
  }
}
