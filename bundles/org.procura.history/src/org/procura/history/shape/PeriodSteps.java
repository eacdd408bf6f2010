package org.procura.history.shape;

import java.time.LocalDate;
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
import org.procura.history.History;
import org.procura.history.clock.SeriesMeans;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.Schedule;
import org.procura.model.table.ShapeTable;

/** Cuts the steps of one real period from prices, load and plant output. */
final class PeriodSteps {
  /** A cell needs data for this share of its time, as for a fit. */
  private static final double COVERED = 0.9;

  private static final double DECIMALS = 1e6;

  private final Schedule schedule;
  private final SeriesMeans prices;
  private final SeriesMeans load;
  private final Map<PlantOutput, SeriesMeans> plants = new LinkedHashMap<>();

  /** The plants whose output is of other years than the prices, and is laid on them by date. */
  private final Set<PlantOutput> borrowed = new HashSet<>();

  /** The prices and the load may be null. */
  PeriodSteps(Schedule schedule, History prices, History load, List<PlantOutput> outputs) {
    this.schedule = schedule;
    this.prices = means(prices);
    this.load = means(load);
    outputs.forEach(plant -> plants.put(plant, means(plant.history())));
  }

  /** Lays a plant's output on the prices by date, whatever its year. */
  void borrow(PlantOutput plant) {
    borrowed.add(plant);
  }

  /**
   * The steps of each block, or nothing if a block lacks data. A step is an hour, or a quarter of
   * one in a period whose prices change within hours.
   */
  Optional<List<ShapeTable.Rows>> of(DatedPeriod period) {
    List<ZonedDateTime> quarters = new ArrayList<>();
    ZonedDateTime end = period.end().atStartOfDay(schedule.zone());
    for (ZonedDateTime at = period.start().atStartOfDay(schedule.zone());
        at.isBefore(end);
        at = at.plusSeconds(SeriesMeans.QUARTER)) {
      quarters.add(at);
    }
    Map<LocalDate, int[]> days = new HashMap<>();
    int[] blocks =
        quarters.stream()
            .mapToInt(
                at ->
                    days.computeIfAbsent(at.toLocalDate(), schedule::day)[
                        Schedule.quarter(at.toLocalDateTime())])
            .toArray();
    Map<String, double[]> columns = columns(quarters);
    int step =
        changesWithinHours(columns.get(ShapeTable.PRICE))
                || changesWithinHours(IntStream.of(blocks).asDoubleStream().toArray())
            ? 1
            : 4;
    columns.replaceAll(
        (name, values) ->
            IntStream.range(0, values.length / step)
                .mapToDouble(
                    i ->
                        name.equals(ShapeTable.DAY) || name.equals(ShapeTable.HOUR)
                            ? values[i * step]
                            : mean(Arrays.copyOfRange(values, i * step, (i + 1) * step)))
                .toArray());
    List<double[]> needed =
        columns.keySet().stream()
            .filter(name -> !name.equals(ShapeTable.DEMAND) || prices == null && plants.isEmpty())
            .map(columns::get)
            .toList();
    int[] known =
        IntStream.range(0, quarters.size() / step)
            .filter(i -> needed.stream().noneMatch(values -> Double.isNaN(values[i])))
            .toArray();
    List<ShapeTable.Rows> rows = new ArrayList<>();
    for (int block = 0; block < schedule.blocks().size(); block++) {
      int own = block;
      int[] steps = IntStream.of(known).filter(i -> blocks[i * step] == own).toArray();
      if (known.length == 0
          || steps.length * step
              < COVERED * IntStream.of(blocks).filter(each -> each == own).count()) {
        return Optional.empty();
      }
      // A block that is out of season has no hours to fill, but a shape needs a step in every cell.
      rows.add(rows(columns, steps.length > 0 ? steps : new int[] {known[0]}));
    }
    return Optional.of(rows);
  }

  private Map<String, double[]> columns(List<ZonedDateTime> quarters) {
    Map<String, ToDoubleFunction<ZonedDateTime>> sources = new LinkedHashMap<>();
    sources.put(ShapeTable.DAY, at -> DatedSteps.number(at.toLocalDate()));
    sources.put(ShapeTable.HOUR, at -> at.getHour() + at.getMinute() / 60.0);
    if (prices != null) {
      sources.put(ShapeTable.PRICE, prices::at);
    }
    if (load != null) {
      sources.put(
          ShapeTable.DEMAND, prices == null && plants.isEmpty() ? load::at : load::byWeekday);
    }
    plants.forEach(
        (plant, means) ->
            sources.put(
                plant.name(),
                at -> plant.share(borrowed.contains(plant) ? means.byDate(at) : means.at(at))));
    Map<String, double[]> columns = new LinkedHashMap<>();
    sources.forEach(
        (name, source) -> columns.put(name, quarters.stream().mapToDouble(source).toArray()));
    return columns;
  }

  /** A load that has too few values in a cell, or none above zero, is left even there. */
  private static ShapeTable.Rows rows(Map<String, double[]> columns, int[] steps) {
    Map<String, double[]> own = new HashMap<>();
    columns.forEach(
        (name, values) -> {
          double[] picked = IntStream.of(steps).mapToDouble(i -> values[i]).toArray();
          double mean = mean(picked);
          if (!name.equals(ShapeTable.DEMAND)
              || mean > 1 / DECIMALS
                  && Arrays.stream(picked).filter(Double::isFinite).count()
                      >= COVERED * picked.length) {
            own.put(
                name,
                Arrays.stream(picked)
                    .map(
                        value ->
                            Math.rint((Double.isNaN(value) ? mean : value) * DECIMALS) / DECIMALS)
                    .toArray());
          }
        });
    return new ShapeTable.Rows(steps.length, own);
  }

  private static boolean changesWithinHours(double[] quarters) {
    return quarters != null
        && IntStream.range(0, quarters.length)
            .anyMatch(i -> Math.abs(quarters[i] - quarters[i - i % 4]) > 1 / DECIMALS);
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).average().orElse(Double.NaN);
  }

  private SeriesMeans means(History history) {
    return history == null
        ? null
        : new SeriesMeans(history.readings(), schedule, SeriesMeans.QUARTER);
  }
}
