package org.procura.model.table;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds a shape that had to take one year of history several times. */
public final class RepeatedWeather {
  private RepeatedWeather() {}

  /**
   * A warning, without its full stop, if the cells of a case's only shape take the same real hours
   * several times.
   */
  public static Optional<String> of(Collection<ShapeTable.Rows> cells) {
    long times =
        cells.stream()
            .filter(
                rows ->
                    rows.size() > 1
                        && rows.columns().containsAll(List.of(ShapeTable.DAY, ShapeTable.HOUR)))
            .map(
                rows ->
                    List.of(
                        rows.column(ShapeTable.DAY).orElseThrow()[0],
                        rows.column(ShapeTable.HOUR).orElseThrow()[0]))
            .collect(Collectors.groupingBy(start -> start, Collectors.counting()))
            .values()
            .stream()
            .max(Long::compare)
            .orElse(0L);
    return times < 2
        ? Optional.empty()
        : Optional.of(
            "the horizon is longer than the hourly history, so one year's weather comes "
                + times
                + " times, and good and poor years of wind and sun play no part");
  }
}
