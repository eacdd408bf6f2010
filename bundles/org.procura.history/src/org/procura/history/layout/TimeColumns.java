package org.procura.history.layout;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.procura.history.stamp.Slot;
import org.procura.history.stamp.Stamp;
import org.procura.history.stamp.TimeOfDay;
import org.procura.sheets.Row;

/** How a layout gives the time of day. */
public sealed interface TimeColumns {
  /** The row's slot, or null if it cannot be read. */
  Slot read(Row row, Stamp date);

  /** The columns that this takes up, the leading one first. */
  List<Integer> columns();

  /** Whether slots are numbered through the day, instead of being times on the clock. */
  default boolean isCounted() {
    return false;
  }

  /**
   * A time, or an interval, beside the date or in a column of its own.
   *
   * @param end the column in which the interval ends, or -1
   */
  record Stamped(int start, boolean withDate, int end) implements TimeColumns {
    @Override
    public Slot read(Row row, Stamp date) {
      Stamp from = withDate ? date : Stamp.parse(row.text(start));
      if (from == null) {
        return null;
      }
      return Slot.between(from, end < 0 ? from.end() : Stamp.parse(row.text(end)));
    }

    @Override
    public List<Integer> columns() {
      return List.of(start, end);
    }
  }

  /** The number of the hour or slot in its day. */
  record Counted(int column, List<Integer> coarser) implements TimeColumns {
    @Override
    public Slot read(Row row, Stamp date) {
      int number = SheetSample.count(row.text(column));
      return number < 0 ? null : Slot.counted(number);
    }

    @Override
    public List<Integer> columns() {
      return Stream.concat(Stream.of(column), coarser.stream()).toList();
    }

    @Override
    public boolean isCounted() {
      return true;
    }
  }

  /** The hour on the clock, and its minute in another column. */
  record HourAndMinute(int hour, int minute) implements TimeColumns {
    @Override
    public Slot read(Row row, Stamp date) {
      int hours = SheetSample.count(row.text(hour));
      int minutes = SheetSample.count(row.text(minute));
      return hours < 0 || minutes < 0 || minutes > 60 || hours * 60 + minutes > TimeOfDay.DAY
          ? null
          : new Slot(hours * 60 + minutes, 0, null);
    }

    @Override
    public List<Integer> columns() {
      return List.of(hour, minute);
    }
  }

  /** The time on the clock as one number, such as 2345. */
  record Digits(int column) implements TimeColumns {
    private static final Pattern DIGITS = Pattern.compile("\\d{1,4}");

    @Override
    public Slot read(Row row, Stamp date) {
      int number =
          DIGITS.matcher(row.text(column)).matches() ? Integer.parseInt(row.text(column)) : -1;
      return number < 0 || number > 2400 || number % 100 >= 60
          ? null
          : new Slot(number / 100 * 60 + number % 100, 0, null);
    }

    @Override
    public List<Integer> columns() {
      return List.of(column);
    }
  }

  /** The number of the hour, and of the quarter in it from 1 to 4. */
  record HourAndQuarter(int hour, int quarter) implements TimeColumns {
    @Override
    public Slot read(Row row, Stamp date) {
      int hours = SheetSample.count(row.text(hour));
      int quarters = SheetSample.count(row.text(quarter));
      return hours < 0 || quarters < 1 || quarters > 4
          ? null
          : Slot.counted(hours * 4 + quarters - 1);
    }

    @Override
    public List<Integer> columns() {
      return List.of(hour, quarter);
    }

    @Override
    public boolean isCounted() {
      return true;
    }
  }

  /**
   * No time of day: each value is for a day or longer.
   *
   * @param end the column of the date on which it ends, or -1
   */
  record WholeDays(int end) implements TimeColumns {
    @Override
    public Slot read(Row row, Stamp date) {
      return Slot.counted(0);
    }

    @Override
    public List<Integer> columns() {
      return List.of(end);
    }
  }

  /**
   * One row a day, with a column for each slot.
   *
   * @param name what the headers have in common, such as "ea" for ea1 to ea96
   * @param others further runs of slots on the same row, as for reactive energy
   */
  record Across(Map<Integer, Slot> slots, boolean isCounted, String name, List<Across> others)
      implements TimeColumns {
    @Override
    public Slot read(Row row, Stamp date) {
      return slots.values().iterator().next();
    }

    @Override
    public List<Integer> columns() {
      return List.copyOf(slots.keySet());
    }
  }
}
