package org.recency.simulate;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.recency.InputException;
import org.recency.Require;
import org.recency.Wording;
import org.recency.numeric.CumulativeIntegral;
import org.recency.plan.Epidemic;

/**
 * The infections of a population with a constant prevalence p. Their durations have the density
 * lambda(u) (1 - p) / p, up to the duration at which that integrates to 1 (Gao and Bannick 2022,
 * S1.2).
 */
public record Infections(Epidemic epidemic, double prevalence) {
  /** Checks that the epidemic can have produced the prevalence. */
  public Infections {
    Require.innerProportion("prevalence", prevalence);
    if (!Double.isFinite(epidemic.yearsToAccumulate(prevalence / (1 - prevalence)))) {
      throw new InputException(
          "Past incidence never adds up to a `prevalence` of "
              + Wording.number(prevalence)
              + ". Lower the prevalence, or let incidence have risen more slowly.");
    }
  }

  /** Returns the longest duration of infection, in years. */
  public double longestYears() {
    return epidemic.yearsToAccumulate(odds());
  }

  /** Draws how long a positive person has been infected, in years. */
  public double drawYearsInfected(RandomStream random) {
    return epidemic.yearsToAccumulate(odds() * random.uniform());
  }

  /** Returns the mean over positives of a function of the duration, which jumps at the breaks. */
  double meanOverPositives(DoubleUnaryOperator function, double[]... breakYears) {
    double[] breaks =
        DoubleStream.concat(
                Arrays.stream(epidemic.breakYears()),
                Arrays.stream(breakYears).flatMapToDouble(Arrays::stream))
            .toArray();
    double end = longestYears();
    CumulativeIntegral.Integrand weighted =
        (years, value) -> value[0] = function.applyAsDouble(years) * epidemic.incidence(years);
    return CumulativeIntegral.gauss(weighted, 1, end, breaks).to(end, 0) / odds();
  }

  private double odds() {
    return prevalence / (1 - prevalence);
  }
}
