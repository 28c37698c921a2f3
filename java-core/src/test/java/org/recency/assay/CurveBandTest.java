package org.recency.assay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.recency.assay.Studies.SYNTHETIC;
import static org.recency.assay.Studies.assertRefused;
import static org.recency.assay.Studies.calibration;
import static org.recency.assay.Studies.ofOneSampleEach;

import org.junit.jupiter.api.Test;
import org.recency.table.Table;

class CurveBandTest {
  /** From predict.glm() in R 4.2.2, with the limits taken on the logit scale. */
  @Test
  void aFittedBandAgreesWithR() {
    Table band =
        CurveBand.of(
            calibration().correlation(Correlation.NONE).fit(SYNTHETIC),
            new double[] {30, 365},
            0.9);

    assertColumn(band, "probability", 0.4692870, 0.0659804);
    assertColumn(band, "std_error", 0.0362969, 0.0095549);
    assertColumn(band, "lower", 0.4103004, 0.0518988);
    assertColumn(band, "upper", 0.5291444, 0.0835460);
  }

  @Test
  void theMdrisErrorScalesAKnownShapeWithinZeroAndOne() {
    Assay triangle =
        Assays.tabulated(new double[] {0, 200, 731}, new double[] {1, 0, 0}, 10, 0, 0, 2);

    Table band = CurveBand.of(triangle, new double[] {0, 100, 300}, 0.95);

    assertColumn(band, "std_error", 0.1, 0.05, 0);
    assertColumn(band, "lower", 0.8040036, 0.4020018, 0);
    assertColumn(band, "upper", 1, 0.5979982, 0);
  }

  @Test
  void theDefaultIsEachDayToTheCutoff() {
    assertThat(CurveBand.of(Assays.lagAvidity(), 0.95).column("days").numbers())
        .hasSize(730)
        .startsWith(1)
        .endsWith(730);
  }

  @Test
  void binsIncludeTheirUpperEdgeAndSkipEmptyStretches() {
    Table study = ofOneSampleEach(new double[] {10, 30, 31, 45, 59, 400, 440}, 1, 1, 0, 1, 1, 0, 0);
    Assay assay = new Calibration().model(CurveModel.LOG_LINEAR).fit(study);

    Table bins = CurveBand.besideObserved(assay, 0.95);

    assertColumn(bins, "from_days", 0, 30, 365);
    assertColumn(bins, "to_days", 30, 60, 440);
    assertColumn(bins, "days", 20, 45, 420);
    assertColumn(bins, "n", 2, 3, 2);
    assertColumn(bins, "proportion", 1, 2.0 / 3, 0);
    assertThat(bins.column("probability").numbers()[1])
        .isCloseTo(Studies.curve(assay).probability(45 / 365.25), within(1e-12));
  }

  @Test
  void whatIsNotThereIsRefused() {
    assertRefused(
        () -> CurveBand.of(Assay.of(130, 0, 0, 0, 2), 0.95),
        "needs an `assay` with a test-recent curve");
    assertRefused(() -> CurveBand.besideObserved(Assays.lagAvidity(), 0.95), "fit_assay");
    assertRefused(() -> CurveBand.of(Assays.lagAvidity(), new double[] {-1}, 0.95), "`days` is -1");
  }

  private static void assertColumn(Table table, String name, double... expected) {
    assertThat(table.column(name).numbers()).as(name).containsExactly(expected, within(1e-7));
  }
}
