package org.procura.history.stamp;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.procura.model.notation.DateText;

/**
 * What one field says about time: a date, a time of day, or both, and perhaps where its interval
 * ends.
 *
 * @param date null if there is only a time
 * @param minutes since midnight, or -1 if there is only a date
 * @param offset the offset from UTC, or null
 * @param end the other end of an interval, or null
 */
public record WrittenTime(DateText date, int minutes, ZoneOffset offset, WrittenTime end) {
  private static final int LONGEST = 120;
  private static final Pattern UNTIL = Pattern.compile("(?i)\\s*(?:[-\u2013/~]|to\\b|bis\\b)\\s*");
  private static final Pattern BRACKETED = Pattern.compile("^[\\[\\](] ?(.+?) ?[\\[\\])]$");
  private static final Pattern WHOLE_HOURS =
      Pattern.compile("(\\d{1,2})h?\\h?[-\u2013]\\h?(\\d{1,2})h?");

  /** Hours without minutes, after a word such as the Nordic "kl.". */
  private static final Pattern SPOKEN_HOURS =
      Pattern.compile(
          "(?iu)(?<!\\p{L})(?:klo?|ore|godz)\\.? ?(\\d\\d?)(?: ?[-\\u2013] ?(\\d\\d?))?$");

  private static final Pattern CLOCK_WORD =
      Pattern.compile("(?iu)(?<!\\p{L})(?:klo?|ore|godz|um|at)\\.? ?(?=\\d\\d?[:.]\\d)");
  private static final Pattern DATED_HOURS =
      Pattern.compile("(?<=\\d) (\\d\\d) ?[-\\u2013] ?(\\d\\d)$");

  /** The stamp that makes up this text, or null. */
  public static WrittenTime parse(String text) {
    if (text.isEmpty() || text.length() > LONGEST) {
      return null;
    }
    String plain = text.replace('\u00A0', ' ').replace('\u202F', ' ');
    String bare =
        "[](".indexOf(text.charAt(0)) < 0 ? plain : BRACKETED.matcher(plain).replaceFirst("$1");
    Matcher hours = WHOLE_HOURS.matcher(bare);
    WrittenTime stamp = parse(hours.matches() ? hours.replaceFirst("$1:00-$2:00") : bare, true);
    return stamp != null ? stamp : inWords(bare);
  }

  private static WrittenTime inWords(String text) {
    Matcher hours = SPOKEN_HOURS.matcher(text);
    if (hours.find()
        || hours.usePattern(DATED_HOURS).find(0)
            && (Integer.parseInt(hours.group(2)) - Integer.parseInt(hours.group(1)) + 24) % 24
                == 1) {
      return parse(
          text.substring(0, hours.start()).strip()
              + " "
              + hours.group(1)
              + ":00"
              + (hours.group(2) == null ? "" : "-" + hours.group(2) + ":00"),
          true);
    }
    Matcher word = CLOCK_WORD.matcher(text);
    return word.find() ? parse(word.replaceFirst(""), true) : null;
  }

  /** The days from one date to another, both included. */
  public static WrittenTime days(LocalDate first, LocalDate last) {
    return new WrittenTime(
        DateText.of(first), -1, null, new WrittenTime(DateText.of(last), -1, null, null));
  }

  private static WrittenTime parse(String text, boolean mayEnd) {
    DateText date = DateText.parse(text);
    String rest = date == null ? text : date.rest();
    TimeOfDay clock = TimeOfDay.parse(rest, date != null);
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
    WrittenTime end = null;
    if (!rest.isBlank()) {
      Matcher until = UNTIL.matcher(rest);
      end = mayEnd && until.lookingAt() ? parse(rest.substring(until.end()), false) : null;
      if (end == null) {
        return null;
      }
    }
    return clock == null
        ? new WrittenTime(date, -1, null, end)
        : new WrittenTime(date, clock.minutes(), clock.offset(), end);
  }
}
