package org.recency.simulate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.recency.numeric.Quantiles;

/**
 * How one method did over the replicates of one scenario. Every measure leaves out the failed
 * replicates, and is NaN if too few are left.
 *
 * @param replicates all that were run, the failed ones included
 * @param se the standard deviation of the estimates
 * @param meanSe the mean of their estimated standard errors
 * @param coverage the share of intervals that hold the truth
 */
public record Performance(
    int replicates,
    int failed,
    Measure bias,
    Measure medianBias,
    Measure se,
    Measure meanSe,
    Measure mse,
    Measure coverage) {

  /** A summary, and the standard error that it has because the replicates are finitely many. */
  public record Measure(double value, double monteCarloError) {
    private static final Measure UNKNOWN = new Measure(Double.NaN, Double.NaN);
  }

  static Performance of(Outcomes all, double truth) {
    int[] rows = IntStream.range(0, all.size()).filter(row -> !all.failed(row)).toArray();
    double[] errors = Arrays.stream(rows).mapToDouble(row -> all.estimate[row] - truth).toArray();
    double[] covered =
        Arrays.stream(rows)
            .mapToDouble(row -> all.lower[row] <= truth && truth <= all.upper[row] ? 1 : 0)
            .toArray();
    return new Performance(
        all.size(),
        all.size() - rows.length,
        mean(errors),
        median(errors),
        deviation(errors),
        mean(Arrays.stream(rows).mapToDouble(row -> all.standardError[row]).toArray()),
        mean(Arrays.stream(errors).map(error -> error * error).toArray()),
        mean(covered));
  }

  private static Measure mean(double[] values) {
    double mean = Arrays.stream(values).average().orElse(Double.NaN);
    return new Measure(mean, Math.sqrt(moment(values, mean, 2) / (values.length - 1)));
  }

  /** The error is from the order statistics that bound a 95% interval of the median. */
  private static Measure median(double[] values) {
    if (values.length < 2) {
      return mean(values);
    }
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double middle = (sorted.length - 1) / 2.0;
    double ranksPerError = Math.sqrt(sorted.length) / 2;
    double reach = Math.min(middle, Quantiles.normal(0.975) * ranksPerError);
    double slope = (at(sorted, middle + reach) - at(sorted, middle - reach)) / (2 * reach);
    return new Measure(at(sorted, middle), slope * ranksPerError);
  }

  /** The error uses the fourth moment, since ratio estimates have heavier tails than the normal. */
  private static Measure deviation(double[] values) {
    double count = values.length;
    if (count < 2) {
      return Measure.UNKNOWN;
    }
    double mean = mean(values).value;
    double variance = moment(values, mean, 2) * count / (count - 1);
    double spread = moment(values, mean, 4) - variance * variance * (count - 3) / (count - 1);
    double error = variance == 0 ? 0 : Math.sqrt(spread / (4 * count * variance));
    return new Measure(Math.sqrt(variance), error);
  }

  private static double moment(double[] values, double mean, int power) {
    return Arrays.stream(values)
        .map(value -> Math.pow(value - mean, power))
        .average()
        .orElse(Double.NaN);
  }

  private static double at(double[] sorted, double position) {
    int below = Math.min((int) position, sorted.length - 2);
    return sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
  }
}
