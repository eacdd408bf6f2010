package org.procura.model.calendar;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The time of one period, by the block that one calendar gave it and the block that another does.
 */
public final class Overlap {
  /** Stands for a period without a date. It has every day that a season or a holiday can name. */
  private static final LocalDate LEAP_YEAR = LocalDate.of(2024, 1, 1);

  /** The time that leaves one block for another, or stays in it. Blocks go by identifier. */
  public record Move(String from, String to) {}

  private final Clock before;
  private final Clock after;

  /** The hours of each move, by the hour of the day on the clock of the first calendar. */
  private final Map<Move, double[]> hours = new LinkedHashMap<>();

  /** Tells the block of a moment, and works out each day only once. */
  private record Clock(Schedule schedule, Map<LocalDate, int[]> days) {
    String block(ZonedDateTime moment) {
      LocalDateTime time = moment.withZoneSameInstant(schedule.zone()).toLocalDateTime();
      int block = days.computeIfAbsent(time.toLocalDate(), schedule::day)[Schedule.quarter(time)];
      return block == Schedule.NO_BLOCK ? CalendarBasis.NO_BLOCK : schedule.blocks().get(block);
    }
  }

  public Overlap(CalendarBasis from, CalendarBasis to, Optional<DatedPeriod> period) {
    before = new Clock(from.schedule(), new HashMap<>());
    after = new Clock(to.schedule(), new HashMap<>());
    ZoneId zone = before.schedule().zone();
    ZonedDateTime end =
        period.map(DatedPeriod::end).orElse(LEAP_YEAR.plusYears(1)).atStartOfDay(zone);
    for (ZonedDateTime at = period.map(DatedPeriod::start).orElse(LEAP_YEAR).atStartOfDay(zone);
        at.isBefore(end);
        at = at.plusMinutes(15)) {
      hours.computeIfAbsent(at(at), move -> new double[24])[at.getHour()] += 0.25;
    }
  }

  /** The move of any moment, in the period or not. */
  public Move at(ZonedDateTime moment) {
    return new Move(before.block(moment), after.block(moment));
  }

  public List<Move> moves() {
    return List.copyOf(hours.keySet());
  }

  public boolean movesHours() {
    return hours.keySet().stream().anyMatch(move -> !move.from().equals(move.to()));
  }

  public double hours(Move move) {
    return Arrays.stream(hours.get(move)).sum();
  }

  /** Those in one hour of the day, from 0 to 23. */
  public double hours(Move move, int hourOfDay) {
    return hours.get(move)[hourOfDay];
  }

  /** The hours that a block had. */
  public double hoursBefore(String block) {
    return moves().stream()
        .filter(move -> move.from().equals(block))
        .mapToDouble(this::hours)
        .sum();
  }

  /** The hours that a block has. */
  public double hoursAfter(String block) {
    return moves().stream().filter(move -> move.to().equals(block)).mapToDouble(this::hours).sum();
  }
}
