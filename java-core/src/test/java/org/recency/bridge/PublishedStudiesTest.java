package org.recency.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.recency.Progress;
import org.recency.table.CsvFile;
import org.recency.table.Fields;
import org.recency.table.Table;

/** A few cells of the papers, from the files in examples/. tests/rerun_papers.py runs them all. */
class PublishedStudiesTest {
  private static final int REPLICATES = 400;

  /** Four Monte Carlo errors of the difference from a figure of 5,000 replicates. */
  private static final double ERRORS = 4 * Math.sqrt(1 + REPLICATES / 5000.0);

  @ParameterizedTest
  @CsvSource({
    "gao_bannick_table_1, constant 1B, 0, median_bias, 0.79, 0.68, 84.24",
    "gao_bannick_table_1, linear 1C, 1, median_bias, 1.25, 1.37, 86.28",
    "gao_bannick_table_1, exponential 2D, 1, median_bias, -0.71, 0.69, 81.18",
    "gao_bannick_table_2, 1C resampled to 5, 0, median_bias, 1.78, 1.32, 62.98",
    "bannick_table_2, 0.25 risk-induced, 0, bias, -0.759, 0.493, 63.80",
    "bannick_table_a1, 0 to 2 years 0.6, 0, bias, 0.02, 0.42, 95.00",
    "bannick_table_a2, piecewise 12 years recent, 0, bias, 0.09, 0.81, 95.24"
  })
  void aCellIsAsPublished(
      String file,
      String scenario,
      int row,
      String kindOfBias,
      double bias,
      double se,
      double coverage) {
    Table all = read(file);
    Table result =
        run(all, i -> scenario.equals(all.column("scenario").text(i))).take(new int[] {row});
    assertNear(bias, result, kindOfBias);
    assertNear(se, result, "se");
    assertNear(coverage, result, "coverage");
  }

  @ParameterizedTest
  @CsvSource({"0, 0, -1.503", "1, 0.25, 0.582"})
  void selectionHasTheBiasOfTable1OfPan(double ratio, double exclusion, double bias) {
    Table all = read("pan_figure_2");
    Table result =
        run(
            all,
            i ->
                "stop_when_positive".equals(all.column("testing").text(i))
                    && all.column("tests_per_year").numbers()[i] == 2
                    && all.column("attendance_ratio").numbers()[i] == ratio
                    && all.column("exclusion_years").numbers()[i] == exclusion);
    assertNear(bias, result, "median_bias");
  }

  private static void assertNear(double published, Table result, String measure) {
    double error = 100 * result.column(measure + "_mcse").numbers()[0];
    assertEquals(published, 100 * result.column(measure).numbers()[0], ERRORS * error, measure);
  }

  private static Table read(String name) {
    Path path = Path.of(System.getProperty("recency.root"), "examples", "papers", name + ".csv");
    return new Fields().put("file", CsvFile.open(path)).table("file");
  }

  private static Table run(Table all, IntPredicate chosen) {
    Fields arguments =
        new Fields()
            .put("scenarios", all.take(IntStream.range(0, all.rows()).filter(chosen).toArray()))
            .putIntegers("replicates", REPLICATES)
            .putIntegers("seed", 1);
    return Operations.named("run_study").call(arguments, Progress.NONE).table();
  }
}
