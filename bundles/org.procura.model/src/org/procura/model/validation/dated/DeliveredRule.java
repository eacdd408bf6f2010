package org.procura.model.validation.dated;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.Delivered;
import org.procura.model.Labels;
import org.procura.model.Period;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedValue;
import org.procura.model.calendar.CaseDate;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.kind.SourceKinds;
import org.procura.model.table.CellKey;
import org.procura.model.table.ShapeTable;
import org.procura.model.validation.finding.Findings;
import org.procura.model.validation.finding.ValidationRule;

/** A delivered period has ended, and is whole. One that has ended should be delivered. */
public final class DeliveredRule implements ValidationRule {
  @Override
  public void check(ProcurementCase root, Findings findings) {
    CaseDate date = CaseDate.of(root);
    Delivered delivered = root.getDelivered();
    Map<Cell, RealisedValue> values = Cases.delivered(root);
    List<DatedPeriod> missing =
        root.getHorizon().getPeriods().stream()
            .filter(
                period ->
                    date.hasEnded(period)
                        && cells(root, period).stream().noneMatch(values::containsKey))
            .flatMap(period -> date.date(period).stream())
            .sorted()
            .toList();
    if (!missing.isEmpty()) {
      findings.warning(
          root,
          Literals.PROCUREMENT_CASE__DELIVERED,
          DatedPeriod.runs(missing)
              + (missing.size() == 1 ? " has" : " have")
              + " ended without delivered demand and prices, so the scenarios still stand in");
    }
    for (Period period : delivered == null ? List.<Period>of() : root.getHorizon().getPeriods()) {
      List<Cell> cells = cells(root, period);
      Optional<RealisedValue> first =
          cells.stream().filter(values::containsKey).map(values::get).findFirst();
      if (first.isPresent() && !date.hasEnded(period)) {
        findings.error(
            first.get(),
            Literals.CELL_VALUE__PERIOD,
            date.day()
                .map(day -> "the period has not ended on the date of the case, " + day)
                .orElse("the case has no date (as_of), so no period has ended"));
      } else if (first.isPresent()) {
        cells.stream()
            .filter(cell -> !values.containsKey(cell))
            .findFirst()
            .ifPresent(
                cell ->
                    findings.error(
                        delivered,
                        Literals.REALISED_YEAR__VALUES,
                        "the cell "
                            + cell.label()
                            + " is missing; a period is delivered with all its blocks"));
      }
      checkSteps(
          delivered,
          cells,
          first.isPresent(),
          cause -> findings.error(delivered.getShapes(), Literals.SHAPE_SET__TABLE, cause));
    }
    for (RealisedValue value :
        delivered == null ? List.<RealisedValue>of() : delivered.getValues()) {
      if (!value.isSetDemand() || !value.isSetBuyPrice()) {
        findings.error(
            value,
            value.isSetDemand()
                ? Literals.REALISED_VALUE__BUY_PRICE
                : Literals.REALISED_VALUE__DEMAND,
            "the " + (value.isSetDemand() ? "buy price" : "demand") + " is missing");
      }
    }
  }

  private static void checkSteps(
      Delivered delivered, List<Cell> cells, boolean hasValues, Consumer<String> fault) {
    Map<CellKey, ShapeTable.Rows> steps = Cases.table(delivered.getShapes()).firstCells();
    List<Cell> without = cells.stream().filter(cell -> !steps.containsKey(cell.key())).toList();
    if (without.size() == cells.size()) {
      return;
    }
    String period = Labels.name(cells.get(0).period());
    if (!hasValues) {
      fault.accept(
          "there are delivered steps for " + period + ", but no delivered demand and prices");
    } else if (!without.isEmpty()) {
      fault.accept(
          "the delivered steps lack "
              + without.get(0).label()
              + "; a period has steps for all its blocks, or none");
    } else {
      SourceKinds.plantsDelivering(cells.get(0).period()).stream()
          .filter(
              plant ->
                  cells.stream().anyMatch(cell -> !steps.get(cell.key()).columns().contains(plant)))
          .forEach(
              plant ->
                  fault.accept(
                      "the delivered steps of "
                          + period
                          + " lack the output of \""
                          + plant
                          + "\""));
    }
  }

  private static List<Cell> cells(ProcurementCase root, Period period) {
    return root.getHorizon().getBlocks().stream().map(block -> new Cell(period, block)).toList();
  }
}
