package org.recency.survey;

/**
 * How a statistic's sampling error spreads over the units that groups share: clusters or
 * replicates. Two groups' covariance is the inner product of their loadings, less that over the
 * negative units, which stand for the means of strata. This keeps results linear in the number of
 * groups.
 */
public final class Loadings {
  /** The loadings of a statistic that is independent of all others. */
  public static final Loadings NONE = new Loadings(new int[0], new double[0]);

  private final int[] units;
  private final double[] values;

  private Loadings(int[] units, double[] values) {
    this.units = units;
    this.values = values;
  }

  /** Returns the loadings on these units, which are in increasing order. */
  public static Loadings of(int[] units, double[] values) {
    return new Loadings(units.clone(), values.clone());
  }

  /** Returns the units, in increasing order. */
  public int[] units() {
    return units.clone();
  }

  /** Returns the loading on each unit. */
  public double[] values() {
    return values.clone();
  }

  /** Returns the sampling covariance with another group of the same survey. */
  public double covariance(Loadings other) {
    double sum = 0;
    int j = 0;
    for (int i = 0; i < units.length; i++) {
      while (j < other.units.length && other.units[j] < units[i]) {
        j++;
      }
      if (j < other.units.length && other.units[j] == units[i]) {
        sum += (units[i] < 0 ? -1 : 1) * values[i] * other.values[j];
      }
    }
    return sum;
  }
}
