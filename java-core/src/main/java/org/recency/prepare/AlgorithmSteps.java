package org.recency.prepare;

import java.util.List;

/**
 * The unweighted counts of the recency algorithm, each step among those who passed the last.
 *
 * @param notes what was left out or taken as missing
 */
public record AlgorithmSteps(List<Step> steps, List<String> notes) {
  /** One question of the algorithm: the people who reach it, by their answers. */
  public record Step(String name, int entered, int yes, int no, int unknown) {}
}
