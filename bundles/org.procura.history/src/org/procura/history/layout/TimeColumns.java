package org.procura.history.layout;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.procura.history.stamp.DaySlot;
import org.procura.history.stamp.TimeOfDay;
import org.procura.history.stamp.WrittenTime;
import org.procura.sheets.Row;

/** How a layout gives the time of day. */
public sealed interface TimeColumns {
  /** The row's slot, or null if it cannot be read. */
  DaySlot read(Row row, WrittenTime date);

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
    public DaySlot read(Row row, WrittenTime date) {
      WrittenTime from = withDate ? date : WrittenTime.parse(row.text(start));
      if (from == null) {
        return null;
      }
      return DaySlot.between(from, end < 0 ? from.end() : WrittenTime.parse(row.text(end)));
    }

    @Override
    public List<Integer> columns() {
      return List.of(start, end);
    }
  }

  /** The number of the hour or slot in its day. */
  record Counted(int column, List<Integer> coarser) implements TimeColumns {
    @Override
    public DaySlot read(Row row, WrittenTime date) {
      int number = SheetSample.count(row.text(column));
      return number < 0 ? null : DaySlot.counted(number);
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
    public DaySlot read(Row row, WrittenTime date) {
      int hours = SheetSample.count(row.text(hour));
      int minutes = SheetSample.count(row.text(minute));
      return hours < 0 || minutes < 0 || minutes > 60 || hours * 60 + minutes > TimeOfDay.DAY
          ? null
          : new DaySlot(hours * 60 + minutes, 0, null);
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
    public DaySlot read(Row row, WrittenTime date) {
      int number =
          DIGITS.matcher(row.text(column)).matches() ? Integer.parseInt(row.text(column)) : -1;
      return number < 0 || number > 2400 || number % 100 >= 60
          ? null
          : new DaySlot(number / 100 * 60 + number % 100, 0, null);
    }

    @Override
    public List<Integer> columns() {
      return List.of(column);
    }
  }

  /** The number of the hour, and of the quarter in it from 1 to 4. */
  record HourAndQuarter(int hour, int quarter) implements TimeColumns {
    @Override
    public DaySlot read(Row row, WrittenTime date) {
      int hours = SheetSample.count(row.text(hour));
      int quarters = SheetSample.count(row.text(quarter));
      return hours < 0 || quarters < 1 || quarters > 4
          ? null
          : DaySlot.counted(hours * 4 + quarters - 1);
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
    public DaySlot read(Row row, WrittenTime date) {
      return DaySlot.counted(0);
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
  record Across(Map<Integer, DaySlot> slots, boolean isCounted, String name, List<Across> others)
      implements TimeColumns {
    @Override
    public DaySlot read(Row row, WrittenTime date) {
      return slots.values().iterator().next();
    }

    @Override
    public List<Integer> columns() {
      return List.copyOf(slots.keySet());
    }
  }
}
