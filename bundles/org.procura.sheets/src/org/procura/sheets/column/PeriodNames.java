package org.procura.sheets.column;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.procura.base.InputException;
import org.procura.base.text.NaturalOrder;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.notation.DateOrder;
import org.procura.model.notation.DateText;
import org.procura.model.notation.MonthText;
import org.procura.sheets.Row;

/** Undoes what spreadsheets do to the name of a month, and puts periods in the order of time. */
public final class PeriodNames {

  /** What Excel shows for 2027-01, such as Jan-27 or 01/2027. */
  private static final Pattern SHOWN_MONTH =
      Pattern.compile("(\\p{L}{3,5}\\.?(?=-| \\d\\d$)|\\d{1,2}(?=.\\d{4}))[-/. ](\\d{4}|\\d\\d)");

  private static final Pattern YEAR =
      Pattern.compile("(?<!\\d)[12]\\d{3}(?!\\d)|(?<=[-' ])\\d\\d$");
  private static final Pattern MIDNIGHT =
      Pattern.compile("(?i)|[ T](0?0:00(:00)?|12:00(:00)? AM)Z?");

  private PeriodNames() {}

  /**
   * Gives months that became dates the form 2027-01, and other dates the form 2027-01-15.
   *
   * @param stated the user's word on the order of day and month, or null
   */
  public static void normalise(
      NamedColumns table, String column, DateOrder stated, Consumer<String> notes)
      throws InputException {
    Map<String, String> names = new HashMap<>();
    Map<String, DateText> dates = new HashMap<>();
    DateStyle style = new DateStyle(stated);
    for (Map.Entry<String, Integer> first : table.firstRows(column).entrySet()) {
      String name = first.getKey();
      DateText date = DateText.parse(name);
      if (date != null && MIDNIGHT.matcher(date.rest()).matches()) {
        dates.put(name, date);
        style.see(date, name, () -> table.place(first.getValue()));
      }
      shownMonth(name).ifPresent(month -> names.put(name, month.toString()));
    }
    Optional<DateOrder> monthly =
        Arrays.stream(DateOrder.values())
            .filter(order -> startMonths(dates.values(), order))
            .findFirst();
    boolean byMonths = monthly.isPresent() && style.isOpen();
    DateOrder order = byMonths ? monthly.get() : style.order();
    boolean months = startMonths(dates.values(), order);
    dates.forEach(
        (name, date) ->
            names.put(
                name,
                months ? YearMonth.from(date.in(order)).toString() : date.in(order).toString()));
    if (byMonths) {
      String last = dates.keySet().stream().max(Comparator.comparing(names::get)).orElseThrow();
      notes.accept(
          table.sheet().place()
              + ": the periods are dates that could be read day first or month first. Only one way makes each the"
              + " first of a month, so "
              + Row.quote(last)
              + " is the month "
              + names.get(last));
    }
    table.replace(column, name -> names.getOrDefault(name, name));
  }

  /** In the order of time if every name tells a time, and in natural order otherwise. */
  public static List<String> sorted(Collection<String> names) {
    Map<String, LocalDate> starts = new HashMap<>();
    names.forEach(name -> start(name).ifPresent(start -> starts.put(name, start)));
    Comparator<String> order =
        starts.size() == names.size()
            ? Comparator.<String, LocalDate>comparing(starts::get)
                .thenComparing(NaturalOrder::compare)
            : NaturalOrder::compare;
    return names.stream().sorted(order).toList();
  }

  private static boolean startMonths(Collection<DateText> dates, DateOrder order) {
    return dates.stream()
        .allMatch(date -> date.in(order) != null && date.in(order).getDayOfMonth() == 1);
  }

  private static Optional<YearMonth> shownMonth(String name) {
    return SHOWN_MONTH.matcher(name).matches() ? MonthText.parse(name) : Optional.empty();
  }

  /** The first day of names such as 2027-03, Q1 2027, March 2027, week 9 2027 or plain March. */
  private static Optional<LocalDate> start(String name) {
    Matcher found = YEAR.matcher(name);
    boolean dated = found.find();
    int year = dated ? DateText.fullYear(found.group()) : 2000;
    String rest = (dated ? found.replaceFirst("") : name).replaceAll("[-/.,'_ ]", "");
    if (MonthText.number(rest) > 0) {
      return Optional.of(LocalDate.of(year, MonthText.number(rest), 1));
    }
    return DatedPeriod.parse(year + "-" + rest.replaceFirst("(?i)^(week|kw)", "W"))
        .map(DatedPeriod::start);
  }
}
