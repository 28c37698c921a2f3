package org.recency.assay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.recency.assay.Studies.SYNTHETIC;
import static org.recency.assay.Studies.calibration;
import static org.recency.assay.Studies.shuffled;
import static org.recency.assay.Studies.summary;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.recency.Require;
import org.recency.table.Table;

/** Fits against R's glm() and geepack, and against the published analyses of public data. */
class CalibrationReferenceTest {
  @ParameterizedTest
  @CsvSource({
    "fit-glm-cubic-exact, CUBIC, LOGIT, NONE",
    "fit-gee-cubic-exact, CUBIC, LOGIT, INDEPENDENCE",
    "fit-gee-exchangeable-exact, CUBIC, LOGIT, EXCHANGEABLE",
    "fit-gee-log-exact, LOG_QUADRATIC, LOGIT, INDEPENDENCE",
    "fit-glm-cloglog-exact, LOG_LINEAR, CLOGLOG, NONE"
  })
  void referenceCasesHold(String id, CurveModel model, Link link, Correlation correlation)
      throws IOException {
    JsonNode cases = new ObjectMapper().readTree(Studies.reference("expected.json").toFile());
    JsonNode reference =
        cases
            .valueStream()
            .filter(each -> each.get("id").asText().equals(id))
            .findFirst()
            .orElseThrow();
    JsonNode expected = reference.get("values");
    var tolerance = withinPercentage(100 * reference.get("relative_tolerance").asDouble());

    Assay assay =
        calibration().model(model).link(link).correlation(correlation).fit(shuffled(SYNTHETIC, 1));

    assertThat(assay.mdriDays()).isCloseTo(expected.get("mdri_days").asDouble(), tolerance);
    assertThat(assay.mdriSeDays()).isCloseTo(expected.get("mdri_se_days").asDouble(), tolerance);
    FittedCurve curve = Studies.curve(assay);
    int size = expected.get("coefficients").size();
    assertThat(curve.coefficients()).hasSize(size);
    for (int j = 0; j < size; j++) {
      assertThat(curve.coefficients()[j])
          .isCloseTo(expected.get("coefficients").get(j).asDouble(), tolerance);
      assertThat(Math.sqrt(curve.covariance()[j * size + j]))
          .isCloseTo(expected.get("std_errors").get(j).asDouble(), tolerance);
    }
  }

  @ParameterizedTest
  @CsvFileSource(resources = "fits.csv")
  void everyModelLinkAndCorrelationAgreesWithR(
      String model,
      String link,
      String correlation,
      double mdri,
      double mdriSe,
      double window,
      double windowSe,
      double shadow) {
    Assay assay =
        calibration()
            .model(Require.choice("model", model, CurveModel.class))
            .link(Require.choice("link", link, Link.class))
            .correlation(Require.choice("correlation", correlation, Correlation.class))
            .fit(SYNTHETIC);

    var tolerance = withinPercentage(1e-3);
    assertThat(assay.mdriDays()).isCloseTo(mdri, tolerance);
    assertThat(assay.mdriSeDays()).isCloseTo(mdriSe, tolerance);
    assertThat(assay.window().years() * 365.25).isCloseTo(window, tolerance);
    assertThat(assay.standardError(assay.window()) * 365.25).isCloseTo(windowSe, tolerance);
    assertThat(assay.shadowYears() * 365.25).isCloseTo(shadow, tolerance);
  }

  /** Bannick et al. 4.2, with each person's samples kept in one cluster. */
  @Test
  void cephiaSubtypeCInAnyRowOrder() {
    Table file = Studies.read(Studies.publicData("cephia_public_use_20210604.csv.gz"));
    RecencyRule rule = RecencyRule.of("LAg-Sedia <= 1.5", "viral_load > 1000");
    for (Table rows : List.of(file, shuffled(file, 2))) {
      Table visits = Cephia.of(rows).ofSubtypes(List.of("C")).calibration(rule);

      Assay assay = new Calibration().model(CurveModel.LOG_QUADRATIC).fit(shuffled(visits, 3));

      assertStudy(assay, 603, 193, 159.636, 11.556);
      assertThat(summary(assay, "frr_tested")).isEqualTo(145);
      assertThat(assay.frr()).isEqualTo(1.0 / 145);
    }
  }

  @Test
  void duongInAnyRowOrder() {
    Table file = Studies.read(Studies.publicData("duong2015_lag.csv"));
    Calibration calibration =
        new Calibration()
            .columns(Map.of("id", "id1", "days_infected", "days"))
            .recentIf(RecencyRule.of("LAg <= 1.5"))
            .maxDays(800);

    assertStudy(calibration.fit(file), 1087, 175, 140.266, 7.229);
    assertStudy(calibration.fit(shuffled(file, 4)), 1087, 175, 140.266, 7.229);
  }

  private static void assertStudy(Assay assay, int samples, int people, double mdri, double se) {
    assertThat(summary(assay, "n_samples")).isEqualTo(samples);
    assertThat(summary(assay, "n_people")).isEqualTo(people);
    assertThat(assay.mdriDays()).isCloseTo(mdri, within(5e-4));
    assertThat(assay.mdriSeDays()).isCloseTo(se, within(5e-4));
  }
}
