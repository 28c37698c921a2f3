package org.recency.assay;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;

/** One visit of one person in the CEPHIA data, with every result measured on it. */
final class CephiaVisit {
  final double person;
  final double visit;
  final double days;
  final String subtype;
  final boolean everTreated;
  private final Map<String, List<Double>> results = new HashMap<>();

  CephiaVisit(double person, double visit, double days, String subtype, boolean everTreated) {
    this.person = person;
    this.visit = visit;
    this.days = days;
    this.subtype = subtype;
    this.everTreated = everTreated;
  }

  void add(String measurement, double value) {
    results.computeIfAbsent(measurement, name -> new ArrayList<>()).add(value);
  }

  /** Returns the number of the file's rows for a measurement, with or without a value. */
  int rows(String measurement) {
    return results.getOrDefault(measurement, List.of()).size();
  }

  /** Returns the median of the known results, or NaN if there is none. */
  double value(String measurement) {
    return StatUtils.percentile(
        results.getOrDefault(measurement, List.of()).stream()
            .mapToDouble(Double::doubleValue)
            .filter(value -> !Double.isNaN(value))
            .toArray(),
        50);
  }
}
