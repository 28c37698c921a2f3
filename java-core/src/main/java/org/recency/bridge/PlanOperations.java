package org.recency.bridge;

import java.util.List;

/** The operations that plan studies and compare estimates. */
final class PlanOperations {
  private PlanOperations() {}

  static List<Operation> all() {
    return List.of(
        ComparisonOperation.compareIncidence(),
        SelectionOperations.effectiveMdri(),
        SelectionOperations.correctIncidence(),
        ShadowOperation.shadowTime(),
        SizeOperations.surveySize(),
        SizeOperations.comparisonSize(),
        TrialOperations.trialSize(),
        TrialOperations.trialEfficacy());
  }
}
