package org.procura.model.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.procura.model.Horizon;

/** The hours of Monday to Friday that a market trades as peak, on its own clock. */
public enum TradedPeak {
  CONTINENT(8, 20),
  /** Britain's and Portugal's, whose clocks are an hour behind. */
  WESTERN(7, 19),
  /** The PEAK5 of Poland's exchange, which also leaves holidays out. */
  POLISH(7, 22);

  private static final Map<String, StandardCalendar> WESTERN_ZONES =
      Map.of(
          "Europe/London",
          StandardCalendar.BRITAIN,
          "GB",
          StandardCalendar.BRITAIN,
          "Europe/Belfast",
          StandardCalendar.BRITAIN,
          "Europe/Lisbon",
          StandardCalendar.PORTUGAL,
          "Portugal",
          StandardCalendar.PORTUGAL,
          "WET",
          StandardCalendar.PORTUGAL);

  /** A week without a holiday in any calendar that is shipped. */
  private static final LocalDate MONDAY = LocalDate.of(2025, 2, 3);

  private final int from;
  private final int to;

  TradedPeak(int from, int to) {
    this.from = from;
    this.to = to;
  }

  static TradedPeak of(Quote quote, Horizon horizon) {
    return of(quote.period() + " " + quote.block(), horizon);
  }

  /** The peak of a product, by its name or else by the zone of the horizon's calendar. */
  public static TradedPeak of(String product, Horizon horizon) {
    if (product.toUpperCase(Locale.ROOT).contains("PEAK5")) {
      return POLISH;
    }
    return horizon.getCalendar() != null
            && WESTERN_ZONES.containsKey(Calendars.zone(horizon.getCalendar().getZone()).getId())
        ? WESTERN
        : CONTINENT;
  }

  /** Warns of a calendar that has taken the Continent's peak to a zone whose market has another. */
  public static Optional<String> misfit(Schedule schedule) {
    return Optional.ofNullable(WESTERN_ZONES.get(schedule.zone().getId()))
        .filter(
            own ->
                schedule.blocks().size() == 2
                    && (CONTINENT.is(schedule, Set.of(0)) || CONTINENT.is(schedule, Set.of(1))))
        .map(
            own ->
                "peak is from 8 to 20 here, but the traded peak in "
                    + schedule.zone()
                    + " is "
                    + WESTERN.words()
                    + ". Use the calendar "
                    + own.label());
  }

  /** Such as "Monday to Friday from 8 to 20". */
  public String words() {
    return "Monday to Friday from " + from + " to " + to;
  }

  /** Whether a quarter hour of a day is peak. */
  boolean covers(LocalDate day, int quarter) {
    return day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0
        && quarter >= 4 * from
        && quarter < 4 * to;
  }

  /** Whether some blocks of a calendar make up just these hours in an ordinary week. */
  boolean is(Schedule schedule, Collection<Integer> blocks) {
    return MONDAY
        .datesUntil(MONDAY.plusWeeks(1))
        .allMatch(
            day -> {
              int[] own = schedule.day(day);
              return IntStream.range(0, own.length)
                  .allMatch(quarter -> covers(day, quarter) == blocks.contains(own[quarter]));
            });
  }
}
