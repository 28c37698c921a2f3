package org.recency.numeric;

import java.util.Arrays;

/**
 * A number that carries its first derivatives, so that a formula written once gives both its value
 * and its delta-method gradient. A constant carries none and costs almost nothing.
 */
public final class Dual {
  private static final double[] NO_SLOPES = {};

  private final double value;
  private final double[] slopes;

  private Dual(double value, double[] slopes) {
    this.value = value;
    this.slopes = slopes;
  }

  /** Returns a number that depends on no variable. */
  public static Dual constant(double value) {
    return new Dual(value, NO_SLOPES);
  }

  /**
   * Returns a number whose derivatives by the variables from {@code first} on are {@code slopes}.
   */
  public static Dual of(double value, int first, double... slopes) {
    double[] all = new double[first + slopes.length];
    System.arraycopy(slopes, 0, all, first, slopes.length);
    return new Dual(value, all);
  }

  /** Returns the number itself. */
  public double value() {
    return value;
  }

  /**
   * Returns the derivatives by the variables from {@code from} up to, not including, {@code to}.
   */
  public double[] slopes(int from, int to) {
    return from >= slopes.length ? new double[to - from] : Arrays.copyOfRange(slopes, from, to);
  }

  /** Returns {@code this + other}. */
  public Dual plus(Dual other) {
    return combine(value + other.value, 1, other, 1);
  }

  /** Returns {@code this - other}. */
  public Dual minus(Dual other) {
    return combine(value - other.value, 1, other, -1);
  }

  /** Returns {@code this * other}. */
  public Dual times(Dual other) {
    return combine(value * other.value, other.value, other, value);
  }

  /** Returns {@code this * factor}. */
  public Dual times(double factor) {
    return chain(value * factor, factor);
  }

  /** Returns {@code this / other}. */
  public Dual over(Dual other) {
    double quotient = value / other.value;
    return combine(quotient, 1 / other.value, other, -quotient / other.value);
  }

  /** Returns {@code minuend - this}. */
  public Dual subtractedFrom(double minuend) {
    return chain(minuend - value, -1);
  }

  /** Returns f(this), given the value and the derivative of f here. */
  public Dual chain(double result, double derivative) {
    return combine(result, derivative, this, 0);
  }

  private Dual combine(double result, double byThis, Dual other, double byOther) {
    int size = Math.max(slopes.length, other.slopes.length);
    if (size == 0) {
      return constant(result);
    }
    double[] combined = new double[size];
    for (int i = 0; i < slopes.length; i++) {
      combined[i] = byThis * slopes[i];
    }
    for (int i = 0; i < other.slopes.length; i++) {
      combined[i] += byOther * other.slopes[i];
    }
    return new Dual(result, combined);
  }
}
