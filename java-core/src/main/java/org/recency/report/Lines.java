package org.recency.report;

import java.util.List;
import java.util.stream.IntStream;
import org.recency.Wording;
import org.recency.report.Chart.Shape;

/** A series for each group of rows, to be drawn in one panel or several. */
final class Lines {
  /** Beyond this many, points would hide the line. */
  private static final int MOST_POINTS = 25;

  private final Chart chart;
  private final List<List<Integer>> groups;
  private final int[] series;
  private final boolean dense;
  private boolean gapsCounted;

  private Lines(Chart chart, List<List<Integer>> groups, int[] series, boolean dense) {
    this.dense = dense;
    this.chart = chart;
    this.groups = groups;
    this.series = series;
  }

  static Lines of(Chart chart, Rows rows, List<String> naming) {
    List<List<Integer>> groups = rows.groups(naming);
    boolean dense = groups.stream().allMatch(group -> group.size() > MOST_POINTS);
    return new Lines(
        chart,
        groups,
        groups.stream()
            .mapToInt(group -> chart.addSeries(rows.label(naming, group.get(0)), !dense))
            .toArray(),
        dense);
  }

  void draw(int panel, double[] positions, double[] values) {
    for (int i = 0; i < series.length; i++) {
      List<Integer> drawn =
          groups.get(i).stream().filter(r -> Double.isFinite(positions[r] + values[r])).toList();
      for (int row : drawn) {
        if (drawn.size() > 1) {
          chart.add(Shape.LINE, panel, series[i], positions[row], values[row]);
        }
        if (!dense) {
          chart.add(Shape.POINT, panel, series[i], positions[row], values[row]);
        }
      }
    }
    long gaps =
        IntStream.range(0, values.length)
            .filter(row -> !Double.isFinite(positions[row] + values[row]))
            .count();
    if (gaps > 0 && !gapsCounted) {
      chart.addCaption("Not shown: " + Wording.count(gaps, "row", "rows") + " without a value.");
      gapsCounted = true;
    }
  }
}
