package org.procura.sheets.column;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.procura.base.InputException;
import org.procura.model.notation.DateOrder;
import org.procura.model.notation.DateText;
import org.procura.sheets.Row;

/** Gives the days in a table the form 2027-04-01, however they were written. */
public final class DayColumns {
  /** A time on the clock. In another zone than the writer's, only midnight still tells the day. */
  private static final Pattern TIME =
      Pattern.compile(
          "(?i)|[ T]0?0:00(:00(\\.0+)?)? ?(Z|[+-]\\d\\d:?\\d\\d)|,?[ T]\\d?\\d:\\d\\d(:\\d\\d(\\.\\d+)?)?( ?[AP]M)?");

  private DayColumns() {}

  /**
   * Any day of the table may tell whether the others put the day or the month first.
   *
   * @param nameOf what the field in a column and row is called, or null where it is no day
   * @param stated the user's word on the order of day and month, or null
   */
  public static void normalise(
      NamedColumns table,
      List<String> columns,
      BiFunction<String, Integer, String> nameOf,
      DateOrder stated)
      throws InputException {
    Map<String, DateText> days = new HashMap<>();
    DateStyle style = new DateStyle(stated);
    for (int row = 0; row < table.size(); row++) {
      for (String column : columns) {
        String text = table.text(column, row);
        String name = nameOf.apply(column, row);
        if (name != null && !text.isEmpty()) {
          Optional<String> fault = fault(text, name);
          if (fault.isPresent()) {
            throw table.refuse(row, fault.get());
          }
          DateText day = DateText.parse(text);
          String place = table.place(row);
          style.see(day, text, () -> place);
          days.put(text, day);
        }
      }
    }
    DateOrder order = style.order();
    for (String column : columns) {
      table.replace(
          column, text -> days.containsKey(text) ? days.get(text).in(order).toString() : text);
    }
  }

  /** Why the text in a field of this name is no day, if it is none. */
  public static Optional<String> fault(String text, String name) {
    DateText day = DateText.parse(text);
    return day != null && TIME.matcher(day.rest()).matches()
        ? Optional.empty()
        : Optional.of(
            Row.quote(text)
                + " in "
                + name
                + " is no day such as 2027-04-01"
                + (text.matches("[3-7]\\d{4}([.,]\\d*)?")
                    ? ". If it is a spreadsheet's number for one, format the cell as a date"
                    : ""));
  }
}
