package org.recency.benchmarks;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.recency.assay.Assay;
import org.recency.assay.Correlation;
import org.recency.assay.CurveFitter;
import org.recency.assay.CurveIntegrals;
import org.recency.assay.CurveModel;
import org.recency.assay.FittedCurve;
import org.recency.assay.Link;
import org.recency.assay.Samples;
import org.recency.estimate.Counts;
import org.recency.estimate.IncidenceEstimate;
import org.recency.numeric.Contributions;

/** The kernels in which estimates and simulations spend their time. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
public class KernelBenchmark {
  private static final int ROWS = 25_000;

  private final double[] weights = new Random(1).doubles(ROWS).toArray();
  private final double[] totals = new double[2];
  private final Contributions contributions =
      Contributions.of(
          new int[ROWS], 1, 2, (person, sink) -> sink.add(weights[person] < 0.2 ? 1 : 0, 1));
  private final Samples samples = study();
  private final CurveFitter fitter =
      CurveFitter.of(CurveModel.CUBIC.basis(samples.years()), Link.LOGIT, Correlation.EXCHANGEABLE);
  private final FittedCurve curve = fitter.fit(samples);
  private final Assay assay = Assay.ofCurve(curve, 0.014, 0.003, 2);

  /** The totals of 25,000 people under one set of weights. */
  @Benchmark
  public double[] weightedTotals() {
    contributions.totals(0, weights, 2, totals);
    return totals;
  }

  /** A GEE fit to 175 people with 12 samples each, from a cold start. */
  @Benchmark
  public FittedCurve geeFit() {
    return fitter.fit(samples);
  }

  /** The cumulative integrals of a fitted curve and its gradient, up to the cut-off. */
  @Benchmark
  public CurveIntegrals curveIntegrals() {
    return CurveIntegrals.of(curve, 2);
  }

  /** An adjusted estimate and its score interval from counts. */
  @Benchmark
  public IncidenceEstimate fromCounts() {
    return Counts.of(5000, 1450, 60).estimate(assay);
  }

  private static Samples study() {
    Random random = new Random(2);
    double[] years = random.doubles(175 * 12, 0, 4).toArray();
    return Samples.of(
        IntStream.range(0, years.length).map(sample -> sample / 12).toArray(),
        years,
        Arrays.stream(years)
            .map(time -> random.nextDouble() < 0.014 + 0.9 * Math.exp(-3 * time) ? 1 : 0)
            .toArray());
  }
}
