package org.recency.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.recency.assay.Assay;

class IntervalTest {
  private static final double Z = 1.959963984540054;
  private static final Assay ASSAY = Assay.of(200, 10, 0.01, 0.002, 2);

  @Test
  void scoreLimitsAreWhereTheRecentsAreZDeviationsFromTheirExpectation() {
    IncidenceEstimate estimate = new Counts(5000, 1000, 900, 30, 1.3, 1.5).estimate(ASSAY);
    for (double limit : new double[] {estimate.lower(), estimate.upper()}) {
      double atRisk = 4000 * 0.9 * limit;
      double real = atRisk * (200 / 365.25 - 0.02);
      double expected = 9 + real;
      double variance =
          1.5 * expected * (1 - expected / 900)
              + 1.3 * real * real * (1 / 1000.0 + 1 / 4000.0)
              + Math.pow(atRisk * 10 / 365.25, 2)
              + Math.pow((900 - 2 * atRisk) * 0.002, 2);
      assertThat(Math.abs(30 - expected) / Math.sqrt(variance)).isCloseTo(Z, within(1e-9));
    }
    assertThat(estimate.incidence()).isStrictlyBetween(estimate.lower(), estimate.upper());
  }

  @Test
  void withNoRecentsTheUpperLimitIsThatOfAPoissonCount() {
    for (double positive : new double[] {0, 1e5}) {
      IncidenceEstimate estimate =
          Counts.of(1e6 + positive, positive, 0).estimate(Assay.of(365.25, 0, 0, 0, 2));
      assertThat(estimate.incidence()).isZero();
      assertThat(estimate.lower()).isZero();
      assertThat(estimate.upper()).isCloseTo(Z * Z / 1e6, withinPercentage(0.01));
      assertThat(estimate.notes()).singleElement().asString().startsWith("No one is recent");
      assertThat(estimate.interval(Interval.WALD, 0.95).note()).isPresent();
    }
  }

  @Test
  void waldAndLogIntervalsUseTheStandardErrorAndTheDesignsDegreesOfFreedom() {
    IncidenceEstimate estimate =
        IncidenceAnalysis.of(Method.RITA3)
            .design(Surveys.CLUSTERED)
            .interval(Interval.WALD, 0.9)
            .run(Surveys.EXAMPLE)
            .get(0);
    double margin = 1.724718242920787 * estimate.stdError(); // t with 20 degrees of freedom
    assertThat(estimate.lower()).isCloseTo(estimate.incidence() - margin, within(1e-12));
    assertThat(estimate.interval(Interval.LOG, 0.9).upper())
        .isCloseTo(estimate.incidence() * Math.exp(margin / estimate.incidence()), within(1e-12));
  }

  @Test
  void aNegativeEstimateIsReportedWithANote() {
    IncidenceEstimate estimate = Counts.of(5000, 1000, 7).estimate(ASSAY);
    assertThat(estimate.incidence()).isCloseTo(-3 / (4000 * (200 / 365.25 - 0.02)), within(1e-15));
    assertThat(estimate.lower()).isZero();
    assertThat(estimate.upper()).isPositive();
    assertThat(estimate.notes()).singleElement().asString().contains("negative");
    assertThat(estimate.interval(Interval.LOG, 0.95).lower()).isNaN();
  }

  @Test
  void recentsThatContradictTheFrrStillGetAnUpperLimit() {
    IncidenceEstimate estimate = Counts.of(5000, 1000, 1).estimate(ASSAY);
    assertThat(estimate.upper())
        .isCloseTo(Counts.of(5000, 1000, 10).estimate(ASSAY).upper(), within(1e-15));
    assertThat(estimate.notes()).last().asString().contains("too few recents");
  }

  @Test
  void anAssayTooImpreciseGivesNoUpperLimit() {
    IncidenceEstimate estimate = Counts.of(5000, 1000, 100).estimate(Assay.of(200, 120, 0, 0, 2));
    assertThat(estimate.upper()).isInfinite();
    assertThat(estimate.lower()).isStrictlyBetween(0.0, estimate.incidence());
    assertThat(estimate.notes()).singleElement().asString().contains("no upper limit");
  }
}
