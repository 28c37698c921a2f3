package org.recency.assay;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.recency.InputException;
import org.recency.table.Column;
import org.recency.table.Fields;
import org.recency.table.Table;

/** What a fitted assay remembers of its calibration study. It holds counts, and no identifiers. */
public final class StudySummary {
  private static final List<String> FRR_COLUMNS =
      List.of("frr_lower", "frr_upper", "frr_recent", "frr_tested");
  private static final List<String> OBSERVED_COLUMNS =
      List.of("from_days", "to_days", "mean_days", "n", "n_recent", "proportion");

  private final Table fit;
  private final Table observed;
  private final List<String> curveNotes;

  /** The FRR that the counts, the interval and these notes describe. */
  private final double frr;

  private final List<String> frrNotes;

  StudySummary(
      Table fit, Table observed, List<String> curveNotes, double frr, List<String> frrNotes) {
    this.fit = fit;
    this.observed = observed;
    this.curveNotes = List.copyOf(curveNotes);
    this.frr = frr;
    this.frrNotes = List.copyOf(frrNotes);
  }

  /** Returns one row: the model, the counts, and the intervals of the MDRI and the FRR. */
  public Table fit() {
    return fit;
  }

  /**
   * Returns the proportions recent in bins of duration: {@code from_days}, {@code to_days}, {@code
   * mean_days}, {@code n}, {@code n_recent} and {@code proportion}.
   */
  public Table observed() {
    return observed;
  }

  /** Returns sentences to show beside the assay. */
  public List<String> notes() {
    return Stream.concat(curveNotes.stream(), frrNotes.stream()).toList();
  }

  /** Returns what still holds for an assay with this FRR, which may have replaced the study's. */
  StudySummary forFrr(double inForce) {
    if (inForce == frr) {
      return this;
    }
    Column[] blanks =
        FRR_COLUMNS.stream().map(name -> Column.ofNumbers(name, Double.NaN)).toArray(Column[]::new);
    return new StudySummary(fit.with(blanks), observed, curveNotes, inForce, List.of());
  }

  /** The bins end where the curve does, and nothing else would show an edit of that end. */
  static StudySummary fromFields(Fields fields, double horizonYears) {
    Table fit = fields.table("fit");
    Table observed = fields.table("observed");
    if (fit.rows() != 1
        || !fit.names().containsAll(FRR_COLUMNS)
        || !observed.names().equals(OBSERVED_COLUMNS)
        || !(Math.abs(lastDay(observed) - horizonYears * Assay.DAYS_PER_YEAR) < 1e-3)) {
      throw new InputException(
          "The assay's `study` or `horizon_years` was edited or damaged. Fit the assay again.");
    }
    return new StudySummary(
        fit,
        observed,
        notes(fields, "curve_notes"),
        fields.number("frr"),
        notes(fields, "frr_notes"));
  }

  private static double lastDay(Table observed) {
    return Arrays.stream(observed.column("to_days").numbers()).max().orElse(Double.NaN);
  }

  private static List<String> notes(Fields fields, String name) {
    return fields.has(name) ? fields.texts(name) : List.of();
  }

  Fields toFields() {
    Fields fields = new Fields().put("fit", fit).put("observed", observed).putNumbers("frr", frr);
    if (!curveNotes.isEmpty()) {
      fields.putText("curve_notes", curveNotes);
    }
    return frrNotes.isEmpty() ? fields : fields.putText("frr_notes", frrNotes);
  }
}
