package org.procura.model.refit;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.model.calendar.Overlap;
import org.procura.model.table.ShapeTable;

/** The steps of one shape in one period, each with the move of the time that it stands for. */
final class MovedSteps {
  /** A cell is resampled to at most this many times the steps that it takes from. */
  private static final int FINER = 4;

  /** One step, or the part of it that makes one move. */
  record Step(Overlap.Move move, double hours, Map<String, Double> values) {}

  private final List<Step> steps = new ArrayList<>();

  /**
   * A step with a date goes by its date. One with only a time of day, or with none, is shared out
   * as the hours of its cell are.
   *
   * @param cells the steps of each block
   * @param zone that of their dates and times
   * @param newZone the zone to give those in
   */
  MovedSteps(Map<String, ShapeTable.Rows> cells, Overlap overlap, ZoneId zone, ZoneId newZone) {
    Map<String, List<Map<String, Double>>> rows = new LinkedHashMap<>();
    // A block that is out of season has only a step that it borrowed.
    cells.forEach(
        (block, own) -> {
          if (overlap.hoursBefore(block) > 0) {
            rows.put(block, rows(own));
          }
        });
    if (rows.values().stream().flatMap(List::stream).allMatch(row -> time(row).isPresent())) {
      byDate(rows.values().stream().flatMap(List::stream).toList(), overlap, zone, newZone);
    } else {
      rows.forEach(
          (block, own) ->
              own.forEach(
                  row -> byShare(row, block, overlap.hoursBefore(block) / own.size(), overlap)));
    }
  }

  static boolean areDated(ShapeTable.Rows rows) {
    return rows.columns().containsAll(List.of(ShapeTable.DAY, ShapeTable.HOUR));
  }

  List<Step> all() {
    return steps;
  }

  /** The steps that a block has now, all equally long; nothing if it has none. */
  Optional<ShapeTable.Rows> of(String block) {
    List<Step> own = steps.stream().filter(step -> step.move().to().equals(block)).toList();
    if (own.isEmpty()) {
      return Optional.empty();
    }
    double total = own.stream().mapToDouble(Step::hours).sum();
    double shortest = own.stream().mapToDouble(Step::hours).min().orElseThrow();
    int count =
        (int)
            Math.min(
                Math.round(total / shortest),
                Math.max(own.size(), FINER * Math.min(own.size(), total)));
    List<Step> picked = new ArrayList<>();
    double passed = 0;
    for (Step step : own) {
      passed += step.hours();
      while (picked.size() < count && (picked.size() + 0.5) * total / count <= passed) {
        picked.add(step);
      }
    }
    Map<String, double[]> columns = new HashMap<>();
    own.get(0).values().keySet().stream()
        .filter(name -> picked.stream().allMatch(step -> step.values().containsKey(name)))
        .forEach(
            name ->
                columns.put(
                    name, picked.stream().mapToDouble(step -> step.values().get(name)).toArray()));
    // A load that is nowhere above zero cannot spread a demand.
    columns.computeIfPresent(
        ShapeTable.DEMAND, (name, load) -> Arrays.stream(load).sum() > 0 ? load : null);
    return Optional.of(new ShapeTable.Rows(picked.size(), columns));
  }

  /** Hours are cut into quarters where a block now changes within one. */
  private void byDate(
      List<Map<String, Double>> rows, Overlap overlap, ZoneId zone, ZoneId newZone) {
    Set<LocalDateTime> seen = new HashSet<>();
    List<ZonedDateTime> starts =
        rows.stream()
            .map(row -> time(row).orElseThrow())
            .map(
                time ->
                    seen.add(time)
                        ? time.atZone(zone)
                        : time.atZone(zone).withLaterOffsetAtOverlap())
            .toList();
    boolean hourly = starts.stream().allMatch(start -> start.getMinute() == 0);
    boolean cut =
        hourly
            && starts.stream()
                .anyMatch(
                    start ->
                        IntStream.range(1, 4)
                            .anyMatch(
                                quarter ->
                                    !overlap
                                        .at(start.plusMinutes(15L * quarter))
                                        .equals(overlap.at(start))));
    for (int row = 0; row < rows.size(); row++) {
      for (int quarter = 0; quarter < (cut ? 4 : 1); quarter++) {
        ZonedDateTime at = starts.get(row).plusMinutes(15L * quarter).withZoneSameInstant(newZone);
        Map<String, Double> values = new HashMap<>(rows.get(row));
        values.put(
            ShapeTable.DAY,
            at.getYear() * 10_000.0 + at.getMonthValue() * 100 + at.getDayOfMonth());
        values.put(ShapeTable.HOUR, at.getHour() + at.getMinute() / 60.0);
        steps.add(new Step(overlap.at(at), hourly && !cut ? 1 : 0.25, values));
      }
    }
  }

  private void byShare(Map<String, Double> row, String block, double length, Overlap overlap) {
    List<Overlap.Move> moves =
        overlap.moves().stream().filter(move -> move.from().equals(block)).toList();
    int hour = Math.floorMod(row.getOrDefault(ShapeTable.HOUR, 0.0).intValue(), 24);
    boolean timed =
        row.containsKey(ShapeTable.HOUR)
            && moves.stream().anyMatch(move -> overlap.hours(move, hour) > 0);
    ToDoubleFunction<Overlap.Move> weight =
        move -> timed ? overlap.hours(move, hour) : overlap.hours(move);
    double total = moves.stream().mapToDouble(weight).sum();
    moves.stream()
        .filter(move -> weight.applyAsDouble(move) > 0)
        .forEach(
            move -> steps.add(new Step(move, length * weight.applyAsDouble(move) / total, row)));
  }

  private static List<Map<String, Double>> rows(ShapeTable.Rows table) {
    List<Map<String, Double>> rows =
        Stream.<Map<String, Double>>generate(HashMap::new).limit(table.size()).toList();
    for (String name : table.columns()) {
      double[] column = table.column(name).orElseThrow();
      IntStream.range(0, column.length).forEach(step -> rows.get(step).put(name, column[step]));
    }
    return rows;
  }

  private static Optional<LocalDateTime> time(Map<String, Double> row) {
    if (!row.containsKey(ShapeTable.DAY) || !row.containsKey(ShapeTable.HOUR)) {
      return Optional.empty();
    }
    return ShapeCuts.time(row.get(ShapeTable.DAY), row.get(ShapeTable.HOUR));
  }
}
