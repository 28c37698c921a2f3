package org.recency.bridge;

import java.util.List;

/** The operations that turn raw survey variables into analysis flags. */
final class PreparationOperations {
  private PreparationOperations() {}

  static List<Operation> all() {
    return List.of();
  }
}
