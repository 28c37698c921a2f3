package org.recency.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.recency.estimate.ExampleSurvey;
import org.recency.estimate.IncidenceAnalysis;
import org.recency.estimate.IncidenceEstimates;
import org.recency.estimate.Method;
import org.recency.survey.Design;
import org.recency.survey.ReplicateType;
import org.recency.survey.Replicates;
import org.recency.table.Column;
import org.recency.table.Table;

/** RITA3 with replicate weights, as rows, replicates and groups grow tenfold. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
public class SurveyBenchmark {
  /** Rows, replicates and groups. */
  @Param({
    "25000 250 1",
    "250000 250 1",
    "25000 2500 1",
    "25000 250 5",
    "25000 250 50",
    "25000 250 500"
  })
  public String size;

  private Table survey;

  /** Draws people from the example survey, and weights at random. */
  @Setup
  public void draw() {
    int[] sizes = Arrays.stream(size.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
    Random random = new Random(1);
    Table example = ExampleSurvey.table();
    List<Column> columns =
        new ArrayList<>(example.take(random.ints(sizes[0], 0, example.rows()).toArray()).columns());
    columns.add(
        Column.ofIntegers("group", random.ints(sizes[0], 0, sizes[2]).asDoubleStream().toArray()));
    for (int r = 0; r < sizes[1]; r++) {
      columns.add(Column.ofNumbers("boot" + r, random.doubles(sizes[0]).toArray()));
    }
    survey = Table.of(columns);
  }

  /** The whole estimate, through the typed API. */
  @Benchmark
  public IncidenceEstimates rita3() {
    return IncidenceAnalysis.of(Method.RITA3)
        .design(
            Design.weighted("weight")
                .withReplicates(Replicates.of(ReplicateType.BOOTSTRAP, "boot*")))
        .by("group")
        .run(survey);
  }
}
