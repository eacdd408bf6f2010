package org.procura.history.stamp;

import java.time.ZoneOffset;
import org.procura.model.notation.DateOrder;

/**
 * Where in its day a value lies, as the file puts it.
 *
 * @param position minutes since midnight, or the file's own number of the hour or slot
 * @param length the minutes that the file gives its interval, or 0 if it gives none
 * @param offset the offset from UTC, or null
 */
public record DaySlot(int position, int length, ZoneOffset offset) {
  public static DaySlot counted(int number) {
    return new DaySlot(number, 0, null);
  }

  /** The slot from one stamp to another, which may be null. Either may lack its date. */
  public static DaySlot between(WrittenTime start, WrittenTime end) {
    int from = Math.max(0, start.minutes());
    if (end == null) {
      return new DaySlot(from, 0, start.offset());
    }
    int length = Math.max(0, end.minutes()) - from;
    if (start.date() == null || end.date() == null) {
      // An interval may run over midnight, or seem to run backwards when the clocks do.
      length = Math.floorMod(length + 60, TimeOfDay.DAY) - 60;
    } else {
      length += TimeOfDay.DAY * daysBetween(start, end);
    }
    if (start.offset() != null && end.offset() != null) {
      length -= (end.offset().getTotalSeconds() - start.offset().getTotalSeconds()) / 60;
    }
    // Some files end an hour at 00:59.
    return new DaySlot(from, length % 5 == 4 ? length + 1 : length, start.offset());
  }

  /** The order of day and month is not known yet, but only the right one keeps the ends close. */
  private static int daysBetween(WrittenTime start, WrittenTime end) {
    long days = 999;
    for (DateOrder order : DateOrder.values()) {
      if (start.date().in(order) != null && end.date().in(order) != null) {
        long apart = end.date().in(order).toEpochDay() - start.date().in(order).toEpochDay();
        days = Math.abs(apart) < Math.abs(days) ? apart : days;
      }
    }
    return (int) days;
  }
}
