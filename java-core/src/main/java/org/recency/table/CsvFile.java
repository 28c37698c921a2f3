package org.recency.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordWrapper;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.recency.InputException;

/**
 * Reads text with commas, semicolons, tabs or bars between its fields, gzipped or not, in UTF-8,
 * UTF-16 or Windows-1252. The content decides which; the file's name plays no part.
 */
public final class CsvFile {
  /** The comma comes last, so that it loses a tie: it may be a decimal mark. */
  private static final char[] SEPARATORS = {'\t', ';', '|', ','};

  private CsvFile() {}

  /**
   * Reads the header of a file, and leaves its columns until they are asked for.
   *
   * @throws InputException if the file is missing, empty, not text or past the {@link Limits}
   */
  public static GridTable open(Path path) {
    return open(path, "The file \"" + path + "\"");
  }

  /** Reads the header of a file that messages call by another name, such as "Standard input". */
  public static GridTable open(Path path, String name) {
    Delimited best = new Delimited(path, name, ',');
    long mostAgreement = 0;
    for (char separator : SEPARATORS) {
      Delimited candidate = new Delimited(path, name, separator);
      long agreement = agreement(candidate);
      if (agreement > mostAgreement) {
        best = candidate;
        mostAgreement = agreement;
      }
    }
    return GridTable.of(best);
  }

  private static long agreement(Grid candidate) {
    GridSample sample = new GridSample(candidate.name());
    try {
      candidate.scan(sample);
    } catch (InputException e) {
      // The wrong separator can cause this. A real fault comes back when the file is read.
      return sample.agreement();
    }
    return sample.agreement();
  }

  private static final class Delimited implements Grid {
    private final Path path;
    private final String name;
    private final char separator;
    private boolean legacyBytes;

    Delimited(Path path, String name, char separator) {
      this.path = path;
      this.name = name;
      this.separator = separator;
    }

    @Override
    public void scan(Listener listener) {
      Relay relay = new Relay(listener);
      try (Reader text = TextInput.open(path, name, () -> legacyBytes = true);
          CsvReader<Boolean> rows =
              CsvReader.builder()
                  .fieldSeparator(separator)
                  .skipEmptyLines(false)
                  .maxBufferSize(4 * Limits.FIELD_LENGTH)
                  .build(relay, text)) {
        for (boolean goOn : rows) {
          if (!goOn) {
            return;
          }
        }
      } catch (IOException e) {
        throw Unreadable.file(path, e);
      } catch (UncheckedIOException e) {
        throw Unreadable.file(path, e.getCause());
      } catch (CsvParseException e) {
        if (e.getCause() instanceof InputException cause) {
          throw cause;
        }
        if (e.getCause() instanceof Error cause) {
          throw cause;
        }
        throw GridTable.longField(name, relay.line());
      }
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public Decimals decimals() {
      return switch (separator) {
        case ',' -> Decimals.POINT;
        case ';' -> Decimals.LIKELY_COMMA;
        default -> Decimals.POINT_OR_COMMA;
      };
    }

    @Override
    public List<String> notes() {
      return legacyBytes
          ? List.of(name + " is not UTF-8, and was read as Windows-1252: check accented labels.")
          : List.of();
    }

    /** Hands FastCSV's fields on without making strings of them. */
    private final class Relay extends AbstractBaseCsvCallbackHandler<Boolean> {
      private final Listener listener;
      private boolean ended;

      Relay(Listener listener) {
        this.listener = listener;
      }

      long line() {
        return getStartingLineNumber();
      }

      @Override
      protected void handleField(int column, char[] text, int start, int length, boolean quoted) {
        if (length > 0 && text[start + length - 1] == TextInput.END) {
          if (column > 0 || length > 1) {
            throw new InputException(
                name
                    + ", line "
                    + line()
                    + ", opens a quotation mark that is never closed. Close or remove it.");
          }
          ended = true;
          return;
        }
        if (column == 0) {
          listener.startRow(line());
        }
        listener.cell(column, text, start, length);
      }

      @Override
      protected RecordWrapper<Boolean> buildRecord() {
        return wrapRecord(!ended && listener.endRow(getFieldCount()));
      }
    }
  }
}
