package org.recency.plan;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.recency.assay.Assay;
import org.recency.assay.Assays;

/** The published tables under tests/reference, and the setting that they share. */
final class PaperTables {
  static final Population BANGKOK = new Population(0.032, 0.29);

  /** Assay 1A of Gao and Bannick. */
  static final Assay SHORT_WINDOW = Assays.gamma(101, 194, 0, 0, 0, 2);

  private PaperTables() {}

  static List<double[]> rows(String file) {
    try {
      return Files.readAllLines(
              Path.of(System.getProperty("recency.root"), "tests/reference", file))
          .stream()
          .skip(1)
          .map(
              line -> Arrays.stream(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
