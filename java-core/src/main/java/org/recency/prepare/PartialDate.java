package org.recency.prepare;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;

/**
 * A day, or the month or year that is all that is known of it.
 *
 * @param first the earliest day that it may be, counted from 1970
 * @param last the latest
 */
record PartialDate(long first, long last) {
  static final int UNKNOWN = Integer.MIN_VALUE;
  static final int EARLIEST_YEAR = 1900;
  static final int LATEST_YEAR = 2199;

  /** Returns the date, if the calendar has it. A day is of no use without its month. */
  static Optional<PartialDate> of(int year, int month, int day) {
    if (year < EARLIEST_YEAR || year > LATEST_YEAR) {
      return Optional.empty();
    }
    if (month == UNKNOWN) {
      return between(LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31));
    }
    if (month < 1 || month > 12) {
      return Optional.empty();
    }
    YearMonth period = YearMonth.of(year, month);
    if (day == UNKNOWN) {
      return between(period.atDay(1), period.atEndOfMonth());
    }
    return day >= 1 && day <= period.lengthOfMonth()
        ? between(period.atDay(day), period.atDay(day))
        : Optional.empty();
  }

  /**
   * Returns the days from this test to an interview, or NaN if the test must have come after it.
   * Each period is cut to what the other allows, and then stands at its middle.
   */
  double daysUntil(PartialDate interview) {
    if (first > interview.last) {
      return Double.NaN;
    }
    double asked = (Math.max(first, interview.first) + interview.last) / 2.0;
    return asked - (first + Math.min((double) last, asked)) / 2;
  }

  private static Optional<PartialDate> between(LocalDate first, LocalDate last) {
    return Optional.of(new PartialDate(first.toEpochDay(), last.toEpochDay()));
  }
}
