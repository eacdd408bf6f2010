package org.procura.history.stamp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** What all layouts share about steps and order. */
public final class Timeline {
  public static final int SHORTEST_STEP = 5;
  public static final int LONGEST_STEP = 60;

  private Timeline() {}

  /** The minutes of each slot in a day of 23, 24 or 25 hours that has so many, or 0. */
  public static int stepOfDayWith(int slots) {
    return IntStream.of(60, 30, 20, 15, 10, 5)
        .filter(step -> slots * step % 60 == 0 && Math.abs(slots * step - TimeOfDay.DAY) <= 60)
        .findFirst()
        .orElse(0);
  }

  /** Turns a file that has its newest row first around, so that a repeated hour is in order. */
  public static List<SheetValue> oldestFirst(List<SheetValue> entries) {
    int rising = 0;
    for (int i = 1; i < entries.size(); i++) {
      rising += Long.signum(entries.get(i).wall() - entries.get(i - 1).wall());
    }
    List<SheetValue> ordered = new ArrayList<>(entries);
    if (rising < 0) {
      Collections.reverse(ordered);
    }
    return ordered;
  }
}
