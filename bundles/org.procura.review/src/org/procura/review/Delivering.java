package org.procura.review;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.procura.base.Refusal;
import org.procura.history.History;
import org.procura.history.shape.ObservedSteps;
import org.procura.history.shape.PlantOutput;
import org.procura.history.shape.ShapeSeries;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.Delivered;
import org.procura.model.DemandGenerator;
import org.procura.model.Labels;
import org.procura.model.OnSitePlant;
import org.procura.model.Period;
import org.procura.model.PriceGenerator;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcurementCase;
import org.procura.model.ProductionUnit;
import org.procura.model.RealisedValue;
import org.procura.model.calendar.CaseDate;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.Observation;
import org.procura.model.edit.DeliveredEdits;
import org.procura.model.edit.HorizonEdits;
import org.procura.model.edit.ShapeEdits;
import org.procura.model.kind.SourceKinds;
import org.procura.model.table.CellKey;
import org.procura.model.table.ShapeTable;
import org.procura.scenarios.PriceSampler;
import org.procura.scenarios.fit.DatedHorizon;

/**
 * Takes the periods that have ended from a buyer's files. A period that was delivered before is
 * corrected.
 */
final class Delivering {
  private static final String NAME = "Delivered";

  private final ProcurementCase root;
  private final AdvanceOrder order;
  private final AdvanceLog log;
  private final CaseDate date;

  Delivering(ProcurementCase root, AdvanceOrder order, AdvanceLog log) {
    this.root = root;
    this.order = order;
    this.log = log;
    date = CaseDate.of(root);
  }

  void run() {
    requireKnownPlants();
    if (order.prices().isEmpty() && order.load().isEmpty() && order.plants().isEmpty()) {
      return;
    }
    List<Period> taken = new ArrayList<>();
    for (Period period : root.getHorizon().getPeriods()) {
      if (date.hasEnded(period) && deliver(period)) {
        taken.add(period);
      }
    }
    if (taken.isEmpty()) {
      log.warn("The files deliver no period that has ended by " + order.to() + ".");
      return;
    }
    HorizonEdits.sortCells(root);
    log.did("Delivered: " + runs(taken) + ".");
    addSteps(taken);
    if (root.getSources().stream().anyMatch(ProductionUnit.class::isInstance)) {
      log.warn(
          "Enter what your own units produced in " + runs(taken) + ". A blank counts as nothing.");
    }
    if (order.load().isPresent()
        && root.getSources().stream()
            .anyMatch(
                source -> source instanceof ProductionUnit || source instanceof OnSitePlant)) {
      log.warn(
          "The load is taken as all that the site used. If it was metered at the grid, add what your own plants made, or that counts twice.");
    }
  }

  private void requireKnownPlants() {
    List<String> known = Cases.table(root.getShapes()).plants();
    for (PlantOutput plant : order.plants()) {
      if (!known.contains(plant.name())) {
        throw new Refusal(
            "The shapes of the case have no plant called \""
                + plant.name()
                + "\""
                + (known.isEmpty() ? "" : "; they have " + String.join(", ", known)));
      }
    }
  }

  /** Says whether the files had anything new for it, and it is whole now. */
  private boolean deliver(Period period) {
    Map<Cell, RealisedValue> old = Cases.delivered(root);
    List<Cell> cells =
        root.getHorizon().getBlocks().stream().map(block -> new Cell(period, block)).toList();
    Optional<double[]> demand = order.load().flatMap(load -> values(load, period, true));
    Optional<double[]> prices = order.prices().flatMap(spot -> values(spot, period, false));
    if (demand.isEmpty() && prices.isEmpty()) {
      return old.containsKey(cells.get(0))
          && order.plants().stream()
              .flatMap(plant -> plant.history().cells().stream())
              .anyMatch(cell -> cell.period().equals(date.date(period).orElseThrow()));
    } else if (!old.containsKey(cells.get(0)) && (demand.isEmpty() || prices.isEmpty())) {
      log.warn(
          Labels.name(period)
              + " is not delivered, because the files lack its "
              + (demand.isEmpty() ? "load" : "prices")
              + ".");
      return false;
    }
    PriceGenerator generator = root.getMarket().getGenerator();
    for (int block = 0; block < cells.size(); block++) {
      RealisedValue value = old.get(cells.get(block));
      if (value == null) {
        value = cells.get(block).assign(ProcuraFactory.eINSTANCE.createRealisedValue());
        DeliveredEdits.own(root).getValues().add(value);
      }
      if (demand.isPresent()) {
        value.setDemand(rounded(demand.get()[block] - solar(cells.get(block))));
      }
      if (prices.isPresent()) {
        value.setBuyPrice(rounded(prices.get()[block]));
        value.unsetSellPrice();
      }
      // Written down, so that no later draw moves the bill of a period that is over.
      if (generator != null && !value.isSetSellPrice()) {
        value.setSellPrice(
            rounded(PriceSampler.sellPrice(value.getBuyPrice(), generator.getSellShare())));
      }
    }
    return true;
  }

  /** A period's value in each block. A few missing hours are made up from the others. */
  private Optional<double[]> values(History history, Period period, boolean energy) {
    DatedPeriod own = date.date(period).orElseThrow();
    List<Observation> seen =
        history.cells().stream().filter(cell -> cell.period().equals(own)).toList();
    if (seen.isEmpty()) {
      return Optional.empty();
    }
    double[] hours = DatedHorizon.of(root).schedule().hours(own);
    double[] values = new double[hours.length];
    String series = energy ? "load" : "prices";
    for (int block = 0; block < hours.length; block++) {
      String name = Labels.name(root.getHorizon().getBlocks().get(block));
      Optional<Observation> cell =
          seen.stream().filter(each -> each.block().equals(name) && each.isCovered()).findFirst();
      if (cell.isEmpty() && hours[block] > 0) {
        log.warn(
            "The files have the "
                + series
                + " of "
                + own.name()
                + " "
                + name
                + " for under 90% of its hours, which is too little to use.");
        return Optional.empty();
      }
      // A block that is out of season has no demand, so any price of its period serves.
      values[block] =
          cell.map(each -> energy ? each.value() * each.fullHours() / each.hours() : each.value())
              .orElse(energy ? 0 : seen.get(0).value());
    }
    if (!seen.stream().allMatch(Observation::isWhole)) {
      log.warn(
          "The files lack some hours of the "
              + series
              + " of "
              + own.name()
              + ". They were made up from the others.");
    }
    return Optional.of(values);
  }

  /**
   * The scenarios are net of the output that the demand generator takes off, so what is delivered
   * must be too.
   */
  private double solar(Cell cell) {
    DemandGenerator generator = root.getConsumer().getGenerator();
    return generator == null ? 0 : Cell.index(generator.getCells()).get(cell).getSolar();
  }

  private void addSteps(List<Period> periods) {
    DatedHorizon frame = DatedHorizon.of(root);
    Delivered delivered = DeliveredEdits.own(root);
    Map<CellKey, ShapeTable.Rows> cells =
        new HashMap<>(Cases.table(delivered.getShapes()).firstCells());
    ObservedSteps observed =
        new ObservedSteps(
            frame.schedule(),
            frame.length(),
            new ShapeSeries(order.prices().orElse(null), order.load().orElse(null), order.plants()),
            Cases.table(delivered.getShapes()),
            Cases.table(root.getShapes()));
    List<Period> without = new ArrayList<>();
    for (Period period : periods) {
      Optional<List<ShapeTable.Rows>> steps =
          observed.of(date.date(period).orElseThrow(), SourceKinds.plantsDelivering(period));
      for (int block = 0; block < root.getHorizon().getBlocks().size(); block++) {
        CellKey cell = new Cell(period, root.getHorizon().getBlocks().get(block)).key();
        if (steps.isPresent()) {
          cells.put(cell, steps.get().get(block));
        } else {
          cells.remove(cell);
        }
      }
      if (steps.isEmpty()) {
        without.add(period);
      }
    }
    delivered.setShapes(
        cells.isEmpty()
            ? null
            : ShapeEdits.set(delivered.getShapes(), ShapeTable.EMPTY.with(NAME, cells), null));
    observed.notes().forEach(log::warn);
    if (!without.isEmpty() && root.getShapes() != null) {
      log.warn(
          "There are no hours of their own for "
              + runs(without)
              + ", so those of the case's first shape stand in.");
    }
  }

  private String runs(List<Period> periods) {
    return DatedPeriod.runs(
        periods.stream().flatMap(period -> date.date(period).stream()).sorted().toList());
  }

  private static double rounded(double value) {
    return Math.rint(value * 1e8) / 1e8;
  }
}
