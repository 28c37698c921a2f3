package org.recency.assay;

import java.util.List;
import org.recency.table.Fields;
import org.recency.table.Table;

/**
 * What a fitted assay remembers of its calibration study. It holds no record of any one person.
 *
 * @param fit one row: the model, the counts, and the intervals of the MDRI and the FRR
 * @param observed the proportions recent in bins of duration: {@code from_days}, {@code to_days},
 *     {@code mean_days}, {@code n}, {@code n_recent} and {@code proportion}
 * @param notes sentences to show beside the assay
 */
public record StudySummary(Table fit, Table observed, List<String> notes) {
  /** Copies the notes. */
  public StudySummary {
    notes = List.copyOf(notes);
  }

  static StudySummary fromFields(Fields fields) {
    return new StudySummary(
        fields.table("fit"),
        fields.table("observed"),
        fields.has("notes") ? fields.texts("notes") : List.of());
  }

  Fields toFields() {
    Fields fields = new Fields().put("fit", fit).put("observed", observed);
    return notes.isEmpty() ? fields : fields.putText("notes", notes);
  }
}
