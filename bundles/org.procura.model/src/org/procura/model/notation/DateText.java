package org.procura.model.notation;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A date as someone wrote it, with both readings where day and month could change places.
 *
 * @param dayFirst the date if days come first, or null if there is no such date
 * @param monthFirst the date if months come first, or null if there is no such date
 * @param dotted whether it is written as 31.12.2024, which no locale does month first
 * @param rest the text after the date
 */
public record DateText(LocalDate dayFirst, LocalDate monthFirst, boolean dotted, String rest) {
  private static final int LONGEST = 200;
  private static final String WEEKDAY = "(?:\\p{L}{2,14}(?:-feira)?\\.?,? +)??";
  private static final String YEAR = "(\\d{4}|\\d{2})(?![\\d:])";
  private static final Pattern YEAR_FIRST =
      Pattern.compile(WEEKDAY + "(\\d{4})([-/.]) ?(\\d{1,2})\\2 ?(\\d{1,2})(?!\\d)");
  private static final Pattern YEAR_LAST =
      Pattern.compile(WEEKDAY + "(\\d{1,2})([-/.]) ?(\\d{1,2})\\2 ?" + YEAR);
  private static final Pattern COMPACT =
      Pattern.compile(
          "((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)(?:[T _:]?(\\d\\d)(\\d\\d)(?:\\d\\d)?)?(?![\\d.,])");
  private static final Pattern DAY_AND_NAME =
      Pattern.compile(WEEKDAY + "(\\d{1,2})(?:st|nd|rd|th)?[-/. ]*(\\p{L}{3,10})[-/., ]*" + YEAR);
  private static final Pattern NAME_AND_DAY =
      Pattern.compile(WEEKDAY + "(\\p{L}{3,10})[-/. ]+(\\d{1,2})(?:st|nd|rd|th)?[-/, ]+" + YEAR);

  /** The date that this text starts with, or null if it starts with none. */
  public static DateText parse(String text) {
    if (text.length() > LONGEST) {
      return null;
    }
    Matcher m = YEAR_FIRST.matcher(text);
    if (m.lookingAt()) {
      return certain(date(year(m, 1), number(m, 3), number(m, 4)), text.substring(m.end()));
    }
    if (m.usePattern(YEAR_LAST).lookingAt()) {
      LocalDate dayFirst = date(year(m, 4), number(m, 3), number(m, 1));
      LocalDate monthFirst = date(year(m, 4), number(m, 1), number(m, 3));
      return dayFirst == null && monthFirst == null
          ? null
          : new DateText(dayFirst, monthFirst, m.group(2).equals("."), text.substring(m.end()));
    }
    if (m.usePattern(COMPACT).lookingAt()) {
      String time = m.group(4) == null ? "" : " " + m.group(4) + ":" + m.group(5);
      return certain(date(year(m, 1), number(m, 2), number(m, 3)), time + text.substring(m.end()));
    }
    if (m.usePattern(DAY_AND_NAME).lookingAt()) {
      return certain(
          date(year(m, 3), MonthNames.number(m.group(2)), number(m, 1)), text.substring(m.end()));
    }
    if (m.usePattern(NAME_AND_DAY).lookingAt()) {
      return certain(
          date(year(m, 3), MonthNames.number(m.group(1)), number(m, 2)), text.substring(m.end()));
    }
    return null;
  }

  /** A date that has only one reading. */
  public static DateText of(LocalDate date) {
    return certain(date, "");
  }

  /** The date in this order, or null if there is none. */
  public LocalDate in(DateOrder order) {
    return order == DateOrder.DAY_FIRST ? dayFirst : monthFirst;
  }

  /** A year of two digits is taken to lie between 1970 and 2069. */
  public static int fullYear(String digits) {
    int year = Integer.parseInt(digits);
    return digits.length() > 2 ? year : year + (year < 70 ? 2000 : 1900);
  }

  private static DateText certain(LocalDate date, String rest) {
    return date == null ? null : new DateText(date, date, false, rest);
  }

  private static LocalDate date(int year, int month, int day) {
    return month >= 1 && month <= 12 && day >= 1 && day <= Month.of(month).length(Year.isLeap(year))
        ? LocalDate.of(year, month, day)
        : null;
  }

  private static int year(Matcher m, int group) {
    return fullYear(m.group(group));
  }

  private static int number(Matcher m, int group) {
    return Integer.parseInt(m.group(group));
  }
}
