package org.procura.history.shape;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.procura.base.Refusal;
import org.procura.history.History;
import org.procura.model.calendar.PeriodLength;
import org.procura.model.calendar.Schedule;
import org.procura.model.table.ShapeTable;

/**
 * What shapes are cut from.
 *
 * @param prices null if there are none, and likewise the load
 */
public record ShapeSeries(History prices, History load, List<PlantOutput> plants) {
  /** The prices first and the load last. */
  List<History> all() {
    return Stream.of(Stream.of(prices), plants.stream().map(PlantOutput::history), Stream.of(load))
        .flatMap(each -> each)
        .filter(Objects::nonNull)
        .toList();
  }

  /** The series of these shapes that are not given anew. */
  List<String> others(ShapeTable present) {
    return present.series().stream()
        .filter(
            column ->
                switch (column) {
                  case ShapeTable.PRICE -> prices == null;
                  case ShapeTable.DEMAND -> load == null;
                  default -> plants.stream().map(PlantOutput::name).noneMatch(column::equals);
                })
        .toList();
  }

  /**
   * These series, and the others of some shapes.
   *
   * @throws Refusal if there are others, and their steps have no dates
   */
  ShapeSeries beside(ShapeTable present, Schedule schedule, PeriodLength length) {
    Map<String, History> kept = new LinkedHashMap<>();
    List<String> others = others(present);
    for (String column : others) {
      kept.put(
          column,
          DatedSteps.series(present, column, schedule, length)
              .orElseThrow(
                  () ->
                      new Refusal(
                          "The present shapes have no dates, so their "
                              + words(others)
                              + " cannot be lined up with these files. Give every series anew, or replace the shapes")));
    }
    List<PlantOutput> outputs = new ArrayList<>(plants);
    present.plants().stream()
        .filter(kept::containsKey)
        .forEach(plant -> outputs.add(new PlantOutput(plant, 1, kept.get(plant))));
    return new ShapeSeries(
        kept.getOrDefault(ShapeTable.PRICE, prices),
        kept.getOrDefault(ShapeTable.DEMAND, load),
        outputs);
  }

  /** Columns of shapes, for a message. */
  static String words(List<String> columns) {
    return columns.stream()
        .map(
            column ->
                switch (column) {
                  case ShapeTable.PRICE -> "prices";
                  case ShapeTable.DEMAND -> "load";
                  default -> "output of \"" + column + "\"";
                })
        .collect(Collectors.joining(", "))
        .replaceFirst(", ([^,]*)$", " and $1");
  }
}
