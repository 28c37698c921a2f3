package org.recency.compat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.recency.InputException;
import org.recency.Require;
import org.recency.numeric.Quantiles;
import org.recency.survey.ReplicateType;
import org.recency.survey.Replicates;
import org.recency.table.Column;
import org.recency.table.Fields;
import org.recency.table.Table;
import org.recency.table.TableBuilder;

/** The seven quantities of rita under each replicate weight, and their Wald intervals. */
public final class RitaReplicates {
  private final List<String> notes = new ArrayList<>();
  private final List<String> errors = new ArrayList<>();
  private final List<RitaSurvey.Quantities> replicates = new ArrayList<>();
  private final Table summary;

  /** Reads the arguments of rita_bootstrap, and estimates. */
  public RitaReplicates(Fields arguments) {
    double critical =
        Quantiles.critical(
            Require.innerProportion("conf_level", arguments.number("conf_level")),
            Double.POSITIVE_INFINITY);
    Replicates coefficients = coefficients(arguments);
    // All are read first, since a gap in any of them leaves its row out of every one.
    List<Column> columns = arguments.table("rep_weights").columns();
    if (columns.size() < 2) {
      throw new InputException(
          "`rep_weights` has fewer than two columns: give each replicate one.");
    }
    double[] weights = completeRows(arguments.numbers("weights"), columns);
    RitaSurvey survey = RitaSurvey.of(arguments, weights, RitaSurvey.frrs(arguments)[0]);
    notes.addAll(survey.notes());
    boolean combined = arguments.flag("combined_weights");
    for (Column column : columns) {
      double[] replicate = column.numbers().clone();
      Arrays.setAll(replicate, row -> combined ? replicate[row] : replicate[row] * weights[row]);
      RitaSurvey.Quantities quantities = survey.under(replicate);
      replicates.add(quantities);
      quantities
          .obstacle()
          .ifPresent(text -> errors.add("Replicate " + replicates.size() + ": " + text));
    }
    if (!errors.isEmpty()) {
      notes.add(
          errors.size()
              + " of the "
              + columns.size()
              + " replicates could not be estimated"
              + (2 * errors.size() > columns.size()
                  ? ", too many for a standard error."
                  : "; the others are scaled up to stand for them."));
    }
    summary = summarise(survey.estimate().values(), coefficients, critical);
  }

  /** Returns a row for each quantity. */
  public Table summary() {
    return summary;
  }

  /** Returns a row for each replicate, and a column for each quantity. */
  public Table replicates() {
    return RitaSurvey.toTable(replicates);
  }

  /** Returns the reason of each replicate that failed. */
  public List<String> errors() {
    return List.copyOf(errors);
  }

  /** Returns what the user should hear. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  private double[] values(int quantity) {
    return replicates.stream().mapToDouble(found -> found.values().get(quantity)).toArray();
  }

  private Table summarise(List<Double> estimates, Replicates coefficients, double critical) {
    double[] spread = new double[estimates.size()];
    Arrays.setAll(
        spread, i -> Math.sqrt(coefficients.error(estimates.get(i), values(i)).variance()));
    return new TableBuilder<>(IntStream.range(0, spread.length).boxed().toList())
        .text("quantity", RitaSurvey.QUANTITIES::get)
        .number("estimate", estimates::get)
        .number("std_error", i -> spread[i])
        .number("lower_bound", i -> estimates.get(i) - critical * spread[i])
        .number("upper_bound", i -> estimates.get(i) + critical * spread[i])
        .build();
  }

  private static double[] completeRows(double[] weights, List<Column> replicates) {
    double[] complete = weights.clone();
    for (Column column : replicates) {
      double[] values = column.requireSize(weights.length).numbers();
      for (int row = 0; row < values.length; row++) {
        if (Double.isNaN(values[row])) {
          complete[row] = Double.NaN;
        } else if (values[row] < 0 || Double.isInfinite(values[row])) {
          throw column.error(row, "is not a weight", "Give a finite number of 0 or more.");
        }
      }
    }
    return complete;
  }

  /** As in the survey package, which rita calls, a type that fixes a coefficient overrules it. */
  private Replicates coefficients(Fields arguments) {
    ReplicateType type = arguments.choice("rep_weight_type", ReplicateType.class);
    boolean fixedScale =
        List.of(ReplicateType.BRR, ReplicateType.FAY, ReplicateType.JK2).contains(type);
    Replicates result = Replicates.of(type).withMse(arguments.flag("mse"));
    if (applies(arguments, "scale", !fixedScale)) {
      result = result.withScale(arguments.number("scale"));
    } else if (type == ReplicateType.OTHER && !arguments.has("rscales")) {
      notes.add("Neither `scale` nor `rscales` is given, so both are taken as 1.");
      result = result.withScale(1);
    }
    if (applies(arguments, "rscales", type != ReplicateType.JK2)) {
      result = result.withRscales(arguments.numbers("rscales"));
    }
    return applies(arguments, "rho", type == ReplicateType.FAY)
        ? result.withRho(arguments.number("rho"))
        : result;
  }

  private boolean applies(Fields arguments, String name, boolean used) {
    if (arguments.has(name) && !used) {
      notes.add("`" + name + "` has no effect with this `rep_weight_type`.");
    }
    return arguments.has(name) && used;
  }
}
