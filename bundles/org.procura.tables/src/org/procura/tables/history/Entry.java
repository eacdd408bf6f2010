package org.procura.tables.history;

import java.time.LocalDate;

/** One value at the time that its file gives it, before any zone is applied. NaN is no value. */
record Entry(long line, LocalDate date, Slot slot, double value) {
  /** Minutes since 1970 on the file's own clock; for counted slots, a key that sorts as well. */
  long wall() {
    return date.toEpochDay() * Clock.DAY + slot.position();
  }

  boolean hasValue() {
    return !Double.isNaN(value);
  }

  Entry at(int position) {
    return new Entry(line, date, new Slot(position, slot.length(), slot.offset()), value);
  }
}
