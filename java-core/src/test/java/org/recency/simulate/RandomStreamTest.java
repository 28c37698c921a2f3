package org.recency.simulate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.recency.simulate.Draws.assertMean;
import static org.recency.simulate.Draws.many;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;

class RandomStreamTest {
  @Test
  void aBranchDependsOnSeedAndIndexAlone() {
    RandomStream used = RandomStream.of(7);
    used.uniform();
    assertEquals(RandomStream.of(7).branch(3).uniform(), used.branch(3).uniform());
    assertNotEquals(RandomStream.of(7).branch(3).uniform(), RandomStream.of(3).branch(7).uniform());
    assertNotEquals(RandomStream.of(7).branch(3).uniform(), RandomStream.of(8).branch(2).uniform());
  }

  @Test
  void neighbouringBranchesAreUncorrelated() {
    RandomStream root = RandomStream.of(1);
    assertMean(
        0.25,
        IntStream.range(0, 20_000)
            .mapToDouble(i -> root.branch(2L * i).uniform() * root.branch(2L * i + 1).uniform())
            .toArray());
  }

  @Test
  void binomialsHaveTheirDistribution() {
    RandomStream random = RandomStream.of(2);
    for (double probability : new double[] {0.2, 0.5, 0.8}) {
      long[] seen = new long[6];
      IntStream.range(0, 50_000).forEach(i -> seen[random.binomial(5, probability)]++);
      BinomialDistribution exact = new BinomialDistribution(null, 5, probability);
      double[] expected = IntStream.range(0, 6).mapToDouble(exact::probability).toArray();
      assertTrue(new ChiSquareTest().chiSquareTest(expected, seen) > 1e-3);
    }
  }

  @Test
  void largeAndExtremeBinomialsHaveTheirMoments() {
    RandomStream random = RandomStream.of(3);
    double[] counts = many(20_000, () -> random.binomial(1_000_000, 0.29));
    assertMean(290_000, counts);
    assertMean(205_900, Arrays.stream(counts).map(x -> Math.pow(x - 290_000, 2)).toArray());
    assertMean(0.1, many(20_000, () -> random.binomial(100_000, 1e-6)));
    assertEquals(0, random.binomial(0, 0.5));
    assertEquals(0, random.binomial(9, 0));
    assertEquals(9, random.binomial(9, 1));
  }
}
