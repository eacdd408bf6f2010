package org.procura.model.source;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.procura.base.Values;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.DemandCell;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.calendar.Calendars;
import org.procura.model.calendar.CaseDate;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.Hours;
import org.procura.model.table.Quantity;
import org.procura.model.table.ScenarioTable;

/** Round numbers that suit a case, for a new source to start with. */
public record TypicalValues(ProcurementCase root) {
  private static final double HOURS_A_YEAR = 8760;

  /** A share of the mean demand of a cell, in whole MWh. */
  public double volume(double share) {
    return Math.max(1, Math.rint(share * demand()));
  }

  /** A share of the mean load, in tenths of a MW. */
  public double power(double share) {
    double hours = Hours.of(root.getHorizon()).map(Values::sum).orElse(HOURS_A_YEAR);
    return Math.max(1, Math.rint(10 * share * demand() * cells().size() / hours)) / 10;
  }

  /** The first plant of the shapes. */
  public String plant() {
    return Cases.table(root.getShapes()).plants().stream().findFirst().orElse("solar");
  }

  /**
   * The first period for which anything can still be decided, once the horizon has begun. It lies
   * beyond the horizon when all of that has.
   */
  public Optional<DatedPeriod> firstOpen() {
    CaseDate date = CaseDate.of(root);
    if (!date.hasBegun()) {
      return Optional.empty();
    }
    List<DatedPeriod> dates = Calendars.requirePeriods(root.getHorizon());
    DatedPeriod current = dates.get(0).length().around(date.day().orElseThrow());
    return Stream.concat(dates.stream().sorted(), Stream.of(current, current.plus(1)))
        .filter(period -> !date.isPast(period.start()))
        .findFirst();
  }

  /** Lets a new offer that names no first period start in the first open one. */
  public void startOpen(Source source) {
    DeliveryTerm.of(source)
        .filter(term -> source instanceof Offer && !Deals.isDeal(source))
        .filter(term -> term.from().name(source).isEmpty())
        .ifPresent(
            term ->
                firstOpen()
                    .ifPresent(open -> term.from().set(source, open.name(), root.getHorizon())));
  }

  public List<Cell> cells() {
    return Cell.of(root.getHorizon());
  }

  /** The generator's means stand in until scenarios are drawn. */
  private double demand() {
    ScenarioTable table =
        Cases.setWith(root, Quantity.DEMAND).map(Cases::table).orElse(ScenarioTable.EMPTY);
    return cells().stream()
        .flatMapToDouble(cell -> Arrays.stream(table.column(Quantity.DEMAND, cell.key())))
        .filter(Double::isFinite)
        .average()
        .orElseGet(
            () ->
                Cases.all(root, DemandCell.class).stream()
                    .mapToDouble(DemandCell::getMean)
                    .filter(mean -> mean > 0)
                    .average()
                    .orElse(100));
  }
}
