package org.procura.history.stamp;

import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A time of day as a file writes it.
 *
 * @param minutes since midnight, up to 24:00
 * @param offset the offset from UTC that is written with it, or null
 * @param rest the text after it
 */
public record TimeOfDay(int minutes, ZoneOffset offset, String rest) {
  public static final int DAY = 24 * 60;

  private static final Pattern TIME =
      Pattern.compile(
          "(?i)[ T,_]*(?:- )?(\\d{1,2})[:.h](\\d\\d)(?:[:.](\\d\\d)(?:[.,]\\d+)?)?(?!\\d)(?: ?([ap])\\.?m\\b\\.?)?(?: ?uhr)?");
  private static final Pattern OFFSET =
      Pattern.compile("(?: ?(?:UTC|GMT))? ?([-+]\\d\\d)(?::?(00|30|45))?(?![\\d:./]|-\\d)");
  private static final Pattern LABEL = Pattern.compile(" ?[(\\[]?([A-Z]{1,4})\\b[)\\]]?");
  private static final Map<String, Integer> LABELS =
      Map.ofEntries(
          Map.entry("Z", 0),
          Map.entry("UTC", 0),
          Map.entry("GMT", 0),
          Map.entry("WET", 0),
          Map.entry("WEST", 1),
          Map.entry("BST", 1),
          Map.entry("CET", 1),
          Map.entry("MEZ", 1),
          Map.entry("CEST", 2),
          Map.entry("MESZ", 2),
          Map.entry("EET", 2),
          Map.entry("EEST", 3));

  /**
   * The time that a text starts with, or null.
   *
   * @param dated whether a date stands before it; only then can "-05:00" be an offset
   */
  static TimeOfDay parse(String text, boolean dated) {
    Matcher time = TIME.matcher(text);
    if (!time.lookingAt()) {
      return null;
    }
    int hour = Integer.parseInt(time.group(1));
    int minute = Integer.parseInt(time.group(2));
    if (time.group(4) != null) {
      hour =
          hour > 12
              ? DAY
              : hour % 12 + (time.group(4).toLowerCase(Locale.ROOT).equals("p") ? 12 : 0);
    }
    // Loggers and spreadsheets drift by a second, as in 00:14:59.
    boolean late = time.group(3) != null && Integer.parseInt(time.group(3)) >= 30;
    int minutes = hour * 60 + minute + (late ? 1 : 0);
    if (minute > 59 || minutes > DAY) {
      return null;
    }
    String rest = text.substring(time.end());
    if (rest.isEmpty()) {
      return new TimeOfDay(minutes, null, rest);
    }
    // Without a T or seconds, "00:00-01:00" is an interval, not five hours west of Greenwich.
    boolean iso = dated && (time.group(3) != null || text.startsWith("T"));
    Matcher offset = OFFSET.matcher(rest);
    if (offset.lookingAt() && (iso || !offset.group().strip().startsWith("-"))) {
      return new TimeOfDay(
          minutes, offset(offset.group(1), offset.group(2)), rest.substring(offset.end()));
    }
    Matcher label = LABEL.matcher(rest);
    if (label.lookingAt()) {
      Integer hours = LABELS.get(label.group(1));
      return new TimeOfDay(
          minutes, hours == null ? null : ZoneOffset.ofHours(hours), rest.substring(label.end()));
    }
    return new TimeOfDay(minutes, null, rest);
  }

  /** The offset of signed hours and optional minutes, or null if no place has it. */
  public static ZoneOffset offset(String hours, String minutes) {
    int extra = minutes == null ? 0 : Integer.parseInt(minutes);
    int total = Math.abs(Integer.parseInt(hours)) * 60 + extra;
    return total > 14 * 60
        ? null
        : ZoneOffset.ofTotalSeconds((hours.startsWith("-") ? -60 : 60) * total);
  }
}
