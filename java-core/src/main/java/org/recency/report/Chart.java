package org.recency.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.recency.InputException;
import org.recency.Require;
import org.recency.table.Fields;
import org.recency.table.Table;
import org.recency.table.TableBuilder;

/**
 * All that a plot shows, as data in the units of its axes. Whoever draws it decides only ticks,
 * fonts and sizes.
 *
 * <p>A mark has a position and a value. Positions run from left to right, and values upwards. If
 * there are categories, the positions 1, 2, ... are their rows from the top, and values run from
 * left to right. Panels either have headings and share their axes, or have a value axis each.
 */
public final class Chart {
  /** Okabe and Ito's palette for colour-blind readers, without its yellow, which is too pale. */
  private static final List<String> COLOURS =
      List.of("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000");

  private static final List<Dash> DASHES = List.of(Dash.SOLID, Dash.DASHED, Dash.DOTTED);
  private static final List<Symbol> SYMBOLS =
      List.of(Symbol.CIRCLE, Symbol.TRIANGLE, Symbol.SQUARE, Symbol.DIAMOND);

  static final int MOST_COLOURS = COLOURS.size();
  private static final int MOST_SERIES = MOST_COLOURS * DASHES.size();
  private static final int MOST_PANELS = 24;
  private static final int CAPTION_WIDTH = 90;
  static final int LABEL_WIDTH = 32;

  /** In the order of drawing. */
  enum Shape {
    /** Nothing is drawn, but the value axis reaches this value. */
    EXTENT,
    /** A line across the panel at one value. */
    REFERENCE,
    BAND,
    LINE,
    INTERVAL,
    POINT
  }

  enum Dash {
    NONE,
    SOLID,
    DASHED,
    DOTTED
  }

  enum Symbol {
    NONE,
    CIRCLE,
    TRIANGLE,
    SQUARE,
    DIAMOND
  }

  record Panel(String heading, String valueAxis) {}

  record Series(String name, String colour, Dash dash, Symbol symbol) {}

  /** Panels and series count from 0. */
  record Mark(
      Shape shape,
      int panel,
      int series,
      double position,
      double value,
      double lower,
      double upper) {}

  private final String positionAxis;
  private final List<String> categories = new ArrayList<>();
  private final List<Panel> panels = new ArrayList<>();
  private final List<Series> series = new ArrayList<>();
  private final List<Mark> marks = new ArrayList<>();
  private final List<String> caption = new ArrayList<>();
  private String legend = "";
  private boolean logarithmic;

  Chart(String positionAxis) {
    this.positionAxis = positionAxis;
  }

  /**
   * Returns a row for each mark, in the order of drawing: its {@code shape}, its {@code panel} and
   * {@code series} counted from 1, {@code position}, {@code value}, {@code lower} and {@code
   * upper}.
   */
  public Table toTable() {
    return new TableBuilder<>(marks())
        .text("shape", mark -> Require.choiceName(mark.shape()))
        .integer("panel", mark -> mark.panel() + 1)
        .integer("series", mark -> mark.series() + 1)
        .number("position", Mark::position)
        .number("value", Mark::value)
        .number("lower", Mark::lower)
        .number("upper", Mark::upper)
        .build();
  }

  /** Returns the titles, the panels and the look of each series. Long texts are broken in lines. */
  public Fields layout() {
    return new Fields()
        .putText("position_axis", positionAxis)
        .putFlag("logarithmic", logarithmic)
        .putText("categories", categories.stream().map(Chart::wrapped).toList())
        .put(
            "panels",
            new TableBuilder<>(panels)
                .text("heading", panel -> wrapped(panel.heading()))
                .text("value_axis", Panel::valueAxis)
                .build())
        .putText("legend", wrapped(legend))
        .put(
            "series",
            new TableBuilder<>(series)
                .text("name", one -> wrapped(one.name()))
                .text("colour", Series::colour)
                .text("dash", one -> Require.choiceName(one.dash()))
                .text("symbol", one -> Require.choiceName(one.symbol()))
                .build())
        .putText("caption", String.join("\n", Formats.lines(caption(), CAPTION_WIDTH)));
  }

  void addCategory(String label) {
    categories.add(label);
  }

  int addPanel(String heading, String valueAxis) {
    requireRoom(panels.size(), MOST_PANELS, "panels");
    panels.add(new Panel(heading, valueAxis));
    return panels.size() - 1;
  }

  /** Adds a series whose dash and symbol tell it from others of its colour, and in grey print. */
  int addSeries(String name, boolean withSymbol) {
    int index = series.size();
    return addSeries(
        name,
        DASHES.get(index / MOST_COLOURS % DASHES.size()),
        withSymbol ? SYMBOLS.get(index % SYMBOLS.size()) : Symbol.NONE);
  }

  int addSeries(String name, Dash dash, Symbol symbol) {
    requireRoom(series.size(), MOST_SERIES, "lines");
    series.add(new Series(name, COLOURS.get(series.size() % MOST_COLOURS), dash, symbol));
    return series.size() - 1;
  }

  /** Puts the values, which must be positive, on a logarithmic axis. */
  void setLogarithmic() {
    logarithmic = true;
  }

  void setLegend(String title) {
    legend = title;
  }

  void addCaption(String sentence) {
    caption.add(sentence);
  }

  /** Adds a point, or a vertex of a line, unless it is missing. */
  void add(Shape shape, int panel, int series, double position, double value) {
    if (Double.isFinite(position + value)) {
      marks.add(new Mark(shape, panel, series, position, value, Double.NaN, Double.NaN));
    }
  }

  /** Adds an interval, or a slice of a band, unless a limit is missing or infinite. */
  void addRange(Shape shape, int panel, int series, double position, double lower, double upper) {
    if (Double.isFinite(position + lower + upper)) {
      marks.add(new Mark(shape, panel, series, position, Double.NaN, lower, upper));
    }
  }

  void addReference(int panel, double value) {
    marks.add(new Mark(Shape.REFERENCE, panel, 0, Double.NaN, value, Double.NaN, Double.NaN));
  }

  /** Makes the value axis of a panel reach these values. */
  void reach(int panel, double... values) {
    for (double value : values) {
      marks.add(new Mark(Shape.EXTENT, panel, 0, Double.NaN, value, Double.NaN, Double.NaN));
    }
  }

  List<Mark> marks() {
    return marks.stream()
        .sorted(
            Comparator.comparing(Mark::shape)
                .thenComparingInt(Mark::panel)
                .thenComparingInt(Mark::series)
                .thenComparingDouble(Mark::position))
        .toList();
  }

  List<String> categories() {
    return categories;
  }

  Panel panel(int index) {
    return panels.get(index);
  }

  Series series(int index) {
    return series.get(index);
  }

  String caption() {
    return String.join(" ", caption);
  }

  private static String wrapped(String label) {
    return String.join("\n", Formats.lines(label, LABEL_WIDTH));
  }

  private static void requireRoom(int count, int most, String things) {
    if (count == most) {
      throw new InputException(
          "The plot would have more than "
              + most
              + " "
              + things
              + ", which no one could tell apart. Plot fewer groups or scenarios.");
    }
  }
}
