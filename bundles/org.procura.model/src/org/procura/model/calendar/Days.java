package org.procura.model.calendar;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/**
 * A run of days.
 *
 * @param end the first day after it
 */
public record Days(LocalDate start, LocalDate end) {
  public static Days of(DatedPeriod period) {
    return new Days(period.start(), period.end());
  }

  public long count() {
    return Math.max(0, ChronoUnit.DAYS.between(start, end));
  }

  /** Those that lie in both; there may be none. */
  public Days within(Days other) {
    return new Days(
        start.isAfter(other.start) ? start : other.start,
        end.isBefore(other.end) ? end : other.end);
  }

  /** From the first day of either to the last. */
  public Days spanning(Days other) {
    return new Days(
        start.isBefore(other.start) ? start : other.start,
        end.isAfter(other.end) ? end : other.end);
  }

  /** The share of these days that lie within others. */
  public double shareIn(Days other) {
    return count() == 0 ? 0 : within(other).count() / (double) count();
  }

  /**
   * How many times twelve months have passed between the start and a period. A week that lies in
   * two years belongs to the one that has most of its days.
   */
  public int yearsTo(DatedPeriod period) {
    return (int) ChronoUnit.YEARS.between(start, period.start().plusDays(of(period).count() / 2));
  }

  /** The whole twelve months, counted from the start, in which a period lies. */
  public Days yearOf(DatedPeriod period) {
    return new Days(start.plusYears(yearsTo(period)), start.plusYears(yearsTo(period) + 1L));
  }
}
