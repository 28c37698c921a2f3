package org.recency.assay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.recency.assay.Studies.assertRefused;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssaysTest {
  @Test
  void summariesGiveDurationsInTheirOwnYears() {
    Assay assay = Assay.of(146, 7.3, 0.01, 0.002, 1, 365);

    assertThat(assay.mdri().years()).isEqualTo(0.4);
    assertThat(assay.window().years()).isEqualTo(0.4);
    assertThat(assay.standardError(assay.mdri())).isCloseTo(0.02, within(1e-15));
    assertThat(assay.shadowYears()).isNaN();
    double[] mdriLessFrr = {assay.mdri().gradient()[0], -1};
    assertThat(assay.covariance(mdriLessFrr, mdriLessFrr))
        .isCloseTo(0.02 * 0.02 + 0.002 * 0.002, within(1e-15));
  }

  @ParameterizedTest
  @CsvSource({
    "0.36, 0, 0, 0, 2, 'in days, not years'",
    "NaN, 0, 0, 0, 2, `mdri_days`",
    "800, 0, 0, 0, 2, no longer than the cut-off",
    "130, -1, 0, 0, 2, `mdri_se_days` is -1",
    "130, 0, 1.4, 0, 2, 1.4% is 0.014",
    "130, 0, 0.5, 0, 2, cannot tell recent infections from old ones",
    "130, 0, 0, -0.1, 2, `frr_se`",
    "130, 0, 0, 0, 730, `cutoff_years` is 730"
  })
  void implausibleSummariesAreRefused(
      double mdri, double mdriSe, double frr, double frrSe, double cutoff, String words) {
    assertRefused(() -> Assay.of(mdri, mdriSe, frr, frrSe, cutoff), words);
  }

  /** Fellows et al. (2022) give 134.25 days for days 1 to 730; the cut-off is half a day later. */
  @Test
  void lagAvidityHasThePublishedSummaries() {
    Assay lag = Assays.lagAvidity();
    RecencyCurve curve = lag.curve().orElseThrow();
    double days =
        IntStream.rangeClosed(1, 730).mapToDouble(day -> curve.probability(day / 365.25)).sum();

    assertThat(days).isCloseTo(134.25, within(0.005));
    assertThat(lag.mdriDays()).isCloseTo(days + curve.probability(731 / 365.25) / 2, within(1e-9));
    assertThat(lag.standardError(lag.mdri()) * 365.25).isCloseTo(6.12, within(1e-12));
    assertThat(lag.frr()).isEqualTo(2.0 / 362);
    assertThat(lag.frrSe()).isCloseTo(0.0038959, within(1e-7));
  }

  @Test
  void lagAvidityTakesAnotherCutoffAndFrr() {
    Assay lag = Assays.lagAvidity(5, 0.001, 0.0005, 1);

    assertThat(lag.mdriDays())
        .isCloseTo(Assays.lagAvidity().requireIntegrals("test").area(1) * 365.25, within(1e-9));
    assertThat(List.of(lag.mdriSeDays(), lag.frr(), lag.frrSe()))
        .containsExactly(5.0, 0.001, 0.0005);
    assertRefused(() -> Assays.lagAvidity(5, 0, 0, 20), "before the cut-off");
  }

  /** The case gamma-curve of the reference values. */
  @Test
  void theGammaCurveAgreesWithXsRecency() {
    Assay assay = Assays.gamma(101, 194, 0, 0, 0, 2);

    assertThat(
            Arrays.stream(new double[] {0.01, 0.5, 2})
                .map(assay.curve().orElseThrow()::probability)
                .toArray())
        .containsExactly(
            new double[] {0.759163445715947, 0.176095316046454, 0.0140948681297293}, within(1e-12));
    assertThat(assay.mdri().years()).isCloseTo(0.266989046783412, withinPercentage(1e-3));
  }

  @Property(tries = 20, seed = "1")
  void aGammaCurveHasItsWindowAndShadow(
      @ForAll @DoubleRange(min = 20, max = 400) double window,
      @ForAll @DoubleRange(min = 0.55, max = 4) double ratio) {
    Assay assay = Assays.gamma(window, ratio * window, 0, 0, 0, 2);

    assertThat(assay.window().years() * 365.25).isCloseTo(window, withinPercentage(1e-5));
    assertThat(assay.shadowYears() * 365.25).isCloseTo(ratio * window, withinPercentage(1e-5));
  }

  /** Equal window and shadow make the curve exp(-u / w). */
  @Test
  void anExponentialCurveHasClosedForms() {
    double w = 0.5;
    double frr = 0.02;
    Assay assay = Assays.gamma(w * 365.25, w * 365.25, 9, frr, 0, 2);
    CurveIntegrals integrals = assay.requireIntegrals("test");

    for (double t : new double[] {0, 1e-5, 0.3, 1.234, 2}) {
      assertThat(integrals.area(t)).isCloseTo(-w * Math.expm1(-t / w), within(1e-12));
      assertThat(integrals.areaAbove(t)).isCloseTo(t + w * Math.expm1(-t / w), within(1e-12));
      assertThat(integrals.moment(t))
          .isCloseTo(w * w - w * (t + w) * Math.exp(-t / w), within(1e-12));
    }
    double mdri = w * (1 - Math.exp(-4));
    double moment = w * w * (1 - 5 * Math.exp(-4));
    assertThat(assay.adjustedShadowYears())
        .isCloseTo((moment - 2 * frr) / (mdri - 2 * frr), within(1e-12));
    assertThat(assay.standardError(assay.window()) * 365.25).isCloseTo(9 * w / mdri, within(1e-9));
  }

  @Test
  void aTableWithDaysIsIntegratedAsTrapezia() {
    Assay assay =
        Assays.tabulated(
            new double[] {10, 100, 250, 1000}, new double[] {1, 0.6, 0.1, 0.1}, 0, 0, 0, 2);

    double toDay250 = 10 + 90 * 0.8 + 150 * 0.35;
    assertThat(assay.mdriDays()).isCloseTo(toDay250 + 48.05, within(1e-9));
    assertThat(assay.window().years() * 365.25).isCloseTo(toDay250 + 75, within(1e-9));
  }

  @Test
  void aDailyTableIsIntegratedAsSteps() {
    double[] probabilities =
        IntStream.rangeClosed(1, 730).mapToDouble(day -> day <= 100 ? 1 : 0).toArray();

    Assay assay = Assays.daily(probabilities, 0, 0, 0, 2);

    assertThat(assay.mdriDays()).isCloseTo(100, within(1e-9));
    assertThat(assay.shadowYears() * 365.25).isCloseTo(50, within(1e-9));
  }

  @Test
  void badCurvesAreRefused() {
    double[] days = {0, 731};

    assertRefused(() -> Assays.gamma(101, 50, 0, 0, 0, 2), "`shadow_days` is 50", "more than half");
    assertRefused(() -> Assays.gamma(0.3, 0.5, 0, 0, 0, 2), "`window_days` is 0.3");
    assertRefused(() -> Assays.daily(new double[] {1, 0.5}, 0, 0, 0, 2), "ends at day 2");
    assertRefused(
        () -> Assays.tabulated(days, new double[] {1, 20}, 0, 0, 0, 2), "`probabilities[2]` is 20");
    assertRefused(() -> Assays.tabulated(days, new double[] {1}, 0, 0, 0, 2), "one for each day");
    assertRefused(
        () -> Assays.tabulated(new double[] {731, 0}, new double[] {1, 0}, 0, 0, 0, 2),
        "increasing order");
    assertRefused(() -> Assays.tabulated(days, new double[2], 0, 0, 0, 2), "MDRI of 0 days");
  }
}
