package org.recency.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.recency.Require;
import org.recency.survey.SamplingError;
import org.recency.table.Table;
import org.recency.table.TableBuilder;

/** The estimates for the groups of one survey, with their covariance. Immutable. */
public final class IncidenceEstimates {
  private final Table groups;
  private final List<IncidenceEstimate> estimates;
  private final Provenance provenance;

  IncidenceEstimates(Table groups, List<IncidenceEstimate> estimates, Provenance provenance) {
    this.groups = groups;
    this.estimates = List.copyOf(estimates);
    this.provenance = provenance;
  }

  /** Returns the number of groups, which is 1 without subgroups. */
  public int size() {
    return estimates.size();
  }

  /** Returns the estimate of a group, counted from 0. */
  public IncidenceEstimate get(int group) {
    return estimates.get(group);
  }

  /** Returns the estimates in the order of the groups. */
  public List<IncidenceEstimate> asList() {
    return estimates;
  }

  /** Returns the values that define each group. Without subgroups it has no columns. */
  public Table groups() {
    return groups;
  }

  /** Returns a group's values as one text, such as "female, 15-24", or else "incidence". */
  public String label(int group) {
    return groups.columns().isEmpty()
        ? "incidence"
        : groups.columns().stream()
            .map(column -> Objects.requireNonNullElse(column.text(group), "missing"))
            .collect(Collectors.joining(", "));
  }

  /** Returns the method, assay and design, and what was left out. */
  public Provenance provenance() {
    return provenance;
  }

  /** Returns sentences about the whole analysis, beginning with what it left out. */
  public List<String> notes() {
    return Stream.concat(
            provenance.omissions().stream().map(Omission::sentence), provenance.notes().stream())
        .toList();
  }

  /**
   * Returns the covariance of two groups' estimates, from the clusters and the assay that they
   * share.
   */
  public double covariance(int first, int second) {
    return samplingCovariance(first, second)
        + provenance.assay().covariance(get(first).assayGradient(), get(second).assayGradient());
  }

  /** Returns the part of the covariance that comes from sampling. */
  public double samplingCovariance(int first, int second) {
    SamplingError left = get(first).uncertainty().sampling();
    SamplingError right = get(second).uncertainty().sampling();
    if (Double.isNaN(left.variance() + right.variance())) {
      return Double.NaN;
    }
    // The same estimate can stand in two rows of a selection.
    return get(first).equals(get(second))
        ? left.variance()
        : left.loadings().covariance(right.loadings());
  }

  /** Returns these estimates with more notes, such as those on how the data were prepared. */
  public IncidenceEstimates withNotes(List<String> more) {
    return new IncidenceEstimates(
        groups,
        estimates,
        new Provenance(
            provenance.method(),
            provenance.assay(),
            provenance.design(),
            provenance.interval(),
            provenance.level(),
            provenance.measures(),
            provenance.omissions(),
            Stream.concat(more.stream(), provenance.notes().stream()).toList()));
  }

  /** Returns these groups, counted from 0, in this order. */
  public IncidenceEstimates select(int... chosen) {
    return new IncidenceEstimates(
        groups.take(chosen), Arrays.stream(chosen).mapToObj(estimates::get).toList(), provenance);
  }

  /** Returns a row for each group, with the columns that R, Python and the command line show. */
  public Table toTable() {
    TableBuilder<IncidenceEstimate> table =
        new TableBuilder<>(estimates)
            .text("method", estimate -> Require.choiceName(provenance.method()))
            .number("incidence", IncidenceEstimate::incidence)
            .number("std_error", IncidenceEstimate::stdError)
            .number("std_error_sampling", IncidenceEstimate::stdErrorSampling)
            .number("lower", IncidenceEstimate::lower)
            .number("upper", IncidenceEstimate::upper)
            .number("annual_risk", IncidenceEstimate::annualRisk);
    for (Measure measure : provenance.measures()) {
      // Expected or weighted counts can be fractional, and a column of integers would cut them.
      if (measure.isCount() && estimates.stream().noneMatch(each -> each.get(measure) % 1 > 0)) {
        table.integer(Require.choiceName(measure), estimate -> estimate.get(measure));
      } else {
        table.number(Require.choiceName(measure), estimate -> estimate.get(measure));
      }
    }
    table
        .integer("failed_replicates", IncidenceEstimate::failedReplicates)
        .text("notes", estimate -> String.join(" ", estimate.notes()));
    return Groups.beside(groups, table.build());
  }

  @Override
  public String toString() {
    return IntStream.range(0, size())
        .mapToObj(group -> label(group) + ": " + get(group))
        .collect(Collectors.joining("\n"));
  }
}
