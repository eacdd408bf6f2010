package org.procura.model.calendar;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.procura.base.Refusal;
import org.procura.model.Calendar;
import org.procura.model.CalendarRule;
import org.procura.model.Horizon;
import org.procura.model.Labels;
import org.procura.model.ProcuraFactory;
import org.procura.model.TimeBlock;

/** The calendar and the dates of a horizon. */
public final class Calendars {
  private Calendars() {}

  /**
   * A calendar in the model, ready for use.
   *
   * @throws Refusal if its zone or one of its texts cannot be read
   */
  public static Schedule schedule(Calendar calendar) {
    return new Schedule(
        zone(calendar.getZone()),
        ((Horizon) calendar.eContainer()).getBlocks().stream().map(Labels::name).toList(),
        calendar.getRules().stream()
            .map(
                rule ->
                    new Schedule.Rule(
                        Labels.name(rule.getBlock()),
                        rule.getDays(),
                        rule.getHours(),
                        rule.getSeason()))
            .toList(),
        calendar.getHolidays());
  }

  /**
   * The zone of this name.
   *
   * @throws Refusal if there is none
   */
  public static ZoneId zone(String name) {
    String wanted = name == null ? "" : name.strip();
    try {
      return ZoneId.of(
          ZoneId.getAvailableZoneIds().stream()
              .filter(wanted::equalsIgnoreCase)
              .findAny()
              .orElse(wanted));
    } catch (DateTimeException e) {
      throw new Refusal("\"" + wanted + "\" is not a time zone such as Europe/Rome or UTC+1", e);
    }
  }

  /** Whether the horizon has just as many blocks as a standard calendar. */
  public static boolean fits(StandardCalendar standard, Horizon horizon) {
    return horizon.getBlocks().size() == standard.blocks().size();
  }

  /**
   * Gives a horizon a copy of a standard calendar. Blocks are matched by name if all of them can
   * be, and in order otherwise.
   *
   * @param zone the zone of the site's files, or null
   */
  public static Calendar install(StandardCalendar standard, ZoneId zone, Horizon horizon) {
    if (!fits(standard, horizon)) {
      throw new Refusal(
          "The calendar "
              + standard.label()
              + " has the blocks "
              + String.join(", ", standard.blocks())
              + ", but the case has "
              + String.join(", ", horizon.getBlocks().stream().map(Labels::name).toList()));
    }
    List<TimeBlock> named =
        standard.blocks().stream()
            .flatMap(
                name ->
                    horizon.getBlocks().stream()
                        .filter(block -> name.equalsIgnoreCase(block.getName()))
                        .limit(1))
            .toList();
    List<TimeBlock> blocks = named.size() == standard.blocks().size() ? named : horizon.getBlocks();
    Calendar calendar = ProcuraFactory.eINSTANCE.createCalendar();
    calendar.setZone(standard.zoneFor(zone).getId());
    calendar.setHolidays(orNull(standard.holidays()));
    for (Schedule.Rule written : standard.rules()) {
      CalendarRule rule = ProcuraFactory.eINSTANCE.createCalendarRule();
      rule.setBlock(blocks.get(standard.blocks().indexOf(written.block())));
      rule.setDays(orNull(written.days()));
      rule.setHours(orNull(written.hours()));
      calendar.getRules().add(rule);
    }
    MadeFor.begin(horizon);
    horizon.setCalendar(calendar);
    MadeFor.begin(horizon);
    return calendar;
  }

  /** The dates of the periods, if all are named as months, as quarters or as weeks. */
  public static Optional<List<DatedPeriod>> periods(Horizon horizon) {
    List<DatedPeriod> periods =
        horizon.getPeriods().stream()
            .flatMap(period -> DatedPeriod.parse(period.getName()).stream())
            .toList();
    boolean alike = periods.stream().map(DatedPeriod::length).distinct().count() == 1;
    return alike && periods.size() == horizon.getPeriods().size()
        ? Optional.of(periods)
        : Optional.empty();
  }

  /**
   * The dates of the periods.
   *
   * @throws Refusal if their names give none
   */
  public static List<DatedPeriod> requirePeriods(Horizon horizon) {
    return periods(horizon).orElseThrow(() -> new Refusal("History " + CaseDate.NEEDED));
  }

  private static String orNull(String text) {
    return text.isEmpty() ? null : text;
  }
}
