package org.recency.prepare;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.recency.InputException;
import org.recency.Require;
import org.recency.Wording;
import org.recency.table.Column;

/** Narrows the rows of a survey step by step, and counts in a note each row that it leaves out. */
final class Selection {
  private final BitSet rows = new BitSet();
  private final Consumer<String> notes;

  Selection(int size, Consumer<String> notes) {
    rows.set(0, size);
    this.notes = notes;
  }

  void keepValid(Preset preset, Column status) {
    keep(
        RowFilter.select(status, List.of("1"), "The " + Require.choiceName(preset) + " preset"),
        "without a valid blood test (" + status.name() + " is not 1)");
  }

  void keepWhere(Map<String, List<String>> conditions, Function<String, Column> columns) {
    BitSet matching = rows();
    conditions.forEach((key, values) -> matching.and(RowFilter.select(columns.apply(key), values, "`where`")));
    keep(matching, "outside `where`");
  }

  void keepKnown(Column column, String others) {
    BitSet known = new BitSet();
    for (int row = 0; row < column.size(); row++) {
      known.set(row, column.text(row) != null);
    }
    keep(known, others);
  }

  BitSet rows() {
    return (BitSet) rows.clone();
  }

  private void keep(BitSet kept, String others) {
    int before = rows.cardinality();
    rows.and(kept);
    if (rows.isEmpty() && before > 0) {
      throw new InputException("No row is left, as all are " + others + ". Select more widely.");
    }
    if (rows.cardinality() < before) {
      notes.accept("Left out: " + Wording.count(before - rows.cardinality(), "row", "rows") + " " + others + ".");
    }
  }
}
