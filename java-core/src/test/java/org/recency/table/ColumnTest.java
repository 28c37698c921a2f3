package org.recency.table;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ColumnTest {
  @Test
  void errorsNameTheUsersColumnAndRowAfterSelection() {
    Column column =
        Column.ofNumbers("tslt", 10, 20, 30, -40)
            .keep(new int[] {1, 2, 3})
            .standingFor("days_since_test")
            .missingWhere(row -> row == 0)
            .keep(new int[] {0, 2});
    assertThat(column.name()).isEqualTo("days_since_test");
    assertThat(column.numbers()).isEqualTo(new double[] {NaN, -40});
    assertThat(column.error(1, "is negative", "Mend it."))
        .hasMessage("Column \"tslt\", row 4: -40 is negative. Mend it.");
  }

  @Test
  void aLabelledColumnHasBothItsNumbersAndItsLabels() {
    Column column =
        Column.ofLabelled("sex", new double[] {2, 1, 9, 3}, Map.of(1.0, "m", 2.0, "f", 3.0, "f"));
    assertThat(column.levels()).containsExactly("m", "f", "f (3)", "9");
    assertThat(column.take(new int[] {0, -1}).numbers()).isEqualTo(new double[] {2, NaN});
  }

  @Test
  void aTableRefusesColumnsOfTwoLengths() {
    assertThatThrownBy(() -> Table.of(Column.ofNumbers("a", 1, 2), Column.ofNumbers("b", 1)))
        .hasMessageContaining("\"b\" has 1 row where the first has 2");
  }

  @Test
  void categoriesSortNumbersInTextBySizeAndPutMissingLast() {
    Column column = Column.ofText("age", "10-14", "NA", "5-9", " 10-14 ", null);
    assertThat(Categories.of(column).codes()).containsExactly(1, 2, 0, 1, 2);
  }

  @Test
  void categoriesOfAFactorFollowItsLevels() {
    Column column = Column.ofFactor("x", new int[] {2, 0}, List.of("z", "unused", "a"));
    assertThat(Categories.of(column).codes()).containsExactly(1, 0);
  }

  @Test
  void crossedCategoriesAreTheCombinationsThatOccur() {
    Categories crossed =
        Categories.of(Column.ofNumbers("a", 2, 1, 2, 1))
            .cross(Categories.of(Column.ofNumbers("b", 0.0, 5, -0.0, 3)));
    assertThat(crossed.codes()).containsExactly(2, 1, 2, 0);
    assertThat(crossed.among(row -> row != 1).codes()).containsExactly(1, -1, 1, 0);
  }
}
