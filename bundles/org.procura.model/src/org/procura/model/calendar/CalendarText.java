package org.procura.model.calendar;

import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.procura.base.Refusal;

/**
 * Reads the short texts in which a calendar is written. Each is a list of values and ranges, and a
 * range may wrap around, as in 22-6 or Oct-Mar. A text that cannot be read throws {@link Refusal},
 * with a message fit to show.
 */
public final class CalendarText {
  /** Holidays are an eighth kind of day, after Monday (0) to Sunday (6). */
  public static final int HOLIDAY = 7;

  public static final int QUARTERS_A_DAY = 96;

  private static final int DAYS_A_YEAR = 366;
  private static final int LEAP_YEAR = 2000;
  private static final List<String> DAYS =
      List.of("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday");
  private static final List<String> MONTHS =
      Arrays.stream(Month.values()).map(month -> month.name().toLowerCase(Locale.ROOT)).toList();
  private static final Pattern TIME = Pattern.compile("(\\d{1,2})(?::(00|15|30|45))?");
  private static final Pattern DAY_OF_MONTH = Pattern.compile("(?:(\\d{1,2}) *)?([a-z]+)");
  private static final Pattern EASTER = Pattern.compile("easter *(?:([-+]) *(\\d{1,2}))?");

  private CalendarText() {}

  /** The kinds of day in a text such as "Mon-Fri" or "Sun, holidays". Blank means all. */
  public static BitSet days(String text) {
    BitSet days = allIfBlank(text, HOLIDAY + 1);
    ToIntFunction<String> day = word -> find(DAYS, word);
    for (String item : items(text)) {
      if (item.equals("holidays") || item.equals("holiday")) {
        days.set(HOLIDAY);
      } else if (!setRange(days, item, day, day, HOLIDAY)) {
        throw unreadable(item, "days such as Mon-Fri, Sun or holidays");
      }
    }
    return days;
  }

  /** The quarter hours in a text such as "7-8, 19-22:30". Blank means all. */
  public static BitSet hours(String text) {
    BitSet quarters = allIfBlank(text, QUARTERS_A_DAY);
    for (String item : items(text)) {
      String[] ends = item.split(" *- *", -1);
      int from = quarter(ends[0]);
      int to = ends.length == 2 ? quarter(ends[1]) : -1;
      if (from < 0 || to < 0 || from == to) {
        throw unreadable(item, "hours such as 8-19 or 7:30-12, on the quarter hour");
      }
      set(quarters, from % QUARTERS_A_DAY, Math.floorMod(to - 1, QUARTERS_A_DAY), QUARTERS_A_DAY);
    }
    return quarters;
  }

  /**
   * The days in a text such as "Apr-Sep" or "15 Jun-15 Sep", by {@link #place}. Blank means all.
   */
  public static BitSet season(String text) {
    BitSet days = allIfBlank(text, DAYS_A_YEAR);
    for (String item : items(text)) {
      if (!setRange(days, item, s -> place(s, false), s -> place(s, true), DAYS_A_YEAR)) {
        throw unreadable(item, "a season such as Apr-Sep or 15 Jun-15 Sep");
      }
    }
    return days;
  }

  /** The days in a text such as "25 Dec, Easter+1, 2027-06-24". Blank means none. */
  public static Predicate<LocalDate> holidays(String text) {
    List<Predicate<LocalDate>> holidays = new ArrayList<>();
    for (String item : items(text)) {
      holidays.add(holiday(item));
    }
    return day -> holidays.stream().anyMatch(holiday -> holiday.test(day));
  }

  /** The place of a day in a leap year, counted from 0, so that a date has one in every year. */
  static int place(LocalDate day) {
    return MonthDay.from(day).atYear(LEAP_YEAR).getDayOfYear() - 1;
  }

  /** Easter Sunday, by the anonymous Gregorian computus of 1876. */
  static LocalDate easter(int year) {
    int golden = year % 19;
    int century = year / 100;
    int moon = (19 * golden + century - century / 4 - (8 * century + 13) / 25 + 15) % 30;
    int sunday = (32 + 2 * (century % 4) + 2 * (year % 100 / 4) - moon - year % 4) % 7;
    int late = (golden + 11 * moon + 22 * sunday) / 451;
    return LocalDate.of(year, 3, 22).plusDays(moon + sunday - 7L * late);
  }

  private static Predicate<LocalDate> holiday(String item) {
    Matcher easter = EASTER.matcher(item);
    if (easter.matches()) {
      int days = easter.group(1) == null ? 0 : Integer.parseInt(easter.group(1) + easter.group(2));
      return day -> day.equals(easter(day.getYear()).plusDays(days));
    }
    int place = place(item, false);
    if (place >= 0 && place == place(item, true)) {
      return day -> place(day) == place;
    }
    try {
      return LocalDate.parse(item)::equals;
    } catch (DateTimeParseException e) {
      throw unreadable(item, "a holiday such as 25 Dec, Easter+1 or 2027-06-24");
    }
  }

  private static int place(String text, boolean last) {
    Matcher parts = DAY_OF_MONTH.matcher(text);
    int index = parts.matches() ? find(MONTHS, parts.group(2)) : -1;
    if (index < 0) {
      return -1;
    }
    Month month = Month.of(index + 1);
    int edge = last ? month.maxLength() : 1;
    int day = parts.group(1) == null ? edge : Integer.parseInt(parts.group(1));
    return day < 1 || day > month.maxLength() ? -1 : month.firstDayOfYear(true) + day - 2;
  }

  private static int quarter(String text) {
    Matcher time = TIME.matcher(text);
    if (!time.matches()) {
      return -1;
    }
    int minutes = time.group(2) == null ? 0 : Integer.parseInt(time.group(2));
    int quarter = Integer.parseInt(time.group(1)) * 4 + minutes / 15;
    return quarter > QUARTERS_A_DAY ? -1 : quarter;
  }

  private static int find(List<String> names, String word) {
    for (int i = 0; word.length() >= 3 && i < names.size(); i++) {
      if (names.get(i).startsWith(word)) {
        return i;
      }
    }
    return -1;
  }

  private static boolean setRange(
      BitSet bits, String item, ToIntFunction<String> first, ToIntFunction<String> last, int size) {
    String[] ends = item.split(" *- *", -1);
    int from = first.applyAsInt(ends[0]);
    int to = last.applyAsInt(ends[ends.length - 1]);
    if (ends.length > 2 || from < 0 || to < 0) {
      return false;
    }
    set(bits, from, to, size);
    return true;
  }

  private static void set(BitSet bits, int first, int last, int size) {
    bits.set(first, first <= last ? last + 1 : size);
    bits.set(0, first <= last ? 0 : last + 1);
  }

  private static BitSet allIfBlank(String text, int size) {
    BitSet bits = new BitSet(size);
    bits.set(0, size, items(text).isEmpty());
    return bits;
  }

  private static List<String> items(String text) {
    String plain = text == null ? "" : text.toLowerCase(Locale.ROOT).replace('\u2013', '-');
    return Arrays.stream(plain.split("[,;\n]"))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  private static Refusal unreadable(String item, String expected) {
    return new Refusal("\"" + item + "\" is not understood; write " + expected);
  }
}
