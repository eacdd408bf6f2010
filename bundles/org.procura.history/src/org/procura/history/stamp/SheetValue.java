package org.procura.history.stamp;

import java.time.LocalDate;
import java.util.List;

/** One value at the time that its file gives it, before any zone is applied. NaN is no value. */
public record SheetValue(long line, LocalDate date, DaySlot slot, double value, Label label) {
  /**
   * The words that say which series a value belongs to.
   *
   * @param fields the header of its column, and then the words on its row
   * @param unit what is written with the number itself; empty if nothing is
   */
  public record Label(List<String> fields, String unit) {}

  /** Minutes since 1970 on the file's own clock; for counted slots, a key that sorts as well. */
  public long wall() {
    return date.toEpochDay() * TimeOfDay.DAY + slot.position();
  }

  public boolean hasValue() {
    return !Double.isNaN(value);
  }

  public SheetValue at(int position) {
    return new SheetValue(
        line, date, new DaySlot(position, slot.length(), slot.offset()), value, label);
  }

  public SheetValue with(double newValue) {
    return new SheetValue(line, date, slot, newValue, label);
  }
}
