package org.recency.estimate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.recency.InputException;
import org.recency.Require;
import org.recency.Wording;
import org.recency.estimate.IncidenceComparison.Side;

/**
 * Comparisons between the groups of one survey, or between surveys.
 *
 * @param notes sentences on what was taken as shared, and on groups that were left out
 */
public record IncidenceComparisons(List<IncidenceComparison> pairs, List<String> notes) {
  private static final int MOST_GROUPS_PAIRED = 200;

  /** Keeps copies of the lists. */
  public IncidenceComparisons {
    pairs = List.copyOf(pairs);
    notes = List.copyOf(notes);
  }

  /** Compares each group with each later one, counting the clusters and the assay they share. */
  public static IncidenceComparisons allPairs(IncidenceEstimates estimates) {
    requireSeveral(estimates);
    if (estimates.size() > MOST_GROUPS_PAIRED) {
      throw new InputException(
          "`estimate` has "
              + estimates.size()
              + " groups, too many to compare in all pairs. Name a `reference`, or keep fewer rows.");
    }
    List<IncidenceComparison> pairs = new ArrayList<>();
    for (int i = 0; i < estimates.size(); i++) {
      for (int j = i + 1; j < estimates.size(); j++) {
        pairs.add(pair(estimates, i, j));
      }
    }
    return new IncidenceComparisons(pairs, List.of());
  }

  /** Compares each other group with the one that has this {@link IncidenceEstimates#label}. */
  public static IncidenceComparisons against(IncidenceEstimates estimates, String reference) {
    requireSeveral(estimates);
    List<String> labels = sides(estimates, "").stream().map(Side::label).toList();
    int base = labels.indexOf(reference);
    if (base < 0) {
      throw new InputException(
          "`reference` is "
              + Wording.quote(reference)
              + ": give one of "
              + Wording.list(labels)
              + ".");
    }
    return new IncidenceComparisons(
        IntStream.range(0, labels.size())
            .filter(i -> i != base)
            .mapToObj(i -> pair(estimates, i, base))
            .toList(),
        List.of());
  }

  /** Compares two independent surveys, which share as much of the assay as is equal in them. */
  public static IncidenceComparisons between(
      IncidenceEstimates estimates, IncidenceEstimates other) {
    return between(estimates, other, sharing(estimates, other));
  }

  /**
   * Compares two independent surveys group by group. If one has a single row, that stands against
   * every group of the other.
   */
  public static IncidenceComparisons between(
      IncidenceEstimates estimates, IncidenceEstimates other, AssaySharing sharing) {
    AssaySharing most = sharing(estimates, other);
    if (sharing.compareTo(most) < 0) {
      throw new InputException(
          "`shared_assay` is "
              + Wording.quote(Require.choiceName(sharing))
              + ", but the two assays differ in their "
              + (most == AssaySharing.MDRI ? "FRR" : "MDRI")
              + " or its error. Leave it out, or estimate both with one assay.");
    }
    String shared =
        switch (sharing) {
          case ALL -> "They share the assay and its error.";
          case MDRI -> "They share the error of the MDRI, but not that of the FRR.";
          case NONE -> "The errors of their assays are independent too.";
        };
    return matched(
        estimates,
        other,
        sharing::covariance,
        "The two samples are taken as independent; for groups of one survey, estimate them together with `by`. "
            + shared);
  }

  /** Compares two selections of rows from one analysis, matched as in {@link #between}. */
  public static IncidenceComparisons betweenRows(
      IncidenceEstimates estimates, IncidenceEstimates other) {
    IncidenceComparisons comparisons =
        matched(
            estimates,
            other,
            (first, second) ->
                AssaySharing.ALL.covariance(first, second)
                    + first
                        .uncertainty()
                        .sampling()
                        .loadings()
                        .covariance(second.uncertainty().sampling().loadings()),
            "The rows come from one analysis, so the clusters and the assay that they share are counted.");
    List<IncidenceComparison> distinct =
        comparisons.pairs.stream()
            .filter(pair -> !pair.group().label().equals(pair.reference().label()))
            .toList();
    if (distinct.isEmpty() || estimates.groups().columns().isEmpty()) {
      throw new InputException(
          "`estimate` and `other` hold the same rows of one analysis. Leave `other` out to compare its groups, or give another survey.");
    }
    return new IncidenceComparisons(distinct, comparisons.notes);
  }

  private static IncidenceComparisons matched(
      IncidenceEstimates estimates,
      IncidenceEstimates other,
      ToDoubleBiFunction<IncidenceEstimate, IncidenceEstimate> covariance,
      String assumption) {
    List<Side> groups = sides(estimates, "estimate");
    List<Side> references = sides(other, "other");
    boolean single = groups.size() == 1 || references.size() == 1;
    if (!single && !estimates.groups().names().equals(other.groups().names())) {
      throw new InputException(
          "`estimate` is grouped by "
              + Wording.list(estimates.groups().names())
              + " and `other` by "
              + Wording.list(other.groups().names())
              + ". Group both by the same columns, in the same order.");
    }
    Map<String, List<Side>> byLabel = new HashMap<>();
    references.forEach(side -> byLabel.put(side.label(), List.of(side)));
    List<IncidenceComparison> pairs = new ArrayList<>();
    for (Side group : groups) {
      for (Side reference : single ? references : byLabel.getOrDefault(group.label(), List.of())) {
        pairs.add(
            new IncidenceComparison(
                group,
                reference,
                covariance.applyAsDouble(group.estimate(), reference.estimate())));
      }
    }
    if (pairs.isEmpty()) {
      throw new InputException(
          "`estimate` and `other` have no group in common. Code the groups alike in both surveys.");
    }
    List<String> notes = new ArrayList<>(List.of(assumption));
    Set<String> paired = Set.copyOf(pairs.stream().map(pair -> pair.group().label()).toList());
    List<String> alone =
        Stream.concat(groups.stream(), references.stream())
            .map(Side::label)
            .filter(label -> !single && !paired.contains(label))
            .toList();
    if (!alone.isEmpty()) {
      notes.add("Left out, because only one side has them: " + Wording.list(alone) + ".");
    }
    if (estimates.provenance().method() != other.provenance().method()) {
      notes.add("The two were made by different methods, which can itself cause a difference.");
    }
    return new IncidenceComparisons(pairs, notes);
  }

  private static AssaySharing sharing(IncidenceEstimates estimates, IncidenceEstimates other) {
    return AssaySharing.of(estimates.provenance().assay(), other.provenance().assay());
  }

  private static IncidenceComparison pair(IncidenceEstimates estimates, int group, int reference) {
    return new IncidenceComparison(
        new Side(estimates.label(group), estimates.get(group)),
        new Side(estimates.label(reference), estimates.get(reference)),
        estimates.covariance(group, reference));
  }

  private static List<Side> sides(IncidenceEstimates estimates, String ungrouped) {
    boolean grouped = !estimates.groups().columns().isEmpty();
    return IntStream.range(0, estimates.size())
        .mapToObj(i -> new Side(grouped ? estimates.label(i) : ungrouped, estimates.get(i)))
        .toList();
  }

  private static void requireSeveral(IncidenceEstimates estimates) {
    if (estimates.size() < 2) {
      throw new InputException(
          "`estimate` has "
              + Wording.count(estimates.size(), "row", "rows")
              + ", so there is nothing to compare. Estimate subgroups with `by`, or give another survey as `other`.");
    }
  }
}
