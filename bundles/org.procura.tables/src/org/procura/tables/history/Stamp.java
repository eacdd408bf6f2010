package org.procura.tables.history;

import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.procura.tables.sheet.DateText;

/**
 * What one field says about time: a date, a time of day, or both, and perhaps where its interval
 * ends.
 *
 * @param date null if there is only a time
 * @param minutes since midnight, or -1 if there is only a date
 * @param offset the offset from UTC, or null
 * @param end the other end of an interval, or null
 */
record Stamp(DateText date, int minutes, ZoneOffset offset, Stamp end) {
  private static final int LONGEST = 120;
  private static final Pattern UNTIL = Pattern.compile("(?i)\\s*(?:[-\u2013/~]|to\\b|bis\\b)\\s*");
  private static final Pattern WHOLE_HOURS =
      Pattern.compile("(\\d{1,2})h?\\h?[-\u2013]\\h?(\\d{1,2})h?");

  /** The stamp that makes up this text, or null. */
  static Stamp parse(String text) {
    if (text.isEmpty() || text.length() > LONGEST) {
      return null;
    }
    Matcher hours = WHOLE_HOURS.matcher(text);
    return parse(hours.matches() ? hours.replaceFirst("$1:00-$2:00") : text, true);
  }

  private static Stamp parse(String text, boolean mayEnd) {
    DateText date = DateText.parse(text);
    String rest = date == null ? text : date.rest();
    Clock clock = Clock.parse(rest, date != null);
    if (clock != null
        && date != null
        && rest.startsWith(" - ")
        && DateText.parse(rest.substring(3)) != null) {
      // In "01.01.2024 - 02.01.2024", 02.01 is no time.
      clock = null;
    }
    if (date == null && clock == null) {
      return null;
    }
    rest = clock == null ? rest : clock.rest();
    Stamp end = null;
    if (!rest.isBlank()) {
      Matcher until = UNTIL.matcher(rest);
      end = mayEnd && until.lookingAt() ? parse(rest.substring(until.end()), false) : null;
      if (end == null) {
        return null;
      }
    }
    return clock == null
        ? new Stamp(date, -1, null, end)
        : new Stamp(date, clock.minutes(), clock.offset(), end);
  }
}
