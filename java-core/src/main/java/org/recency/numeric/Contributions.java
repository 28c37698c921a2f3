package org.recency.numeric;

import java.util.Arrays;

/**
 * What each person adds to each total of their group, stored sparsely: most people are negative and
 * add to one total. A set of weights costs one pass, whatever the number of groups.
 */
public final class Contributions {
  private final int width;
  private final int[] starts;
  private final int[] people;
  private final double[] values;

  private Contributions(int width, int[] starts, int[] people, double[] values) {
    this.width = width;
    this.starts = starts;
    this.people = people;
    this.values = values;
  }

  /** Takes one person's contributions. */
  @FunctionalInterface
  public interface Sink {
    /** Adds a value to one of the totals of the person's group. */
    void add(int total, double value);
  }

  /** Says what a person contributes. */
  @FunctionalInterface
  public interface Source {
    /** Hands the sink this person's contributions, at most one for each total. */
    void contribute(int person, Sink sink);
  }

  /** Takes a value that belongs to one person. */
  @FunctionalInterface
  public interface Visitor {
    /** Hears of one contribution. */
    void visit(int person, double value);
  }

  /**
   * Collects everyone's contributions.
   *
   * @param groupOf each person's group, or a negative number for someone in none
   * @param width the number of totals that each group has
   */
  public static Contributions of(int[] groupOf, int groups, int width, Source source) {
    Collector collector = new Collector(groups * width, groupOf.length * 2 + 16);
    for (int person = 0; person < groupOf.length; person++) {
      if (groupOf[person] >= 0) {
        collector.person = person;
        collector.firstSlot = groupOf[person] * width;
        source.contribute(person, collector);
      }
    }
    return collector.sorted(width);
  }

  /** Writes a group's first {@code count} weighted totals into {@code totals}. */
  public void totals(int group, double[] weights, int count, double[] totals) {
    for (int total = 0; total < count; total++) {
      int slot = group * width + total;
      totals[total] = weightedSum(starts[slot], starts[slot + 1], weights);
    }
  }

  /** Visits the contributions to a group's first totals, each times that total's coefficient. */
  public void forEach(int group, double[] coefficients, Visitor visitor) {
    for (int total = 0; total < coefficients.length; total++) {
      int slot = group * width + total;
      for (int i = starts[slot]; i < starts[slot + 1]; i++) {
        visitor.visit(people[i], coefficients[total] * values[i]);
      }
    }
  }

  private double weightedSum(int from, int to, double[] weights) {
    // Four sums hide the latency of addition; their fixed order keeps results reproducible.
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = from;
    for (; i < to - 3; i += 4) {
      a += weights[people[i]] * values[i];
      b += weights[people[i + 1]] * values[i + 1];
      c += weights[people[i + 2]] * values[i + 2];
      d += weights[people[i + 3]] * values[i + 3];
    }
    for (; i < to; i++) {
      a += weights[people[i]] * values[i];
    }
    return (a + b) + (c + d);
  }

  private static final class Collector implements Sink {
    private final int[] counts;
    private int[] slots;
    private int[] people;
    private double[] values;
    private int size;
    private int person;
    private int firstSlot;

    Collector(int slotCount, int capacity) {
      counts = new int[slotCount + 1];
      slots = new int[capacity];
      people = new int[capacity];
      values = new double[capacity];
    }

    @Override
    public void add(int total, double value) {
      if (value == 0) {
        return;
      }
      if (size == slots.length) {
        slots = Arrays.copyOf(slots, size * 2);
        people = Arrays.copyOf(people, size * 2);
        values = Arrays.copyOf(values, size * 2);
      }
      slots[size] = firstSlot + total;
      people[size] = person;
      values[size++] = value;
      counts[firstSlot + total + 1]++;
    }

    Contributions sorted(int width) {
      for (int slot = 1; slot < counts.length; slot++) {
        counts[slot] += counts[slot - 1];
      }
      int[] next = counts.clone();
      int[] sortedPeople = new int[size];
      double[] sortedValues = new double[size];
      for (int i = 0; i < size; i++) {
        int place = next[slots[i]]++;
        sortedPeople[place] = people[i];
        sortedValues[place] = values[i];
      }
      return new Contributions(width, counts, sortedPeople, sortedValues);
    }
  }
}
