package org.recency.assay;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.recency.InputException;
import org.recency.Require;
import org.recency.Wording;
import org.recency.table.Column;
import org.recency.table.ColumnNames;
import org.recency.table.CsvFile;
import org.recency.table.Table;
import org.recency.table.TableBuilder;
import org.recency.table.TableSource;

/**
 * The visits in the CEPHIA public use data (Grebe et al. 2021, doi 10.5281/zenodo.4900634) that can
 * calibrate an assay: final results of the evaluation panel, of subtypes A1, B, C and D, with a
 * known time since the estimated date of detectable infection. Immutable.
 */
public final class Cephia {
  /** The subtypes that have enough visits. */
  public static final List<String> SUBTYPES = List.of("A1", "B", "C", "D");

  private static final String VIRAL_LOAD = "viral_load";
  private static final String CD4 = "cd4";

  private enum Field {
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
    CD4_COUNT_AT_VISIT;

    Column in(Map<Field, Column> columns) {
      return columns.get(this);
    }
  }

  private final List<String> measurements;
  private final List<CephiaVisit> visits;

  private Cephia(List<String> measurements, List<CephiaVisit> visits) {
    this.measurements = measurements;
    this.visits = visits;
    if (visits.isEmpty()) {
      throw new InputException(
          "No visit in the CEPHIA file is of the evaluation panel and meets `subtype` and `ever_treated`. Check them, and that the file is whole.");
    }
  }

  /** Reads the public file, plain or gzipped. */
  public static Cephia read(Path path) {
    return of(CsvFile.open(path));
  }

  /** Reads a table that has the columns of the public file. */
  public static Cephia of(TableSource source) {
    Map<Field, Column> all = columns(source);
    double[] days = Field.DAYS_SINCE_EDDI.in(all).numbers();
    double[] person = Field.PARTICIPANT_IDENTIFIER.in(all).numbers();
    double[] visit = Field.VISIT_IDENTIFIER.in(all).numbers();
    double[] treatedDays = Field.DAYS_SINCE_FIRST_ART.in(all).numbers();
    double[] viralLoad = Field.VIRAL_LOAD_CLOSEST_TO_VISIT.in(all).numbers();
    double[] cd4 = Field.CD4_COUNT_AT_VISIT.in(all).numbers();
    double[] result = Field.ASSAY_RESULT_VALUE.in(all).numbers();
    Map<List<Double>, CephiaVisit> visits = new HashMap<>();
    SortedSet<String> assays = new TreeSet<>();
    for (int row : usableRows(all, days)) {
      for (Field identifier : List.of(Field.PARTICIPANT_IDENTIFIER, Field.VISIT_IDENTIFIER)) {
        if (identifier.in(all).text(row) == null) {
          throw identifier
              .in(all)
              .error(row, "is missing", "Give the CEPHIA file as it was published.");
        }
      }
      CephiaVisit at =
          visits.computeIfAbsent(
              List.of(person[row], visit[row]),
              key ->
                  new CephiaVisit(
                      person[row],
                      visit[row],
                      days[row],
                      Field.HIV_SUBTYPE.in(all).text(row),
                      !Double.isNaN(treatedDays[row])));
      String assay = Field.ASSAY.in(all).text(row);
      assays.add(assay);
      at.add(assay, result[row]);
      at.add(VIRAL_LOAD, viralLoad[row]);
      at.add(CD4, cd4[row]);
    }
    List<String> measurements = new ArrayList<>(assays);
    measurements.addAll(List.of(VIRAL_LOAD, CD4));
    Comparator<CephiaVisit> order =
        Comparator.<CephiaVisit>comparingDouble(at -> at.person)
            .thenComparingDouble(at -> at.days)
            .thenComparingDouble(at -> at.visit);
    return new Cephia(List.copyOf(measurements), visits.values().stream().sorted(order).toList());
  }

  private static Map<Field, Column> columns(TableSource source) {
    ColumnNames names = ColumnNames.of(source);
    String remedy = "Give the CEPHIA public use data, doi 10.5281/zenodo.4900634.";
    Table table =
        source.select(
            Require.choices(Field.class).stream()
                .map(name -> names.require(name, remedy))
                .toList());
    Map<Field, Column> columns = new EnumMap<>(Field.class);
    for (Field field : Field.values()) {
      columns.put(field, table.column(Require.choiceName(field)));
    }
    return columns;
  }

  private static int[] usableRows(Map<Field, Column> all, double[] days) {
    return IntStream.range(0, days.length)
        .filter(row -> !Double.isNaN(days[row]) && Field.ASSAY.in(all).text(row) != null)
        .filter(row -> "final_result".equals(Field.ASSAY_RESULT_FIELD.in(all).text(row)))
        .filter(row -> "CEPHIA 1 Evaluation Panel".equals(Field.CEPHIA_PANEL.in(all).text(row)))
        .filter(row -> SUBTYPES.contains(String.valueOf(Field.HIV_SUBTYPE.in(all).text(row))))
        .toArray();
  }

  /** Returns the visits of these subtypes. */
  public Cephia ofSubtypes(List<String> subtypes) {
    List<String> wanted =
        subtypes.stream().map(name -> spelling("`subtype`", name, SUBTYPES)).toList();
    return where(visit -> wanted.contains(visit.subtype));
  }

  /** Returns the visits of people who had, or had not, started treatment by then. */
  public Cephia everTreated(boolean treated) {
    return where(visit -> visit.everTreated == treated);
  }

  /** Returns the number of visits. */
  public int visits() {
    return visits.size();
  }

  /**
   * Returns a row for each assay, and for viral load and CD4: the visits with a result, by subtype.
   */
  public Table assays() {
    TableBuilder<String> table = new TableBuilder<>(measurements).text("assay", name -> name);
    for (String subtype : SUBTYPES) {
      table.integer(
          "n_" + subtype,
          name ->
              visits.stream()
                  .filter(
                      visit -> visit.subtype.equals(subtype) && !Double.isNaN(visit.value(name)))
                  .count());
    }
    return table.build();
  }

  /**
   * Returns a row for each visit: {@code id}, {@code days_infected}, {@code subtype}, and the
   * median of each of these measurements.
   */
  public Table measure(List<String> names) {
    TableBuilder<CephiaVisit> table =
        new TableBuilder<>(visits)
            .integer("id", visit -> visit.person)
            .number("days_infected", visit -> visit.days)
            .text("subtype", visit -> visit.subtype);
    for (String name : names) {
      String known = spelling("The assay", name, measurements);
      table.number(name, visit -> visit.value(known));
    }
    return table.build();
  }

  /**
   * Returns the rule's measurements with {@code recent}, without the visits that it cannot decide.
   */
  public Table calibration(RecencyRule rule) {
    Table table = measure(rule.measurements());
    double[] recent = rule.classify(name -> table.column(name).numbers());
    return table
        .with(Column.ofIntegers("recent", recent))
        .take(
            IntStream.range(0, recent.length).filter(row -> !Double.isNaN(recent[row])).toArray());
  }

  private Cephia where(Predicate<CephiaVisit> kept) {
    return new Cephia(measurements, visits.stream().filter(kept).toList());
  }

  private static String spelling(String what, String name, List<String> known) {
    return known.stream()
        .filter(name.strip()::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    what
                        + " "
                        + Wording.quote(name)
                        + " is not in the CEPHIA data: give one of "
                        + String.join(", ", known)
                        + "."));
  }
}
