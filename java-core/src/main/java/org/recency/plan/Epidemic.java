package org.recency.plan;

import java.util.Arrays;
import org.recency.InputException;
import org.recency.Require;
import org.recency.Wording;

/**
 * Incidence per person-year as a function of the years u before the survey: lambda(t - u) in Gao
 * and Bannick (2022, section 3.1). A decline (their rho) is positive when incidence was higher in
 * the past, and negative when it has been rising. Immutable.
 */
public abstract sealed class Epidemic {
  private Epidemic() {}

  /** Returns an epidemic whose incidence never changed. */
  public static Epidemic constant(double incidence) {
    return new Segments(new double[] {0}, new double[] {requireIncidence(incidence)}, 0);
  }

  /** Returns the epidemic lambda + rho u, which is 0 wherever that line is negative. */
  public static Epidemic linear(double incidence, double declinePerYear) {
    return constantThenLinear(incidence, declinePerYear, 0);
  }

  /** Returns the epidemic lambda exp(rho u). */
  public static Epidemic exponential(double incidence, double declinePerYear) {
    return requireDecline(declinePerYear) == 0
        ? constant(incidence)
        : new Exponential(requireIncidence(incidence), declinePerYear);
  }

  /**
   * Returns the epidemic lambda + rho max(0, u - constantYears) of Bannick et al. (2023, E.2),
   * which is 0 wherever that line is negative.
   */
  public static Epidemic constantThenLinear(
      double incidence, double declinePerYear, double constantYears) {
    requireIncidence(incidence);
    Require.nonNegative("constant_years", constantYears);
    if (requireDecline(declinePerYear) == 0) {
      return constant(incidence);
    }
    double[] years = {0, constantYears, constantYears - incidence / declinePerYear};
    double[] rates = {incidence, incidence, 0};
    int from = constantYears > 0 ? 0 : 1;
    int to = declinePerYear < 0 ? 3 : 2;
    return new Segments(
        Arrays.copyOfRange(years, from, to),
        Arrays.copyOfRange(rates, from, to),
        Math.max(0, declinePerYear));
  }

  /**
   * Returns an epidemic that runs in straight lines from the incidence at the survey through its
   * values at earlier times, and keeps the last of them before that.
   *
   * @param pastYears years before the survey, above 0 and increasing
   */
  public static Epidemic tabulated(double incidence, double[] pastYears, double[] pastIncidence) {
    if (pastYears.length != pastIncidence.length || pastYears.length == 0) {
      throw new InputException(
          "`past_years` has "
              + Wording.count(pastYears.length, "value", "values")
              + " and `past_incidence` has "
              + pastIncidence.length
              + ": give one incidence for each time, and one time at least.");
    }
    double[] years = new double[pastYears.length + 1];
    double[] rates = new double[years.length];
    rates[0] = requireIncidence(incidence);
    for (int i = 0; i < pastYears.length; i++) {
      years[i + 1] =
          Require.that(
              pastYears[i] > years[i] && Double.isFinite(pastYears[i]),
              "past_years",
              pastYears[i],
              "years before the survey, above 0 and increasing");
      rates[i + 1] = Require.proportion("past_incidence", pastIncidence[i]);
    }
    return new Segments(years, rates, 0);
  }

  /** Returns the incidence at the survey, which the estimators aim at. */
  public final double incidence() {
    return incidence(0);
  }

  /** Returns the incidence at 0 or more years before the survey. */
  public abstract double incidence(double yearsBefore);

  /** Returns the integral of the incidence over the last so many years. */
  public abstract double cumulativeIncidence(double years);

  /** Inverts {@link #cumulativeIncidence}; the answer is infinite if it never gets that far. */
  public abstract double yearsToAccumulate(double cumulativeIncidence);

  /** Returns whether incidence never changed. */
  public abstract boolean isConstant();

  /** Returns the years before the survey at which the slope jumps. */
  public abstract double[] breakYears();

  private static double requireIncidence(double incidence) {
    return Require.innerProportion("incidence", incidence);
  }

  private static double requireDecline(double declinePerYear) {
    return Require.that(
        Math.abs(declinePerYear) <= 1,
        "decline_per_year",
        declinePerYear,
        "a number from -1 to 1, such as 0.0028 for a linear trend or 0.07 for an exponential one");
  }

  private static final class Exponential extends Epidemic {
    private final double current;
    private final double decline;

    Exponential(double current, double decline) {
      this.current = current;
      this.decline = decline;
    }

    @Override
    public double incidence(double yearsBefore) {
      return current * StrictMath.exp(decline * yearsBefore);
    }

    @Override
    public double cumulativeIncidence(double years) {
      return current * StrictMath.expm1(decline * years) / decline;
    }

    @Override
    public double yearsToAccumulate(double cumulativeIncidence) {
      double growth = decline * cumulativeIncidence / current;
      return growth <= -1 ? Double.POSITIVE_INFINITY : StrictMath.log1p(growth) / decline;
    }

    @Override
    public boolean isConstant() {
      return false;
    }

    @Override
    public double[] breakYears() {
      return new double[0];
    }
  }

  /** Straight lines between knots, the first at 0 years, and a last line without end. */
  private static final class Segments extends Epidemic {
    private final double[] years;
    private final double[] rates;
    private final double[] slopes;
    private final double[] areas;

    Segments(double[] years, double[] rates, double lastSlope) {
      this.years = years;
      this.rates = rates;
      slopes = new double[years.length];
      areas = new double[years.length];
      for (int i = 1; i < years.length; i++) {
        double width = years[i] - years[i - 1];
        slopes[i - 1] = (rates[i] - rates[i - 1]) / width;
        areas[i] = areas[i - 1] + width * (rates[i] + rates[i - 1]) / 2;
      }
      slopes[years.length - 1] = lastSlope;
    }

    @Override
    public double incidence(double yearsBefore) {
      int i = segment(years, yearsBefore);
      return rates[i] + slopes[i] * (yearsBefore - years[i]);
    }

    @Override
    public double cumulativeIncidence(double yearsBefore) {
      int i = segment(years, yearsBefore);
      double width = yearsBefore - years[i];
      return areas[i] + width * (rates[i] + slopes[i] * width / 2);
    }

    @Override
    public double yearsToAccumulate(double cumulativeIncidence) {
      int i = segment(areas, cumulativeIncidence);
      double area = cumulativeIncidence - areas[i];
      if (area == 0) {
        return years[i];
      }
      // This form of the quadratic's root keeps its digits when the slope is near 0.
      double rateThen = Math.sqrt(Math.max(0, rates[i] * rates[i] + 2 * slopes[i] * area));
      return years[i] + 2 * area / (rates[i] + rateThen);
    }

    @Override
    public boolean isConstant() {
      return Arrays.stream(slopes).allMatch(slope -> slope == 0);
    }

    @Override
    public double[] breakYears() {
      return Arrays.copyOfRange(years, 1, years.length);
    }

    private static int segment(double[] starts, double value) {
      int low = 0;
      int high = starts.length - 1;
      while (low < high) {
        int middle = (low + high + 1) >>> 1;
        if (starts[middle] < value) {
          low = middle;
        } else {
          high = middle - 1;
        }
      }
      return low;
    }
  }
}
