package org.recency.assay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.recency.Require;
import org.recency.Wording;
import org.recency.table.Categories;
import org.recency.table.Cells;
import org.recency.table.Column;
import org.recency.table.ColumnNames;
import org.recency.table.Table;
import org.recency.table.TableSource;

/** The rows of the CEPHIA file that can calibrate an assay, and a count of the others by reason. */
final class CephiaRows {
  /** The columns that are read. */
  enum Field {
    ASSAY,
    CEPHIA_PANEL,
    ASSAY_RESULT_FIELD,
    ASSAY_RESULT_VALUE,
    PARTICIPANT_IDENTIFIER,
    VISIT_IDENTIFIER,
    HIV_SUBTYPE,
    DAYS_SINCE_EDDI,
    DAYS_SINCE_FIRST_ART,
    VIRAL_LOAD_CLOSEST_TO_VISIT,
    CD4_COUNT_AT_VISIT
  }

  private static final String PANEL = "CEPHIA 1 Evaluation Panel";

  private final Map<Field, Column> columns = new EnumMap<>(Field.class);
  private final List<String> leftOut = new ArrayList<>();
  private final String[] assays;
  private final String[] subtypes;
  private int[] usable;

  CephiaRows(TableSource source) {
    ColumnNames names = ColumnNames.of(source);
    String remedy = "Give the CEPHIA public use data, doi 10.5281/zenodo.4900634.";
    Table table =
        source.select(
            Require.choices(Field.class).stream()
                .map(name -> names.require(name, remedy))
                .toList());
    for (Field field : Field.values()) {
      columns.put(field, table.column(Require.choiceName(field)));
    }
    assays = spellings(Field.ASSAY, List.of());
    subtypes = spellings(Field.HIV_SUBTYPE, Cephia.SUBTYPES);
    usable = IntStream.range(0, table.rows()).toArray();
    keepUsable();
    requireKnown(Field.PARTICIPANT_IDENTIFIER);
    requireKnown(Field.VISIT_IDENTIFIER);
  }

  int[] usable() {
    return usable;
  }

  double[] numbers(Field field) {
    return columns.get(field).numbers();
  }

  String assay(int row) {
    return assays[row];
  }

  String subtype(int row) {
    return subtypes[row];
  }

  /** Returns sentences that count the rows which give no result. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (!leftOut.isEmpty()) {
      notes.add("Left out of the CEPHIA file: " + String.join("; ", leftOut) + ".");
    }
    double[] results = numbers(Field.ASSAY_RESULT_VALUE);
    long empty = Arrays.stream(usable).filter(row -> Double.isNaN(results[row])).count();
    if (empty > 0) {
      notes.add(Wording.count(empty, "final result is", "final results are") + " empty.");
    }
    return notes;
  }

  private void keepUsable() {
    double[] days = numbers(Field.DAYS_SINCE_EDDI);
    keep(holds(Field.CEPHIA_PANEL, PANEL), "not of the " + Wording.quote(PANEL));
    keep(holds(Field.ASSAY_RESULT_FIELD, "final_result"), "with no final result");
    keep(row -> Cephia.SUBTYPES.contains(subtypes[row]), "of another or an unknown subtype");
    keep(row -> !Double.isNaN(days[row]), "without days_since_eddi");
    keep(row -> !Cells.isMissing(assays[row]), "without the name of an assay");
  }

  private void keep(IntPredicate kept, String others) {
    int before = usable.length;
    usable = Arrays.stream(usable).filter(kept).toArray();
    if (usable.length < before) {
      leftOut.add(Wording.count(before - usable.length, "row ", "rows ") + others);
    }
  }

  private IntPredicate holds(Field field, String text) {
    String[] texts = spellings(field, List.of(text));
    return row -> texts[row].equals(text);
  }

  /** Returns each row's text, with one spelling for all that differ only in case and spaces. */
  private String[] spellings(Field field, List<String> preferred) {
    Column column = columns.get(field);
    Map<String, String> spellings = new HashMap<>();
    preferred.forEach(text -> spellings.put(Cells.fold(text), text));
    Categories categories = Categories.of(column);
    List<String> distinct =
        Arrays.stream(categories.firstRows())
            .mapToObj(row -> Categories.isMissing(column, row) ? "" : column.text(row))
            .map(text -> Cells.trim(text).replaceAll("\\s+", " "))
            .map(text -> spellings.computeIfAbsent(Cells.fold(text), folded -> text))
            .toList();
    return Arrays.stream(categories.codes()).mapToObj(distinct::get).toArray(String[]::new);
  }

  private void requireKnown(Field identifier) {
    Column column = columns.get(identifier);
    for (int row : usable) {
      if (Categories.isMissing(column, row)) {
        throw column.error(row, "is missing", "Give the CEPHIA file as it was published.");
      }
    }
  }
}
