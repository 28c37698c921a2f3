package org.recency.assay;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class BenchmarkCurveTest {
  @Test
  void curvesHaveThePublishedProperties() {
    assertEquals(98, BenchmarkCurve.named("1A").assay().mdriDays(), 0.5);
    assertEquals(224, BenchmarkCurve.named("2A").assay().mdriDays(), 0.5);
    assertEquals(101, BenchmarkCurve.named("1A").assay().window().years() * 365.25, 0.01);
    assertEquals(0.014, BenchmarkCurve.named("1b").assay().frr(), 0.0005);
    assertEquals(0.0725, BenchmarkCurve.named("2A").probability(2), 0.0001);
    assertEquals(3.17, BenchmarkCurve.named("2B").breakYears()[0], 0.005);
    assertEquals(0.02 + 0.39894 / 8, BenchmarkCurve.named("2C").probability(7), 1e-6);
    assertEquals(0.098, BenchmarkCurve.named("1D").probability(12), 0.0006);
    assertEquals(0.104, BenchmarkCurve.named("2D").probability(12), 0.0005);
  }

  @Test
  void curvesSurviveBeingSaved() throws IOException {
    for (String name : BenchmarkCurve.NAMES) {
      Assay assay = BenchmarkCurve.named(name).assay();
      ByteArrayOutputStream json = new ByteArrayOutputStream();
      AssayJson.write(AssayFields.of(assay), json);
      Assay again =
          AssayFields.toAssay(AssayJson.read(new ByteArrayInputStream(json.toByteArray())));
      assertTrue(BenchmarkCurve.isCurveOf(again));
      assertEquals(assay.frr(), again.frr());
      assertEquals(assay.window().years(), again.window().years());
    }
  }
}
