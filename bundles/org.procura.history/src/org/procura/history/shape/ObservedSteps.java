package org.procura.history.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.procura.history.History;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.Observation;
import org.procura.model.calendar.PeriodLength;
import org.procura.model.calendar.Schedule;
import org.procura.model.table.ShapeTable;

/**
 * The steps of periods as they really happened. Their prices must be known hour by hour. A load or
 * a plant's output that is not is laid on from the case's shapes.
 */
public final class ObservedSteps {
  private final Schedule schedule;
  private final PeriodLength length;
  private final ShapeSeries given;

  private final ShapeTable earlier;
  private final ShapeTable standIn;
  private final Set<String> notes = new TreeSet<>();

  /**
   * Takes all that may tell of a period.
   *
   * @param earlier steps that were observed before, which serve where the given series have nothing
   */
  public ObservedSteps(
      Schedule schedule,
      PeriodLength length,
      ShapeSeries given,
      ShapeTable earlier,
      ShapeTable standIn) {
    this.schedule = schedule;
    this.length = length;
    this.given = given;

    this.earlier = earlier;
    this.standIn = standIn;
  }

  /**
   * The steps of each block; nothing if too little is known.
   *
   * @param plants those whose output the steps must have
   */
  public Optional<List<ShapeTable.Rows>> of(DatedPeriod period, List<String> plants) {
    Optional<History> prices = own(given.prices(), ShapeTable.PRICE, period);
    if (prices.isEmpty()) {
      return Optional.empty();
    }
    List<PlantOutput> outputs = new ArrayList<>();
    List<PlantOutput> borrowed = new ArrayList<>();
    given.plants().stream().filter(plant -> covers(plant.history(), period)).forEach(outputs::add);
    for (String plant :
        Stream.concat(plants.stream(), earlier.plants().stream()).distinct().toList()) {
      if (outputs.stream().noneMatch(output -> output.name().equals(plant))) {
        Optional<History> series =
            own(null, plant, period)
                .or(() -> plants.contains(plant) ? borrowed(plant) : Optional.empty());
        if (series.isEmpty() && plants.contains(plant)) {
          notes.add(
              "The hourly prices cannot be used without the hourly "
                  + ShapeSeries.words(List.of(plant))
                  + ", which the files lack.");
          return Optional.empty();
        }
        series.ifPresent(output -> borrowed.add(new PlantOutput(plant, 1, output)));
      }
    }
    outputs.addAll(borrowed);
    PeriodSteps steps =
        new PeriodSteps(
            schedule,
            prices.get(),
            own(given.load(), ShapeTable.DEMAND, period)
                .or(() -> borrowed(ShapeTable.DEMAND))
                .orElse(null),
            outputs);
    borrowed.forEach(steps::borrow);
    return steps.of(period);
  }

  /** What stood in for the series that were not observed. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  private Optional<History> own(History series, String column, DatedPeriod period) {
    return Optional.ofNullable(series)
        .filter(history -> covers(history, period))
        .or(() -> column(earlier, column).filter(history -> covers(history, period)));
  }

  private Optional<History> borrowed(String column) {
    Optional<History> series = column(standIn, column);
    series.ifPresent(
        any ->
            notes.add(
                "The files lack the hourly "
                    + ShapeSeries.words(List.of(column))
                    + ", so that of like days in the case's shapes stands in."));
    return series;
  }

  private Optional<History> column(ShapeTable table, String column) {
    return table.columns().contains(column)
        ? DatedSteps.series(table, column, schedule, length)
        : Optional.empty();
  }

  private static boolean covers(History history, DatedPeriod period) {
    List<Observation> cells =
        history.cells().stream().filter(cell -> cell.period().equals(period)).toList();
    return history.isHourly()
        && !cells.isEmpty()
        && cells.stream().allMatch(Observation::isCovered);
  }
}
