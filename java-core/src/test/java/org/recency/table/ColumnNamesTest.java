package org.recency.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ColumnNamesTest {
  @Test
  void matchesWithoutRegardToCaseButPrefersTheExactName() {
    assertThat(names("HIV ", "age").find("hiv")).contains("HIV ");
    assertThat(names("Viral Load").find("viral_load")).contains("Viral Load");
    assertThat(names("HIV", "hiv").find("hiv")).contains("hiv");
  }

  @Test
  void refusesANameThatTwoColumnsFit() {
    assertThatThrownBy(() -> names("HIV", "Hiv").find("hiv"))
        .hasMessageContaining("2 columns named \"hiv\"");
    assertThatThrownBy(() -> names("r1", "r1").matching("r*"))
        .hasMessageContaining("2 columns named \"r1\"");
  }

  @Test
  void suggestsANearMissAndElseListsTheColumns() {
    ColumnNames names = names("weights", "age");
    assertThatThrownBy(() -> names.require("wieght", ""))
        .hasMessageEndingWith("They have \"weights\", \"age\".");
    assertThatThrownBy(() -> names.require("weight", ""))
        .hasMessageEndingWith("Did you mean \"weights\"?");
  }

  @Test
  void patternsKnowOnlyStarAndQuestionMark() {
    ColumnNames names = names("btwt0", "BTWT001", "btwt.2", "xbtwt003");
    assertThat(names.matching("btwt*")).containsExactly("btwt0", "BTWT001", "btwt.2");
    assertThat(names.matching("btwt???")).containsExactly("BTWT001");
    assertThat(names.matching("btwt.*")).containsExactly("btwt.2");
  }

  private static ColumnNames names(String... names) {
    return ColumnNames.of(Table.of(Arrays.stream(names).map(Column::ofNumbers).toList()));
  }
}
