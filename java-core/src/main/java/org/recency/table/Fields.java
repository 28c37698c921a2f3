package org.recency.table;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.recency.InputException;
import org.recency.Require;
import org.recency.Wording;

/**
 * A record of named values, in the order in which they were put. A scalar is a column of one row.
 */
public final class Fields implements Value {
  private final Map<String, Value> values = new LinkedHashMap<>();

  /** Creates an empty record. */
  public Fields() {}

  /** Sets a field. */
  public Fields put(String name, Value value) {
    values.put(
        name, value instanceof Column column ? column.named(name) : Objects.requireNonNull(value));
    return this;
  }

  /** Sets a field to one number or several. */
  public Fields putNumbers(String name, double... numbers) {
    return put(name, Column.ofNumbers(name, numbers));
  }

  /** Sets a field to one whole number or several. */
  public Fields putIntegers(String name, int... numbers) {
    return put(name, Column.ofIntegers(name, Arrays.stream(numbers).asDoubleStream().toArray()));
  }

  /** Sets a field to a flag. */
  public Fields putFlag(String name, boolean flag) {
    return put(name, Column.ofFlags(name, flag ? 1 : 0));
  }

  /** Sets a field to one text or several. */
  public Fields putText(String name, String... texts) {
    return put(name, Column.ofText(name, texts));
  }

  /** Sets a field to a list of texts. */
  public Fields putText(String name, List<String> texts) {
    return putText(name, texts.toArray(String[]::new));
  }

  /** Returns the fields by name, in order. */
  public Map<String, Value> asMap() {
    return Collections.unmodifiableMap(values);
  }

  /** Returns whether the field is there. */
  public boolean has(String name) {
    return values.containsKey(name);
  }

  /** Returns a field that holds a vector. */
  public Column column(String name) {
    return get(name, Column.class, "a value or a list of values");
  }

  /** Returns a field that holds a record. */
  public Fields fields(String name) {
    return get(name, Fields.class, "named values");
  }

  /** Returns a field that holds a table, in memory or not. */
  public TableSource source(String name) {
    return get(name, TableSource.class, "a table");
  }

  /** Returns a field that holds a table, reading all of it if need be. */
  public Table table(String name) {
    TableSource source = source(name);
    return source instanceof Table table ? table : source.select(source.names());
  }

  /** Returns a field's numbers, NaN where one is missing. */
  public double[] numbers(String name) {
    Column column = column(name);
    for (String level : column.levels()) {
      if (!Cells.isNumber(level) && !Cells.isMissing(level)) {
        throw new InputException("`" + name + "` is " + Wording.quote(level) + ": give a number.");
      }
    }
    return column.numbers();
  }

  /** Returns a field's only number, or NaN if that is missing. */
  public double number(String name) {
    single(name);
    return numbers(name)[0];
  }

  /** Returns a field's whole numbers. */
  public int[] integers(String name) {
    return Arrays.stream(numbers(name))
        .mapToInt(
            value ->
                (int)
                    Require.that(
                        value == (int) value, name, value, "a whole number within 2147483647 of 0"))
        .toArray();
  }

  /** Returns a field's only whole number. */
  public int integer(String name) {
    single(name);
    return integers(name)[0];
  }

  /** Returns a field's texts, none of which may be missing. */
  public List<String> texts(String name) {
    Column column = column(name);
    List<String> texts = IntStream.range(0, column.size()).mapToObj(column::text).toList();
    if (texts.contains(null)) {
      throw new InputException("`" + name + "` has a missing value: give text.");
    }
    return texts;
  }

  /** Returns a field's only text. */
  public String text(String name) {
    single(name);
    return texts(name).get(0);
  }

  /** Returns a field's only flag. */
  public boolean flag(String name) {
    String text = single(name).text(0);
    if (text == null
        || !Set.of("true", "false", "1", "0").contains(text.toLowerCase(Locale.ROOT))) {
      throw new InputException(
          "`"
              + name
              + "` is "
              + (text == null ? "missing" : Wording.quote(text))
              + ": give true or false.");
    }
    return column(name).flags()[0] == 1;
  }

  /** Returns the constant that a field names. */
  public <E extends Enum<E>> E choice(String name, Class<E> type) {
    return Require.choice(name, text(name), type);
  }

  private Column single(String name) {
    Column column = column(name);
    if (column.size() != 1) {
      throw new InputException("`" + name + "` has " + column.size() + " values: give one.");
    }
    return column;
  }

  private <V> V get(String name, Class<V> type, String expected) {
    Value value = values.get(name);
    if (!type.isInstance(value)) {
      throw new InputException(
          "`"
              + name
              + "` is "
              + (value == null ? "missing" : "of the wrong type")
              + ": give "
              + expected
              + ".");
    }
    return type.cast(value);
  }
}
