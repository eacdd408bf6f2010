package org.procura.history.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.procura.base.Refusal;
import org.procura.base.text.Figures;
import org.procura.history.History;
import org.procura.history.series.SeriesReport;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.Horizon;
import org.procura.model.Limits;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedYear;
import org.procura.model.ShapeSet;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.MadeFor;
import org.procura.model.calendar.Observation;
import org.procura.model.calendar.Schedule;
import org.procura.model.edit.ShapeEdits;
import org.procura.model.table.CellKey;
import org.procura.model.table.RepeatedWeather;
import org.procura.model.table.ShapeTable;

/**
 * A shape for each year of history, laid over a horizon. Prices and plant output of one year stay
 * together, step by step, because their link is the point. A load of another year is lined up by
 * weekday and time. It holds no model element, so it can be made on any thread and shown first.
 */
public final class ShapeFit {
  private final List<DatedPeriod> horizon;
  private final Schedule schedule;
  private final ShapeSeries series;
  private final List<String> kept;
  private final String origin;
  private final List<String> notes = new ArrayList<>();

  /** The steps of each cell, in the horizon's order, by the name of the shape. */
  private final Map<String, List<ShapeTable.Rows>> shapes = new LinkedHashMap<>();

  /**
   * Cuts the shapes.
   *
   * @param present shapes whose other series are kept beside the given ones; may be empty
   * @throws Refusal if the files do not cover the horizon's time of year, hour by hour
   */
  public ShapeFit(
      List<DatedPeriod> horizon, Schedule schedule, ShapeSeries given, ShapeTable present) {
    this.horizon = horizon;
    this.schedule = schedule;
    kept = given.others(present);
    series = given.beside(present, schedule, horizon.get(0).length());
    History prices = series.prices();
    History load = series.load();
    List<PlantOutput> plants = series.plants();
    List<History> all = series.all();
    check(all);
    origin =
        "From "
            + all.stream()
                .flatMap(history -> history.sources().stream())
                .map(source -> source.place().replaceAll(", sheet .*|^.*[/\\\\]", ""))
                .distinct()
                .collect(Collectors.joining(", "))
            + ".";
    History lead =
        all.stream()
            .filter(
                history ->
                    history != load && history.sources().stream().noneMatch(SeriesReport::typical))
            .findFirst()
            .orElse(all.get(0));
    PeriodSteps steps = new PeriodSteps(schedule, prices, load, plants);
    for (PlantOutput plant : plants) {
      plant.doubt().ifPresent(notes::add);
      if (plant.history() != lead && (plant.isTypical() || !sharesSeasons(lead, plant.history()))) {
        steps.borrow(plant);
        notes.add(
            "The output of \""
                + plant.name()
                + "\" is "
                + (plant.isTypical() ? "a typical year" : "of other years than the rest")
                + ", so it was laid on by date. "
                + "Its link with the prices of single days is lost, which tends to overstate what it earns");
      }
    }
    Map<DatedPeriod, List<ShapeTable.Rows>> whole = new TreeMap<>();
    periods(lead).forEach(period -> steps.of(period).ifPresent(rows -> whole.put(period, rows)));
    List<DatedPeriod> used = cut(lead, whole);
    if (load != null && !periods(load).containsAll(used)) {
      notes.add(
          "The load is not of the same years throughout, so it was lined up by weekday and time");
    }
    long even =
        shapes.values().stream()
            .flatMap(List::stream)
            .filter(rows -> !rows.columns().contains(ShapeTable.DEMAND))
            .count();
    if (load != null && even > 0) {
      notes.add(
          "The load has too few values for "
              + Figures.count(even, "cell")
              + ", whose demand stays even over their hours");
    }

    if (shapes.size() == 1) {
      RepeatedWeather.of(shapes.values().iterator().next())
          .ifPresent(cause -> notes.add("Take care: " + cause));
    }
    noteLost(present);
    checkSize();
  }

  private void noteLost(ShapeTable present) {
    List<String> lost =
        present.names().stream()
            .filter(name -> !kept.isEmpty() && !shapes.containsKey(name))
            .toList();
    if (!lost.isEmpty()) {
      notes.add(
          "The files do not cover the present "
              + (lost.size() == 1 ? "shape " : "shapes ")
              + String.join(", ", lost)
              + ", which will be gone");
    }
  }

  private void checkSize() {
    int most = Limits.steps(ShapeTable.RESERVED.size() + series.plants().size());
    if (shapes.size() > Limits.SHAPES
        || shapes.values().stream().flatMap(List::stream).mapToLong(ShapeTable.Rows::size).sum()
            > most) {
      throw new Refusal(
          "The shapes are over the limit of "
              + Limits.SHAPES
              + " shapes or "
              + Figures.count(most, "step")
              + "; use fewer years");
    }
  }

  /** What the user should know before trusting them. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** A sentence on the series that stay from the present shapes, if any do. */
  public Optional<String> kept() {
    return kept.isEmpty()
        ? Optional.empty()
        : Optional.of("The present shapes keep their " + ShapeSeries.words(kept) + ".");
  }

  /** The shapes for the cells of the horizon that they were cut for. */
  public ShapeTable table(Horizon cells) {
    List<CellKey> keys = Cell.keys(cells);
    ShapeTable table = ShapeTable.EMPTY;
    for (Map.Entry<String, List<ShapeTable.Rows>> shape : shapes.entrySet()) {
      table =
          table.with(
              shape.getKey(),
              IntStream.range(0, keys.size())
                  .boxed()
                  .collect(Collectors.toMap(keys::get, shape.getValue()::get)));
    }
    return table;
  }

  /** Replaces the case's shapes. A realised year of the same name keeps its own hours too. */
  public void applyTo(ProcurementCase root) {
    ShapeEdits.replace(root, table(root.getHorizon()), origin(root.getShapes()));
    applyToRealised(root);
  }

  /**
   * Gives each realised year of the same name its own hours, and returns the names of those. A year
   * keeps the other series that it had.
   */
  public List<String> applyToRealised(ProcurementCase root) {
    List<String> names = new ArrayList<>();
    for (RealisedYear year : root.getRealisedYears()) {
      String name = year.getName();
      ShapeSet had = year.getShapes() == null ? root.getShapes() : year.getShapes();
      Optional<ShapeFit> own =
          Optional.of(this)
              .filter(fit -> shapes.containsKey(name))
              .flatMap(
                  fit ->
                      beside(
                          year.getShapes() == null
                              ? only(name, Cases.table(had))
                              : Cases.table(had)))
              .filter(fit -> fit.shapes.containsKey(name));
      if (own.isPresent()) {
        year.setShapes(
            ShapeEdits.set(
                year.getShapes(),
                only(name, own.get().table(root.getHorizon())),
                own.get().origin(had)));
        MadeFor.now(year.getShapes());
        names.add(name);
      }
    }
    return names;
  }

  /** Nothing if the two cannot be lined up, so that a year keeps the hours that it has. */
  private Optional<ShapeFit> beside(ShapeTable present) {
    try {
      return Optional.of(
          series.others(present).isEmpty()
              ? this
              : new ShapeFit(horizon, schedule, series, present));
    } catch (Refusal apart) {
      return Optional.empty();
    }
  }

  private static ShapeTable only(String name, ShapeTable table) {
    return table.names().contains(name)
        ? ShapeTable.EMPTY.with(name, table.cells(name))
        : ShapeTable.EMPTY;
  }

  private String origin(ShapeSet before) {
    return kept.isEmpty() || before == null || before.getOrigin() == null
        ? origin
        : before.getOrigin().replace(origin, "").strip().concat(" " + origin).strip();
  }

  private void check(List<History> all) {
    List<PlantOutput> plants = series.plants();
    if (all.isEmpty()) {
      throw new Refusal("Shapes need hourly prices, a load or a plant's output");
    }
    if (plants.size() > Limits.PLANTS
        || plants.stream().map(PlantOutput::name).distinct().count() < plants.size()) {
      throw new Refusal("Each plant needs a name of its own, and there may be " + Limits.PLANTS);
    }
    all.stream()
        .flatMap(history -> history.sources().stream())
        .filter(SeriesReport::coarse)
        .findFirst()
        .ifPresent(
            source -> {
              throw new Refusal(
                  source.place()
                      + ": a shape needs a value for each hour or less, and these are for whole days or longer");
            });
  }

  /** Makes a shape of each whole year, or else one of the latest periods; returns those used. */
  private List<DatedPeriod> cut(History lead, Map<DatedPeriod, List<ShapeTable.Rows>> whole) {
    Map<String, List<DatedPeriod>> years = new LinkedHashMap<>();
    List<String> partial = new ArrayList<>();
    for (int shift :
        periods(lead).stream()
            .map(period -> period.yearsAfter(horizon.get(0)))
            .distinct()
            .toList()) {
      List<DatedPeriod> periods =
          horizon.stream().map(period -> period.inYear(period.year() + shift)).toList();
      int from = periods.get(0).year();
      int to = periods.get(periods.size() - 1).year();
      String name = from == to ? String.valueOf(from) : from + "/" + to;
      if (whole.keySet().containsAll(periods)) {
        years.put(name, periods);
      } else if (lead.cells().stream()
              .filter(cell -> periods.contains(cell.period()))
              .mapToDouble(Observation::hours)
              .sum()
          > 24) {
        partial.add(
            name
                + " lacks "
                + names(periods.stream().filter(period -> !whole.containsKey(period)).toList()));
      }
    }
    if (years.isEmpty()) {
      Map<Integer, DatedPeriod> latest = new HashMap<>();
      whole.keySet().forEach(period -> latest.put(period.season(), period));
      List<DatedPeriod> missing =
          horizon.stream().filter(period -> !latest.containsKey(period.season())).toList();
      if (!missing.isEmpty()) {
        throw new Refusal(
            "The files have too few hours in common for the time of year of "
                + names(missing)
                + ". A shape needs nine tenths of the hours of every cell");
      }
      List<DatedPeriod> periods =
          horizon.stream().map(period -> latest.get(period.season())).toList();
      years.put(
          Collections.min(periods).name() + " to " + Collections.max(periods).name(), periods);
    } else if (!partial.isEmpty()) {
      notes.add("Only whole years become shapes: " + String.join("; ", partial));
    }
    years.forEach(
        (name, periods) ->
            shapes.put(
                name, periods.stream().flatMap(period -> whole.get(period).stream()).toList()));
    return years.values().stream().flatMap(List::stream).toList();
  }

  /** Whether two histories have every season of the horizon in the same year. */
  private boolean sharesSeasons(History one, History other) {
    Set<DatedPeriod> common = covered(one);
    common.retainAll(covered(other));
    return horizon.stream()
        .allMatch(period -> common.stream().anyMatch(each -> each.season() == period.season()));
  }

  private static Set<DatedPeriod> covered(History history) {
    return history.cells().stream()
        .filter(cell -> cell.hours() * 2 > cell.fullHours())
        .map(Observation::period)
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static List<DatedPeriod> periods(History history) {
    return history.cells().stream().map(Observation::period).distinct().toList();
  }

  private static String names(List<DatedPeriod> periods) {
    return periods.size() > 3
        ? periods.get(0).name() + " and " + (periods.size() - 1) + " more periods"
        : periods.stream().map(DatedPeriod::name).collect(Collectors.joining(", "));
  }
}
