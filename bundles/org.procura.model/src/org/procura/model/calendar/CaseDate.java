package org.procura.model.calendar;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.procura.model.Period;
import org.procura.model.ProcurementCase;

/**
 * The day on which a case stands, and what that makes of its periods. It is stored and never taken
 * from the clock, so a case gives the same result on any day. Without a day, or without dated
 * periods, every period is open.
 */
public final class CaseDate {
  /** Ends a sentence about something that counts days or months. */
  public static final String NEEDED =
      "needs dated periods. Name them all like 2027-01, like 2027-Q1 or like 2027-W01";

  private final Map<Period, DatedPeriod> dates = new HashMap<>();
  private final Optional<LocalDate> day;
  private final Optional<Days> horizon;

  private CaseDate(ProcurementCase root) {
    List<DatedPeriod> dated = Calendars.periods(root.getHorizon()).orElse(List.of());
    for (int place = 0; place < dated.size(); place++) {
      dates.put(root.getHorizon().getPeriods().get(place), dated.get(place));
    }
    horizon = dated.stream().map(Days::of).reduce(Days::spanning);
    day = parse(root.getAsOf()).filter(any -> horizon.isPresent());
  }

  public static CaseDate of(ProcurementCase root) {
    return new CaseDate(root);
  }

  /** A day as files hold it, such as 2027-04-01; nothing for any other text, or for null. */
  public static Optional<LocalDate> parse(String text) {
    try {
      return Optional.ofNullable(text)
          .map(String::strip)
          .filter(own -> own.length() == 10)
          .map(LocalDate::parse);
    } catch (DateTimeParseException noDay) {
      return Optional.empty();
    }
  }

  public Optional<LocalDate> day() {
    return day;
  }

  /** From the first day of the horizon to its last, if its periods are dated. */
  public Optional<Days> horizon() {
    return horizon;
  }

  /** Nothing unless all periods are dated, and for null. */
  public Optional<DatedPeriod> date(Period period) {
    return Optional.ofNullable(dates.get(period));
  }

  /** Whether a day lies before the date of the case. */
  public boolean isPast(LocalDate other) {
    return day.filter(other::isBefore).isPresent();
  }

  /** Nothing can be decided for such a period. */
  public boolean hasBegun(Period period) {
    return date(period).filter(own -> isPast(own.start())).isPresent();
  }

  /** Whether any period has. */
  public boolean hasBegun() {
    return horizon.filter(days -> isPast(days.start())).isPresent();
  }

  public boolean hasEnded(Period period) {
    return date(period).filter(own -> isPast(own.end().minusDays(1))).isPresent();
  }

  /** Calendar months from the case's day, or else from the horizon's first. 0 without dates. */
  public int monthsAhead(Period period) {
    return date(period)
        .map(
            own ->
                (int)
                    ChronoUnit.MONTHS.between(
                        YearMonth.from(day.orElse(horizon.orElseThrow().start())),
                        YearMonth.from(own.start())))
        .orElse(0);
  }
}
