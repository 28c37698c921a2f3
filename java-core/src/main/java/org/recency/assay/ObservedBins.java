package org.recency.assay;

import java.util.Arrays;
import java.util.List;
import org.recency.table.Table;
import org.recency.table.TableBuilder;

/** The proportions recent by duration, to draw beside a fitted curve. */
final class ObservedBins {
  /** Narrow where a curve falls, and wide in its tail. */
  private static final double[] EDGE_DAYS = {
    0, 30, 60, 90, 120, 150, 180, 240, 300, 365, 450, 550, 730, 1095, 1460, 1825, 2555, 3650
  };

  private ObservedBins() {}

  private static final class Bin {
    double fromDays;
    double toDays;
    double totalDays;
    double samples;
    double recent;
  }

  /** Returns the bins that hold a sample. Each includes its upper edge. */
  static Table of(Samples samples) {
    Bin[] bins = new Bin[EDGE_DAYS.length];
    Arrays.setAll(bins, index -> new Bin());
    double lastDay = samples.longestYears() * Assay.DAYS_PER_YEAR;
    for (int row = 0; row < samples.size(); row++) {
      int index = 0;
      while (index + 1 < bins.length
          && samples.years[row] > EDGE_DAYS[index + 1] / Assay.DAYS_PER_YEAR) {
        index++;
      }
      Bin bin = bins[index];
      bin.fromDays = EDGE_DAYS[index];
      bin.toDays = index + 1 < bins.length ? Math.min(lastDay, EDGE_DAYS[index + 1]) : lastDay;
      bin.totalDays += samples.years[row] * Assay.DAYS_PER_YEAR;
      bin.samples++;
      bin.recent += samples.recent[row];
    }
    List<Bin> filled = Arrays.stream(bins).filter(bin -> bin.samples > 0).toList();
    return new TableBuilder<>(filled)
        .number("from_days", bin -> bin.fromDays)
        .number("to_days", bin -> bin.toDays)
        .number("mean_days", bin -> bin.totalDays / bin.samples)
        .integer("n", bin -> bin.samples)
        .integer("n_recent", bin -> bin.recent)
        .number("proportion", bin -> bin.recent / bin.samples)
        .build();
  }
}
