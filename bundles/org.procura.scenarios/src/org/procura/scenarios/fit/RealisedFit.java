package org.procura.scenarios.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.procura.base.Refusal;
import org.procura.base.text.Figures;
import org.procura.model.Cell;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedValue;
import org.procura.model.RealisedYear;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.Observation;
import org.procura.model.edit.Names;
import org.procura.model.edit.NewCase;
import org.procura.model.refit.Refit;
import org.procura.model.table.Quantity;
import org.procura.scenarios.Realisation;

/** A history laid over the horizon year by year, to become realised years of the case. */
public final class RealisedFit implements HistoryFit {
  private final UsableHistory history;
  private final Quantity quantity;
  private final boolean fitted;

  /** The values of the horizon's cells by the name of their year, with NaN where none is known. */
  private final Map<String, double[]> years = new LinkedHashMap<>();

  /**
   * Years for back-tests, of demand or of buy prices.
   *
   * @throws Refusal if the history misses the horizon's time of year
   */
  public RealisedFit(List<Observation> observed, Quantity quantity, DatedHorizon frame) {
    this(UsableHistory.of(observed), quantity, frame, false);
    if (years.isEmpty()) {
      throw new Refusal("The history has nothing for the horizon's time of year");
    }
  }

  RealisedFit(UsableHistory history, Quantity quantity, DatedHorizon frame, boolean fitted) {
    this.history = history;
    this.quantity = quantity;
    this.fitted = fitted;
    Map<DatedPeriod, List<Observation>> periods = new HashMap<>();
    history
        .cells()
        .forEach(
            cell -> periods.computeIfAbsent(cell.period(), key -> new ArrayList<>()).add(cell));
    for (int shift :
        history.cells().stream()
            .map(cell -> cell.period().yearsAfter(frame.first()))
            .distinct()
            .toList()) {
      DatedHorizon then = frame.shifted(shift);
      double[] values = new double[frame.cells()];
      for (int c = 0; c < values.length; c++) {
        values[c] =
            value(periods.getOrDefault(then.period(c), List.of()), c % frame.blocks(), frame);
      }
      if (Arrays.stream(values).anyMatch(Double::isFinite)) {
        years.put(then.yearName(), values);
      }
    }
  }

  @Override
  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    years.forEach(
        (name, values) ->
            lines.add(
                "Realised year "
                    + name
                    + ": the "
                    + quantity.label()
                    + " of "
                    + Arrays.stream(values).filter(Double::isFinite).count()
                    + " of "
                    + Figures.count(values.length, "cell")));
    return lines;
  }

  @Override
  public List<String> notes() {
    return history.notes();
  }

  /** Years that an earlier fit left behind give way to those of this one. */
  @Override
  public void applyTo(ProcurementCase root) {
    for (RealisedYear year : root.getRealisedYears()) {
      if (fitted && year.isFitted() && !years.containsKey(year.getName())) {
        write(year, root, null);
      }
    }
    years.forEach((name, values) -> write(year(root, name), root, values));
    root.getRealisedYears().removeIf(year -> year.isFitted() && year.getValues().isEmpty());
  }

  private RealisedYear year(ProcurementCase root, String name) {
    List<RealisedYear> all = root.getRealisedYears();
    RealisedYear year =
        all.stream().filter(each -> name.equals(each.getName())).findFirst().orElse(null);
    if (year == null) {
      year =
          NewCase.named(ProcuraFactory.eINSTANCE.createRealisedYear(), name, Names.takenIds(root));
      all.add(
          (int)
              all.stream()
                  .filter(each -> String.valueOf(each.getName()).compareTo(name) < 0)
                  .count(),
          year);
    }
    year.setFitted(year.isFitted() || fitted);
    return year;
  }

  private void write(RealisedYear year, ProcurementCase root, double[] numbers) {
    Refit.prepare(year);
    EAttribute attribute = Realisation.attribute(quantity);
    List<RealisedValue> values =
        CellLists.complete(
            year.getValues(),
            Cell.of(root.getHorizon()),
            ProcuraFactory.eINSTANCE::createRealisedValue);
    for (int c = 0; c < values.size(); c++) {
      if (numbers != null && !Double.isNaN(numbers[c])) {
        values.get(c).eSet(attribute, numbers[c]);
      } else if (fitted) {
        values.get(c).eUnset(attribute);
      }
      if (quantity == Quantity.BUY_PRICE) {
        values.get(c).unsetSellPrice();
      }
    }
    values.removeIf(
        value -> !value.isSetDemand() && !value.isSetBuyPrice() && !value.isSetSellPrice());
  }

  private double value(List<Observation> period, int block, DatedHorizon frame) {
    for (Observation cell : period) {
      if (cell.block().equals(frame.schedule().blocks().get(block))) {
        return quantity == Quantity.DEMAND
            ? UsableHistory.round(cell.value() * cell.fullHours() / cell.hours(), 3)
            : UsableHistory.round(cell.value(), 2);
      }
    }
    if (period.isEmpty() || frame.schedule().hours(period.get(0).period())[block] > 0) {
      return Double.NaN;
    }
    // A block that is out of season has no demand, so any price of its period serves.
    return quantity == Quantity.DEMAND ? 0 : UsableHistory.round(period.get(0).value(), 2);
  }
}
