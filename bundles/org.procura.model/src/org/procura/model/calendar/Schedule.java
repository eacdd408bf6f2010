package org.procura.model.calendar;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A calendar ready for use, which says what block any moment belongs to. It never changes and holds
 * no model element, so any thread may read it.
 */
public final class Schedule {
  /** The block of a moment that no rule covers. */
  public static final int NO_BLOCK = -1;

  /** One rule in the words of {@link CalendarText}. The first rule that fits a moment decides. */
  public record Rule(String block, String days, String hours, String season) {}

  private record Compiled(int block, BitSet days, BitSet quarters, BitSet season) {}

  private final ZoneId zone;
  private final List<String> blocks;
  private final List<Compiled> rules;
  private final Predicate<LocalDate> holidays;
  private final List<Object> texts;

  /**
   * Reads the rules and holidays.
   *
   * @throws Refusal if one of the texts cannot be read
   */
  public Schedule(ZoneId zone, List<String> blocks, List<Rule> rules, String holidays) {
    this.zone = zone;
    this.blocks = List.copyOf(blocks);
    this.rules =
        rules.stream()
            .map(
                rule ->
                    new Compiled(
                        blocks.indexOf(rule.block()),
                        CalendarText.days(rule.days()),
                        CalendarText.hours(rule.hours()),
                        CalendarText.season(rule.season())))
            .toList();
    this.holidays = CalendarText.holidays(holidays);
    texts = List.of(zone, this.blocks, List.copyOf(rules), Optional.ofNullable(holidays));
  }

  public ZoneId zone() {
    return zone;
  }

  public List<String> blocks() {
    return blocks;
  }

  /** All that it was made of. */
  List<Object> texts() {
    return texts;
  }

  /** The block of each quarter hour on the clock of this day. */
  public int[] day(LocalDate day) {
    return day(day, holidays.test(day) ? CalendarText.HOLIDAY : day.getDayOfWeek().ordinal());
  }

  /** The same for a kind of day, from Monday (0) to a holiday (7), in the season of this date. */
  public int[] day(LocalDate season, int kind) {
    int[] quarters = new int[CalendarText.QUARTERS_A_DAY];
    Arrays.fill(quarters, NO_BLOCK);
    int place = CalendarText.place(season);
    for (int i = rules.size() - 1; i >= 0; i--) {
      Compiled rule = rules.get(i);
      if (rule.days().get(kind) && rule.season().get(place)) {
        BitSet own = rule.quarters();
        for (int from = own.nextSetBit(0);
            from >= 0;
            from = own.nextSetBit(own.nextClearBit(from))) {
          Arrays.fill(quarters, from, own.nextClearBit(from), rule.block());
        }
      }
    }
    return quarters;
  }

  /** The quarter hour of its day in which a time lies. */
  public static int quarter(LocalDateTime time) {
    return time.getHour() * 4 + time.getMinute() / 15;
  }

  /** The hours of each block in a period, with the hour that a clock change adds or takes. */
  public double[] hours(DatedPeriod period) {
    double[] hours = new double[blocks.size()];
    for (LocalDate day : period.start().datesUntil(period.end()).toList()) {
      addHours(day, hours);
    }
    return hours;
  }

  private void addHours(LocalDate day, double[] hours) {
    int[] quarters = day(day);
    ZonedDateTime end = day.plusDays(1).atStartOfDay(zone);
    ZonedDateTime start = day.atStartOfDay(zone);
    // Only a day on which the clock changes is gone through in real time.
    int[] passed =
        start.getOffset().equals(end.getOffset())
                && start.toLocalDateTime().equals(day.atStartOfDay())
            ? quarters
            : Stream.iterate(start, end::isAfter, at -> at.plusMinutes(15))
                .mapToInt(at -> quarters[quarter(at.toLocalDateTime())])
                .toArray();
    for (int block : passed) {
      if (block != NO_BLOCK) {
        hours[block] += 0.25;
      }
    }
  }
}
