package org.recency.bridge;

import java.util.List;

/** The operations that serve the XSRecency and rita calls. */
final class CompatOperations {
  private CompatOperations() {}

  static List<Operation> all() {
    return List.of();
  }
}
