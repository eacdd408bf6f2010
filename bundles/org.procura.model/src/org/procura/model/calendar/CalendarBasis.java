package org.procura.model.calendar;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.procura.base.Refusal;
import org.procura.model.Calendar;
import org.procura.model.Horizon;

/**
 * What gives numbers by cell their meaning: the calendar, and the date of each period. Periods and
 * blocks go by identifier, so a new name for a block changes nothing.
 *
 * @param rules each with the identifier of its block
 * @param periods the date of each period, where its name gives one, in the order of the horizon
 */
public record CalendarBasis(
    String zone,
    String holidays,
    List<Schedule.Rule> rules,
    Map<String, Optional<DatedPeriod>> periods) {
  /** The block of an hour that no rule covers. */
  public static final String NO_BLOCK = "";

  private static final int RULE_FIELDS = 4;

  /** That of a horizon, if it has a calendar that can be read. */
  public static Optional<CalendarBasis> of(Horizon horizon) {
    Calendar calendar = horizon.getCalendar();
    if (calendar == null) {
      return Optional.empty();
    }
    Map<String, Optional<DatedPeriod>> periods = new LinkedHashMap<>();
    horizon
        .getPeriods()
        .forEach(period -> periods.put(plain(period.getId()), DatedPeriod.parse(period.getName())));
    return new CalendarBasis(
            plain(calendar.getZone()),
            plain(calendar.getHolidays()),
            calendar.getRules().stream()
                .map(
                    rule ->
                        new Schedule.Rule(
                            plain(rule.getBlock().getId()),
                            plain(rule.getDays()),
                            plain(rule.getHours()),
                            plain(rule.getSeason())))
                .toList(),
            periods)
        .readable();
  }

  /** Reads what {@link #text} wrote; nothing if it is damaged. */
  public static Optional<CalendarBasis> parse(String text) {
    List<List<String>> lines;
    try {
      lines =
          Stream.of(
                  new String(Base64.getUrlDecoder().decode(text), StandardCharsets.UTF_8)
                      .split("\n"))
              .map(line -> List.of(line.split("\t", -1)))
              .toList();
    } catch (IllegalArgumentException damaged) {
      return Optional.empty();
    }
    if (lines.size() < 2
        || lines.get(0).size() != 2
        || lines.stream().skip(2).anyMatch(line -> line.size() != RULE_FIELDS)) {
      return Optional.empty();
    }
    Map<String, Optional<DatedPeriod>> periods = new LinkedHashMap<>();
    lines
        .get(1)
        .forEach(
            entry ->
                periods.put(
                    entry.replaceFirst("=.*", ""),
                    DatedPeriod.parse(entry.replaceFirst(".*=", ""))));
    return new CalendarBasis(
            lines.get(0).get(0),
            lines.get(0).get(1),
            lines.stream()
                .skip(2)
                .map(line -> new Schedule.Rule(line.get(0), line.get(1), line.get(2), line.get(3)))
                .toList(),
            periods)
        .readable();
  }

  /** It is encoded, so that a search and replace in the file cannot change it with the calendar. */
  public String text() {
    List<String> lines = new ArrayList<>(List.of(zone + "\t" + holidays));
    lines.add(
        periods.keySet().stream()
            .map(
                id -> {
                  String date = periods.get(id).map(DatedPeriod::name).orElse("");
                  return date.equals(id) ? id : id + "=" + date;
                })
            .collect(Collectors.joining("\t")));
    rules.forEach(
        rule ->
            lines.add(String.join("\t", rule.block(), rule.days(), rule.hours(), rule.season())));
    return Base64.getUrlEncoder()
        .withoutPadding()
        .encodeToString(String.join("\n", lines).getBytes(StandardCharsets.UTF_8));
  }

  /** Its blocks are the identifiers that the rules name. */
  public Schedule schedule() {
    return new Schedule(
        Calendars.zone(zone),
        rules.stream().map(Schedule.Rule::block).distinct().toList(),
        rules,
        holidays);
  }

  /** The date of a period; nothing for one that has none, or is not among these. */
  public Optional<DatedPeriod> date(String period) {
    return periods.getOrDefault(period, Optional.empty());
  }

  public CalendarBasis withPeriods(Map<String, Optional<DatedPeriod>> other) {
    return new CalendarBasis(zone, holidays, rules, other);
  }

  /** Whether the calendars are written alike. */
  public boolean hasCalendarOf(CalendarBasis other) {
    return zone.equals(other.zone) && holidays.equals(other.holidays) && rules.equals(other.rules);
  }

  /** Why numbers that were made for this do not fit another; nothing if they do. */
  public Optional<String> misfit(CalendarBasis now) {
    for (String period : now.periods.keySet()) {
      Optional<DatedPeriod> date = now.date(period);
      if (!periods.containsKey(period)) {
        return Optional.of(
            "the period " + date.map(DatedPeriod::name).orElse(period) + " was missing");
      } else if (date.isPresent() && date(period).isPresent() && !date.equals(date(period))) {
        return Optional.of("the period " + date.get().name() + " was " + date(period).get().name());
      }
    }
    if (hasCalendarOf(now)
        || now.periods.keySet().stream()
            .map(period -> date(period).or(() -> now.date(period)))
            .distinct()
            .noneMatch(date -> new Overlap(this, now, date).movesHours())) {
      return Optional.empty();
    }
    return Optional.of(
        !zone.equals(now.zone)
            ? "the time zone was " + zone
            : rules.equals(now.rules)
                ? holidays.isEmpty() ? "there were no holidays" : "the holidays were " + holidays
                : "the calendar gave the blocks other hours");
  }

  private Optional<CalendarBasis> readable() {
    try {
      schedule();
      return Optional.of(this);
    } catch (Refusal unreadable) {
      return Optional.empty();
    }
  }

  private static String plain(String text) {
    return text == null ? "" : text.strip().replace('\n', ',').replace('\t', ' ');
  }
}
