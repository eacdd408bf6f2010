package org.procura.model.edit;

import java.util.Arrays;
import java.util.List;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.Contract;
import org.procura.model.ContractTerm;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcurementCase;
import org.procura.model.ProductionTerm;
import org.procura.model.ProductionUnit;
import org.procura.model.table.Quantity;
import org.procura.model.table.ScenarioTable;

/** Adds contracts and production units, with the same numbers in every cell. */
public final class SourceEdits {
  private static final ProcuraFactory FACTORY = ProcuraFactory.eINSTANCE;

  private SourceEdits() {}

  public static Contract addContract(
      ProcurementCase root, String name, double fixedCost, double price, double min, double max) {
    Contract contract =
        Names.christen(FACTORY.createContract(), Names.free(name, root.getContracts()), root);
    contract.setFixedCost(fixedCost);
    for (Cell cell : Cell.of(root.getHorizon())) {
      ContractTerm term = cell.assign(FACTORY.createContractTerm());
      term.setPrice(price);
      term.setMinimum(min);
      term.setMaximum(max);
      contract.getTerms().add(term);
    }
    root.getContracts().add(contract);
    return contract;
  }

  /** A contract at the mean market price, for up to half the mean demand. */
  public static Contract addContract(ProcurementCase root) {
    return addContract(root, "Contract 1", 0, typicalPrice(root), 0, typicalVolume(root, 0.5));
  }

  public static ProductionUnit addUnit(
      ProcurementCase root, String name, double capacity, double cost) {
    ProductionUnit unit =
        Names.christen(
            FACTORY.createProductionUnit(), Names.free(name, root.getProductionUnits()), root);
    for (Cell cell : Cell.of(root.getHorizon())) {
      ProductionTerm term = cell.assign(FACTORY.createProductionTerm());
      term.setCapacity(capacity);
      term.setCost(cost);
      unit.getTerms().add(term);
    }
    root.getProductionUnits().add(unit);
    return unit;
  }

  /** A unit that costs the mean market price, for a fifth of the mean demand. */
  public static ProductionUnit addUnit(ProcurementCase root) {
    return addUnit(root, "Unit 1", typicalVolume(root, 0.2), typicalPrice(root));
  }

  /** A starting price in whole euros. */
  public static double typicalPrice(ProcurementCase root) {
    return Math.rint(mean(root, Quantity.BUY_PRICE));
  }

  /** A share of the mean demand of a cell, in whole MWh. */
  public static double typicalVolume(ProcurementCase root, double share) {
    return Math.max(1, Math.rint(share * mean(root, Quantity.DEMAND)));
  }

  private static double mean(ProcurementCase root, Quantity quantity) {
    ScenarioTable table =
        Cases.setWith(root, quantity).map(Cases::table).orElse(ScenarioTable.EMPTY);
    List<Cell> cells = Cell.of(root.getHorizon());
    return cells.stream()
        .flatMapToDouble(cell -> Arrays.stream(table.column(quantity, cell.key())))
        .filter(Double::isFinite)
        .average()
        .orElse(100);
  }
}
