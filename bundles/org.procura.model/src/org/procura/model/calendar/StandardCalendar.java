package org.procura.model.calendar;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import org.procura.base.Refusal;
import org.procura.model.calendar.Schedule.Rule;

/** The calendars that come with Procura. A case gets a copy, which its owner may change. */
public enum StandardCalendar {
  ITALY(
      "italy",
      "Europe/Rome",
      "1 Jan, 6 Jan, Easter+1, 25 Apr, 1 May, 2 Jun, 15 Aug, 1 Nov, 8 Dec, 25 Dec, 26 Dec",
      new Rule("F1", "Mon-Fri", "8-19", ""),
      new Rule("F2", "Mon-Sat", "7-23", ""),
      new Rule("F3", "", "", "")),
  BASE_PEAK(
      "base-peak",
      "Europe/Berlin",
      "",
      new Rule("peak", "Mon-Fri", "8-20", ""),
      new Rule("off-peak", "", "", "")),
  FLAT("flat", "Europe/Berlin", "", new Rule("all", "", "", "")),
  BRITAIN(
      "britain",
      "Europe/London",
      "",
      new Rule("peak", "Mon-Fri", "7-19", ""),
      new Rule("off-peak", "", "", "")),
  PORTUGAL(
      "portugal",
      "Europe/Lisbon",
      "",
      new Rule("peak", "Mon-Fri", "7-19", ""),
      new Rule("off-peak", "", "", ""));

  /** The names, for help and messages. */
  public static final String NAMES = "italy, base-peak, flat, britain or portugal";

  private final String label;
  private final String zone;
  private final String holidays;
  private final List<Rule> rules;

  StandardCalendar(String label, String zone, String holidays, Rule... rules) {
    this.label = label;
    this.zone = zone;
    this.holidays = holidays;
    this.rules = List.of(rules);
  }

  /**
   * The calendar of this name.
   *
   * @throws Refusal if there is none
   */
  public static StandardCalendar require(String label) {
    return Arrays.stream(values())
        .filter(each -> each.label.equalsIgnoreCase(label))
        .findFirst()
        .orElseThrow(() -> new Refusal("There is no calendar \"" + label + "\"; choose " + NAMES));
  }

  public String label() {
    return label;
  }

  public String holidays() {
    return holidays;
  }

  public List<Rule> rules() {
    return rules;
  }

  public List<String> blocks() {
    return rules.stream().map(Rule::block).toList();
  }

  /**
   * The calendar's zone for files whose clock is in the given one, or its own for null. A place
   * takes the calendar along. An offset such as UTC names no place, so a country's own calendar
   * stays on its clock.
   */
  public ZoneId zoneFor(ZoneId files) {
    return files == null || this != BASE_PEAK && this != FLAT && files.getRules().isFixedOffset()
        ? ZoneId.of(zone)
        : files;
  }

  /** The calendar for files whose clock is in the given zone, or in its own for null. */
  public Schedule schedule(ZoneId files) {
    return new Schedule(zoneFor(files), blocks(), rules, holidays);
  }
}
