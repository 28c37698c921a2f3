package org.recency.report;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.recency.InputException;
import org.recency.Wording;
import org.recency.assay.AssayFields;
import org.recency.table.Fields;
import org.recency.table.Table;

/** Chooses the chart of a result. */
public final class Charts {
  private static final Map<String, BiFunction<Rows, Fields, Chart>> BY_KIND =
      Map.ofEntries(
          kind("estimate", Charts::incidence),
          kind("corrected_incidence", Charts::incidence),
          kind(
              "comparison",
              (rows, details) -> IntervalCharts.differences(rows, details.number("level"))),
          kind("assay", (rows, details) -> CurveCharts.assay(AssayFields.toAssay(details))),
          kind(
              "assay_curve",
              (rows, details) -> CurveCharts.assayCurve(rows, details.number("level"))),
          kind("screening_curves", (rows, details) -> CurveCharts.screening(rows, by(details))),
          kind("sensitivity", (rows, details) -> CurveCharts.sensitivity(rows, by(details))),
          kind(
              "effective_mdri",
              (rows, details) -> PlanCharts.exclusion(rows, varied(rows, details))),
          kind("survey_size", (rows, details) -> PlanCharts.precision(rows, varied(rows, details))),
          kind(
              "comparison_size",
              (rows, details) ->
                  PlanCharts.power(
                      rows, varied(rows, details), "Size of the first survey (people)")),
          kind(
              "trial_size",
              (rows, details) ->
                  PlanCharts.power(
                      rows, varied(rows, details), "Size of the trial (people screened)")),
          kind("study", (rows, details) -> IntervalCharts.study(rows, varied(rows, details))));

  private Charts() {}

  /**
   * Returns the chart of a result, from its kind, its rows and the details that travel with it.
   *
   * @throws InputException if no chart shows this kind, or a column that it needs is gone
   */
  public static Chart of(String kind, Table table, Fields details) {
    if (!BY_KIND.containsKey(kind)) {
      throw new InputException(
          "A result of the kind "
              + Wording.quote(kind)
              + " has no plot. These kinds have one: "
              + String.join(", ", BY_KIND.keySet().stream().sorted().toList())
              + ".");
    }
    return BY_KIND.get(kind).apply(new Rows(table), details);
  }

  private static Map.Entry<String, BiFunction<Rows, Fields, Chart>> kind(
      String name, BiFunction<Rows, Fields, Chart> chart) {
    return Map.entry(name, chart);
  }

  private static Chart incidence(Rows rows, Fields details) {
    return IntervalCharts.incidence(rows, by(details), details.number("level"));
  }

  private static List<String> by(Fields details) {
    return details.texts("by");
  }

  /** A user may have kept only the rows of one value. */
  private static List<String> varied(Rows rows, Fields details) {
    return details.texts("varied").stream()
        .filter(name -> !rows.has(name) || rows.varies(name))
        .toList();
  }
}
