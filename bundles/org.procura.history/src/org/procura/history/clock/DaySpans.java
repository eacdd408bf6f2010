package org.procura.history.clock;

import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.procura.base.InputException;
import org.procura.history.stamp.SheetValue;
import org.procura.history.stamp.TimeOfDay;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.Sheet;

/** Finds the days that each daily or longer value is for. */
public final class DaySpans {
  private static final int LONGEST_DAYS = 370;
  private static final int MOST_DAYS = 40_000;

  /**
   * A value and its days.
   *
   * @param end the first day after them
   */
  public record Span(long line, LocalDate start, LocalDate end, double value) {}

  private DaySpans() {}

  /** The spans in order. Where a row gives only one date, the steps between the dates tell. */
  public static List<Span> of(List<SheetValue> values, Sheet sheet) throws InputException {
    NavigableSet<LocalDate> dates =
        values.stream().map(SheetValue::date).collect(Collectors.toCollection(TreeSet::new));
    boolean stated = values.stream().allMatch(value -> value.slot().length() > 0);
    // A bill may end on its last day, or on the day on which the next one starts.
    boolean shared =
        stated
            && values.stream()
                        .filter(
                            value ->
                                last(value).isAfter(value.date())
                                    && (dates.contains(last(value))
                                        || last(value).getDayOfMonth() == 1
                                            && value.date().getDayOfMonth() == 1))
                        .count()
                    * 2
                >= Math.max(1, values.size() - 1);
    boolean monthEnds =
        !stated
            && dates.size() > 1
            && dates.stream().allMatch(date -> date.plusDays(1).getDayOfMonth() == 1);
    Period step = stated ? null : step(dates, monthEnds, sheet);
    List<Span> spans = new ArrayList<>();
    long days = 0;
    for (SheetValue value : values) {
      LocalDate start = monthEnds ? value.date().plusDays(1).minus(step) : value.date();
      LocalDate end = stated ? last(value).plusDays(shared ? 0 : 1) : start.plus(step);
      long length = ChronoUnit.DAYS.between(start, end);
      days += length;
      if (length < 1 || length > LONGEST_DAYS || days > MOST_DAYS) {
        throw new InputException(
            sheet.place(value.line()),
            days > MOST_DAYS
                ? "the values cover more than " + MOST_DAYS + " days, which is the limit"
                : "a value must be for a day to a year, not from " + start + " to " + end);
      }
      spans.add(new Span(value.line(), start, end, value.value()));
    }
    spans.sort(Comparator.comparing(Span::start));
    return spans;
  }

  private static LocalDate last(SheetValue value) {
    return value.date().plusDays(value.slot().length() / TimeOfDay.DAY - 1L);
  }

  private static Period step(NavigableSet<LocalDate> dates, boolean monthEnds, Sheet sheet)
      throws InputException {
    long[] gaps =
        dates.headSet(dates.last()).stream()
            .mapToLong(date -> ChronoUnit.DAYS.between(date, dates.higher(date)))
            .toArray();
    long least = Arrays.stream(gaps).min().orElse(0);
    if (least == 1) {
      return Period.ofDays(1);
    }
    if (least > 0 && (monthEnds || dates.stream().allMatch(date -> date.getDayOfMonth() == 1))) {
      int months = (int) Math.round(least / 30.4);
      if (months == 1
          || gaps.length > 1
              && Arrays.stream(gaps).allMatch(gap -> Math.round(gap / 30.4) == months)) {
        return Period.ofMonths(months);
      }
    }
    if (least == 7 && Arrays.stream(gaps).allMatch(gap -> gap % 7 == 0)) {
      return Period.ofWeeks(1);
    }
    throw new Ambiguity(
        Ambiguity.Topic.LAYOUT,
        sheet.place()
            + ": the rows have a date but no time of day, and the dates from "
            + dates.first()
            + " to "
            + dates.last()
            + " do not follow by days, weeks or months. Such rows need a second column of dates, headed \"To\"");
  }
}
