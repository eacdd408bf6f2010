package org.procura.scenarios;

import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.procura.model.DemandGenerator;
import org.procura.model.PriceGenerator;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.Calendars;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.StandardCalendar;
import org.procura.model.edit.NewCase;

/**
 * A case from a few round figures, which can be solved at once and refined later. Demand is spread
 * evenly over the cells, and the scenarios are drawn from generators that the case keeps.
 *
 * @param demand MWh over the whole horizon
 * @param variation how far demand may lie from its mean, as a share
 * @param price the mean market price of a MWh
 */
public record RoughCase(
    String name,
    DatedPeriod first,
    int periods,
    StandardCalendar calendar,
    double demand,
    double variation,
    double price) {
  private static final int SCENARIOS = 200;

  /** How much of the variation all cells share. The rest is each cell's own. */
  private static final double SHARED = 0.8;

  public ProcurementCase create() {
    List<String> names =
        IntStream.range(0, periods).mapToObj(period -> first.plus(period).name()).toList();
    ProcurementCase root = NewCase.of(names, calendar.blocks(), new HashSet<>());
    root.setName(name);
    Calendars.install(calendar, null, root.getHorizon());
    DemandGenerator consumption = new Generators(root).demand();
    consumption.setSharedVariation(rounded(SHARED * variation));
    consumption.setOwnVariation(rounded((1 - SHARED) * variation));
    consumption
        .getCells()
        .forEach(cell -> cell.setMean(rounded(demand / consumption.getCells().size())));
    PriceGenerator prices = new Generators(root).prices();
    prices.getCells().forEach(cell -> cell.setMean(price));
    prices.setShift(Generators.shiftFor(new double[] {price}));
    ScenarioDrawing.draw(root, SCENARIOS);
    return root;
  }

  private static double rounded(double value) {
    return Math.rint(value * 10_000) / 10_000;
  }
}
