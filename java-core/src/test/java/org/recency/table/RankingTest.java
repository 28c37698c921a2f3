package org.recency.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class RankingTest {
  @Property(tries = 200, seed = "1")
  void numbersAreRankedBySizeWithMissingLast(
      @ForAll List<@IntRange(min = -9, max = 9) Integer> draws,
      @ForAll @IntRange(min = -1, max = 10) int power) {
    double[] values =
        draws.stream()
            .mapToDouble(draw -> draw == 9 ? Double.NaN : draw * Math.pow(10, power))
            .toArray();
    List<Integer> order = draws.stream().distinct().sorted().toList();
    assertThat(Categories.of(Column.ofNumbers("label", values)).codes())
        .isEqualTo(draws.stream().mapToInt(order::indexOf).toArray());
  }
}
