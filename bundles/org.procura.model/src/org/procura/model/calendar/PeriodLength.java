package org.procura.model.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.Locale;

/** How long the periods of a horizon are. Weeks are those of ISO 8601, which start on Monday. */
public enum PeriodLength {
  MONTH(12),
  QUARTER(4),
  WEEK(52);

  private final int perYear;

  PeriodLength(int perYear) {
    this.perYear = perYear;
  }

  public int perYear() {
    return perYear;
  }

  /** The period that holds this day. */
  public DatedPeriod around(LocalDate day) {
    return new DatedPeriod(
        this,
        switch (this) {
          case MONTH -> day.withDayOfMonth(1);
          case QUARTER -> day.with(IsoFields.DAY_OF_QUARTER, 1);
          case WEEK -> day.with(DayOfWeek.MONDAY);
        });
  }

  /** The word for one such period. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
