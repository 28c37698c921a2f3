package org.recency.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.recency.prepare.DateOrder.DMY;
import static org.recency.prepare.DateOrder.MDY;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.recency.table.Column;

class DatesTest {
  private static final List<String> UNAMBIGUOUS =
      List.of(
          "yyyy-MM-dd",
          "yyyy/M/d",
          "yyyyMMdd",
          "ddMMMyyyy",
          "d-MMM-yyyy",
          "d MMMM yyyy",
          "MMMM d, yyyy",
          "yyyy-MM-dd'T'HH:mm:ss'Z'",
          "yyyy-MM-dd HH:mm");

  private final List<String> notes = new ArrayList<>();

  @Property(seed = "5", tries = 200)
  void readsWhatJavaTimeWrites(@ForAll @IntRange(max = 30_000) int day) {
    PartialDate expected = new PartialDate(day, day);
    for (String pattern : UNAMBIGUOUS) {
      assertThat(DateText.parse(write(day, pattern), DMY, false)).as(pattern).contains(expected);
      assertThat(DateText.parse(write(day, pattern), MDY, false)).as(pattern).contains(expected);
    }
    assertThat(DateText.parse(write(day, "d.M.yyyy"), DMY, false)).contains(expected);
    assertThat(DateText.parse(write(day, "M/d/yy h:mm a"), MDY, true)).contains(expected);
  }

  @Property(seed = "6", tries = 200)
  void dayAndMonthAreNeverSwappedSilently(
      @ForAll @IntRange(max = 30_000) int day, @ForAll boolean dayFirst) {
    LocalDate date = LocalDate.ofEpochDay(day);
    String text = write(day, dayFirst ? "dd/MM/yyyy" : "MM/dd/yyyy");
    if (date.getDayOfMonth() > 12 || date.getDayOfMonth() == date.getMonthValue()) {
      assertThat(read(text)).containsExactly(new PartialDate(day, day));
    } else {
      assertThatThrownBy(() -> read(text)).hasMessageContainingAll(text, "`date_order`");
    }
  }

  @Property(seed = "7", tries = 300)
  void aTimeLiesWithinWhatThePeriodsAllow(
      @ForAll @IntRange(max = 900) int test,
      @ForAll @IntRange(max = 900) int later,
      @ForAll @IntRange(max = 2) int testParts,
      @ForAll @IntRange(max = 2) int interviewParts) {
    List<String> precisions = List.of("yyyy", "MMM yyyy", "yyyy-MM-dd");
    PartialDate tested = parse(write(test, precisions.get(testParts)));
    PartialDate asked = parse(write(test + later, precisions.get(interviewParts)));
    assertThat(tested.daysUntil(asked))
        .isBetween(
            (double) Math.max(0, asked.first() - tested.last()),
            (double) (asked.last() - tested.first()));
  }

  @Property(seed = "8", tries = 1000)
  void anyTextIsRefusedOrGivesAPeriod(
      @ForAll @Chars({'0', '1', '2', '-', '/', ' ', ':', 'm', 'a', 'y'}) @StringLength(max = 14)
          String text) {
    assertThat(DateText.parse(text, DMY, true).stream())
        .allMatch(date -> date.last() - date.first() <= 365);
  }

  @ParameterizedTest
  @CsvSource({
    "2020-02-28, 2020-03-01, 2",
    "2021-03-25, 2021-03-25, 0",
    // 16 January is the middle of its month, and 2 July of its year.
    "2021-01, 2021-02-01, 16",
    "2019, 2020-07-02, 366",
    // The period ends at the interview: from 1 to 21 March, and from 1 January to 2 March.
    "03/2021, 2021-03-21, 10",
    "2021, 2021-03-02, 30",
    "2021-01, 2021-03, 59",
    "2021-03-29, 2021-03, 1",
    "2021-03-26, 2021-03-25, NaN",
    "2021-04, 2021-03, NaN"
  })
  void countsTheDaysFromTestToInterview(String test, String interview, double days) {
    assertThat(parse(test).daysUntil(parse(interview))).isEqualByComparingTo(days);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2021-02-29",
        "2021-13",
        "2021.5",
        "44280",
        "1850",
        "25/03",
        "ma 2021",
        "never",
        "-8"
      })
  void refusesWhatIsNoDate(String text) {
    assertThatThrownBy(() -> read(text)).hasMessageContaining("is not a date");
  }

  @Test
  void oneDateCanSettleTheOrderOfItsColumn() {
    assertThat(read("03/04/2021", "25/04/2021").get(0)).isEqualTo(parse("2021-04-03"));
    assertThat(notes).singleElement().asString().contains("day first", "\"25/04/2021\" in row 2");
  }

  @Test
  void refusesAColumnInBothOrders() {
    assertThatThrownBy(() -> read("25/04/2021", "04/25/2021"))
        .hasMessageContainingAll("row 2", "month first", "row 1 has the day first");
  }

  @Test
  void shortYearsNeedAStatedOrder() {
    assertThatThrownBy(() -> read("25/04/21")).hasMessageContaining("four digits");
  }

  @Test
  void readsYearMonthAndDayFromThreeColumns() {
    List<Column> parts =
        List.of(
            Column.ofText("y", "2020", "2020", "(2020) 2020", null),
            Column.ofText("m", "2", "February", null, "5"),
            Column.ofNumbers("d", 29, Double.NaN, 3, 3));
    DateColumns dates = new DateColumns(Optional.empty(), notes::add);
    assertThat(dates.read(parts))
        .containsExactly(parse("2020-02-29"), parse("2020-02"), parse("2020"), null);
    assertThatThrownBy(() -> dates.read(List.of(parts.get(0), Column.ofNumbers("m", 1, 98, 1, 1))))
        .hasMessageContainingAll("\"m\", row 2: 98 is not a month", "`missing_codes`");
  }

  private List<PartialDate> read(String... texts) {
    return new DateColumns(Optional.empty(), notes::add)
        .read(List.of(Column.ofText("date", texts)));
  }

  private static PartialDate parse(String text) {
    return DateText.parse(text, DMY, false).orElseThrow();
  }

  private static String write(int day, String pattern) {
    return LocalDate.ofEpochDay(day)
        .atTime(13, 5)
        .format(DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH));
  }
}
