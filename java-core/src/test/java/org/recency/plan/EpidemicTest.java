package org.recency.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.recency.InputException;

class EpidemicTest {
  private static final double ODDS = 0.29 / 0.71;

  @Test
  void durationsAreThePapersClosedForms() {
    assertEquals(ODDS / 0.032, Epidemic.constant(0.032).yearsToAccumulate(ODDS), 1e-12);
    assertEquals(
        (Math.sqrt(0.032 * 0.032 + 2 * 0.0028 * ODDS) - 0.032) / 0.0028,
        Epidemic.linear(0.032, 0.0028).yearsToAccumulate(ODDS),
        1e-12);
    assertEquals(
        Math.log(1 + 0.07 * ODDS / 0.032) / 0.07,
        Epidemic.exponential(0.032, 0.07).yearsToAccumulate(ODDS),
        1e-12);
    assertEquals(
        2 + (Math.sqrt(0.032 * 0.032 + 2 * 0.0039 * (ODDS - 0.064)) - 0.032) / 0.0039,
        Epidemic.constantThenLinear(0.032, 0.0039, 2).yearsToAccumulate(ODDS),
        1e-12);
  }

  @Test
  void cumulativeIncidenceIntegratesIncidenceAndIsInverted() {
    for (Epidemic epidemic :
        List.of(
            Epidemic.linear(0.03, -0.002),
            Epidemic.exponential(0.03, -0.1),
            Epidemic.constantThenLinear(0.03, 0.004, 2),
            Epidemic.tabulated(0.03, new double[] {1, 4, 5}, new double[] {0.05, 0, 0.02}))) {
      double sum = 0;
      for (int step = 0; step < 7000; step++) {
        sum += epidemic.incidence((step + 0.5) / 1000) / 1000;
      }
      assertEquals(sum, epidemic.cumulativeIncidence(7), 1e-9);
      assertEquals(7, epidemic.yearsToAccumulate(sum), 1e-6);
    }
  }

  @Test
  void aRisingEpidemicHasAStart() {
    Epidemic rising = Epidemic.linear(0.03, -0.01);
    assertEquals(0, rising.incidence(5));
    assertEquals(0.045, rising.cumulativeIncidence(50), 1e-15);
    assertEquals(Double.POSITIVE_INFINITY, rising.yearsToAccumulate(0.05));
    assertEquals(Double.POSITIVE_INFINITY, Epidemic.exponential(0.03, -0.1).yearsToAccumulate(0.4));
  }

  @Test
  void timesMustIncrease() {
    InputException error =
        assertThrows(
            InputException.class,
            () -> Epidemic.tabulated(0.03, new double[] {2, 1}, new double[] {0.04, 0.05}));
    assertTrue(error.getMessage().contains("`past_years` is 1"));
  }
}
