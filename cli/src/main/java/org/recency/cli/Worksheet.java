package org.recency.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.recency.InputException;
import org.recency.Wording;
import org.recency.table.Grid;

/** One sheet of an xlsx workbook. A formula gives its saved value, and a date its ISO text. */
final class Worksheet implements Grid {
  /** What a number format shows as it stands: quoted text, colours, locales, escapes. */
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");

  private static final int DAY = "2021-03-25".length();
  private static final int MONTH = "2021-03".length();
  private static final int NO_DATE = 0;

  private final Path path;
  private final String name;
  private final Optional<String> wanted;
  private final Map<String, Integer> dateLengths = new HashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private boolean metEmptyFormula;

  private Worksheet(Path path, String name, Optional<String> wanted) {
    this.path = path;
    this.name = name;
    this.wanted = wanted;
  }

  /** Opens the named sheet, or else the first that is not hidden. */
  static Worksheet open(Path path, String name, Optional<String> sheet) throws IOException {
    WorkbookArchive.requireWithinLimits(path, name);
    return new Worksheet(path, name, sheet);
  }

  @Override
  public void scan(Listener listener) {
    try (ReadableWorkbook workbook = openWorkbook();
        Stream<Row> stream = choose(workbook).openStream()) {
      long line = 0;
      for (Iterator<Row> rows = stream.iterator(); rows.hasNext(); ) {
        Row row = rows.next();
        line = Math.max(line + 1, row.getRowNum());
        listener.startRow(line);
        for (int column = 0; column < row.getCellCount(); column++) {
          char[] text = row.hasCell(column) ? text(row.getCell(column)).toCharArray() : new char[0];
          listener.cell(column, text, 0, text.length);
        }
        if (!listener.endRow(row.getCellCount())) {
          return;
        }
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The parser reports a malformed part by whatever exception it runs into.
      throw new InputException(
          name
              + " is damaged, or is a workbook of an unusual kind. Save it again as xlsx, or as CSV.",
          e);
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean allowsShortRows() {
    return true;
  }

  @Override
  public List<String> notes() {
    return List.copyOf(notes);
  }

  private ReadableWorkbook openWorkbook() throws IOException {
    try {
      return new ReadableWorkbook(path.toFile(), new ReadingOptions(true, false));
    } catch (ExcelReaderException noStyles) {
      return new ReadableWorkbook(path.toFile());
    }
  }

  private Sheet choose(ReadableWorkbook workbook) {
    List<Sheet> sheets =
        workbook
            .getSheets()
            .filter(sheet -> wanted.isPresent() || sheet.getVisibility() == SheetVisibility.VISIBLE)
            .toList();
    String all = Wording.list(sheets.stream().map(Sheet::getName).toList());
    if (wanted.isEmpty()) {
      if (sheets.size() > 1) {
        notes.add(
            name
                + " has the sheets "
                + all
                + ". The first was read: FILE.xlsx#NAME chooses another.");
      }
      return sheets.get(0);
    }
    return sheets.stream()
        .filter(sheet -> sheet.getName().equalsIgnoreCase(wanted.get()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    name
                        + " has no sheet "
                        + Wording.quote(wanted.get())
                        + ". It has "
                        + all
                        + "."));
  }

  private String text(Cell cell) {
    Object value = cell.getValue();
    if (value == null && cell.getType() == CellType.FORMULA && !metEmptyFormula) {
      metEmptyFormula = true;
      notes.add(
          name
              + " has formulas without a saved value, as in cell "
              + cell.getAddress()
              + ", which were read as missing. If they should have one, open the file in a spreadsheet and save it.");
    }
    if (value instanceof Boolean flag) {
      return flag ? "TRUE" : "FALSE";
    }
    if (!(value instanceof BigDecimal number)) {
      return Objects.toString(value, "");
    }
    int length = dateLengths.computeIfAbsent(cell.getDataFormatString(), Worksheet::dateLength);
    // A code such as -9 is no date, whatever the format of its column.
    return length == NO_DATE || number.signum() <= 0
        ? cell.getRawValue()
        : cell.asDate().toString().substring(0, length);
  }

  /** A format without days, such as mmm-yy, shows a date that is known only to the month. */
  private static int dateLength(String format) {
    String symbols = LITERALS.matcher(Objects.toString(format, "")).replaceAll("");
    return symbols.matches("(?i).*d.*") ? DAY : symbols.matches("(?i).*y.*") ? MONTH : NO_DATE;
  }
}
