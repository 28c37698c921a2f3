package org.recency.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.recency.assay.Assay;

class TrialEfficacyTest {
  private static final Assay ONE_YEAR = Assay.of(365.25, 0, 0, 0, 2);

  /** An incidence of 0.02, from so many people that its error is nothing. */
  private static final IncidenceEstimate KNOWN = Counts.of(1.2e14, 2e13, 2e12).estimate(ONE_YEAR);

  @Test
  void aKnownCounterfactualLeavesTheExactPoissonInterval() {
    // The limits of R's poisson.test(7), over 20 expected infections.
    Bounds bounds = TrialEfficacy.of(KNOWN, 7, 1000).bounds(0.95);
    assertThat(bounds.lower()).isCloseTo(1 - 14.42267536 / 20, within(1e-8));
    assertThat(bounds.upper()).isCloseTo(1 - 2.814363052 / 20, within(1e-8));
  }

  @Test
  void holdsWithNoInfections() {
    TrialEfficacy none = TrialEfficacy.of(KNOWN, 0, 1000);
    assertThat(none.efficacy()).isEqualTo(1);
    assertThat(none.bounds(0.95).upper()).isEqualTo(1);
    assertThat(none.bounds(0.95).lower()).isCloseTo(1 + Math.log(0.025) / 20, within(1e-8));
    assertThat(none.pValue(0)).isCloseTo(2 * Math.exp(-20), withinPercentage(1e-4));
    assertThat(none.pValue(0.5)).isCloseTo(2 * Math.exp(-10), withinPercentage(1e-4));
  }

  @Test
  void approachesTheWaldIntervalOfTheLogRatio() {
    IncidenceEstimate placebo = Counts.of(24_000, 4000, 400).estimate(ONE_YEAR);
    double margin = 1.959964 * Math.sqrt(1 / 400.0 + 1 / 20_000.0 + 1 / 300.0);
    Bounds bounds = TrialEfficacy.of(placebo, 300, 30_000).bounds(0.95);
    assertThat(1 - bounds.lower()).isCloseTo(0.5 * Math.exp(margin), withinPercentage(0.5));
    assertThat(1 - bounds.upper()).isCloseTo(0.5 * Math.exp(-margin), withinPercentage(0.5));
  }

  @Test
  void theLimitIsTheEfficacyWhosePValueIsOneMinusTheLevel() {
    TrialEfficacy trial = TrialEfficacy.of(Counts.of(3000, 400, 30).estimate(ONE_YEAR), 3, 2000);
    assertThat(trial.pValue(trial.bounds(0.9).lower())).isCloseTo(0.1, within(1e-8));
  }

  @Test
  void claimsNothingWhenTheCounterfactualIsNotAboveZero() {
    Assay assay = Assay.of(130, 6, 0.01, 0.002, 2);
    TrialEfficacy trial = TrialEfficacy.of(Counts.of(3000, 400, 2).estimate(assay), 0, 2000);
    assertThat(trial.efficacy()).isNaN();
    assertThat(trial.bounds(0.95).lower()).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(trial.pValue(0)).isEqualTo(1);
    assertThat(String.join(" ", trial.notes())).contains("not above 0");
  }

  @Test
  void refusesSwappedOrFractionalCounts() {
    assertThatThrownBy(() -> TrialEfficacy.of(KNOWN, 2000, 3))
        .hasMessageContaining("`n_infections` is 2000");
    assertThatThrownBy(() -> TrialEfficacy.of(KNOWN, 0.01, 2000))
        .hasMessageContaining("whole number");
  }
}
