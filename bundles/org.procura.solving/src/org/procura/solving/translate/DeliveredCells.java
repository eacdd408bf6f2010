package org.procura.solving.translate;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.procura.base.Values;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedValue;
import org.procura.model.calendar.CaseDate;
import org.procura.model.kind.SourceKinds;
import org.procura.model.source.CaseGrid;
import org.procura.model.table.CellKey;
import org.procura.model.table.ShapeTable;
import org.procura.problem.KnownCells;
import org.procura.problem.KnownYear;
import org.procura.problem.PriceScenario;
import org.procura.problem.Scenarios;
import org.procura.problem.steps.YearShape;
import org.procura.scenarios.ShapeTranslation;

/** Turns the delivered periods of a valid case into the cells that planning takes as known. */
final class DeliveredCells {
  private DeliveredCells() {}

  /**
   * A blank sell price lies below the buy price by the spread that the scenarios expect.
   *
   * @param standIn gives its steps to the periods that have none of their own
   */
  static KnownCells of(
      ProcurementCase root, CaseGrid grid, Scenarios scenarios, YearShape standIn) {
    if (!CaseDate.of(root).hasBegun()) {
      return KnownCells.NONE;
    }
    List<Cell> cells = grid.cells();
    Map<Cell, RealisedValue> values = Cases.delivered(root);
    Map<CellKey, ShapeTable.Rows> steps =
        new HashMap<>(
            root.getDelivered() == null
                ? Map.of()
                : Cases.table(root.getDelivered().getShapes()).firstCells());
    List<String> plants = SourceKinds.plants(root);
    steps.replaceAll((cell, rows) -> withPlants(rows, plants));
    PriceScenario mean = scenarios.mean().prices().get(0);
    BitSet known = new BitSet();
    BitSet stepped = new BitSet();
    double[] demand = new double[cells.size()];
    double[] buy = new double[cells.size()];
    double[] sell = new double[cells.size()];
    for (int cell = 0; cell < cells.size(); cell++) {
      RealisedValue value = values.get(cells.get(cell));
      if (value != null) {
        known.set(cell);
        stepped.set(cell, steps.containsKey(cells.get(cell).key()));
        demand[cell] = value.getDemand();
        buy[cell] = value.getBuyPrice();
        sell[cell] =
            value.isSetSellPrice()
                ? value.getSellPrice()
                : buy[cell] - (mean.buy().get(cell) - mean.sell().get(cell));
      }
    }
    YearShape shape =
        standIn.withCellsOf(YearShape.observed(ShapeTranslation.steps(steps, grid)), stepped);
    return new KnownCells(
        true, known, new KnownYear(Values.of(demand), Values.of(buy), Values.of(sell), shape));
  }

  /** A plant that the steps lack delivers nothing to the buyer in their period. */
  private static ShapeTable.Rows withPlants(ShapeTable.Rows rows, List<String> plants) {
    Map<String, double[]> columns = new HashMap<>();
    plants.forEach(plant -> columns.put(plant, new double[rows.size()]));
    rows.columns().forEach(name -> columns.put(name, rows.column(name).orElseThrow()));
    return new ShapeTable.Rows(rows.size(), columns);
  }
}
