package org.procura.study;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.CellValue;
import org.procura.model.ContractTerm;
import org.procura.model.ProcurementCase;
import org.procura.model.ProductionTerm;
import org.procura.model.RiskSettings;
import org.procura.model.ScenarioSet;
import org.procura.model.table.CellKey;
import org.procura.model.table.Quantity;
import org.procura.model.table.ScenarioTable;
import org.procura.planning.Commitment;
import org.procura.planning.Contract;
import org.procura.planning.DemandScenario;
import org.procura.planning.PriceScenario;
import org.procura.planning.Problem;
import org.procura.planning.ProductionUnit;
import org.procura.planning.Risk;
import org.procura.planning.Scenarios;
import org.procura.planning.Values;

/** Turns a valid case into the arrays that planning works on, keeping the order of everything. */
public final class Problems {
  private Problems() {}

  public static Problem of(ProcurementCase root) {
    List<Cell> cells = Cell.of(root.getHorizon());
    return new Problem(
        cells.stream()
            .map(
                cell ->
                    new org.procura.planning.Cell(cell.period().getName(), cell.block().getName()))
            .toList(),
        root.getContracts().stream()
            .map(
                contract ->
                    new Contract(
                        contract.getName(),
                        contract.getFixedCost(),
                        values(cells, contract.getTerms(), ContractTerm::getPrice),
                        values(cells, contract.getTerms(), ContractTerm::getMinimum),
                        values(cells, contract.getTerms(), ContractTerm::getMaximum),
                        Commitment.valueOf(contract.getCommitment().getName())))
            .toList(),
        root.getProductionUnits().stream()
            .map(
                unit ->
                    new ProductionUnit(
                        unit.getName(),
                        values(cells, unit.getTerms(), ProductionTerm::getCapacity),
                        values(cells, unit.getTerms(), ProductionTerm::getCost)))
            .toList(),
        scenarios(root),
        risk(root.getRisk()));
  }

  public static Risk risk(RiskSettings risk) {
    return new Risk(
        risk.getReliability(),
        risk.getConfidence(),
        risk.getCostWeight(),
        risk.isSetMaxContracts() ? risk.getMaxContracts() : Integer.MAX_VALUE);
  }

  private static <T extends CellValue> Values values(
      List<Cell> cells, List<T> terms, ToDoubleFunction<T> number) {
    Map<Cell, T> index = Cell.index(terms);
    return Values.generate(cells.size(), c -> number.applyAsDouble(index.get(cells.get(c))));
  }

  private static Scenarios scenarios(ProcurementCase root) {
    List<CellKey> cells = Cell.keys(root.getHorizon());
    ScenarioSet demand = Cases.setWith(root, Quantity.DEMAND).orElseThrow();
    ScenarioSet prices = Cases.setWith(root, Quantity.BUY_PRICE).orElseThrow();
    return new Scenarios(
        demand(demand.getTable(), cells), prices(prices.getTable(), cells), demand == prices);
  }

  private static List<DemandScenario> demand(ScenarioTable table, List<CellKey> cells) {
    double[][] demand = table.rows(Quantity.DEMAND, cells);
    return IntStream.range(0, table.size())
        .mapToObj(
            s ->
                new DemandScenario(
                    table.names().get(s), table.probability(s), Values.of(demand[s])))
        .toList();
  }

  private static List<PriceScenario> prices(ScenarioTable table, List<CellKey> cells) {
    double[][] buy = table.rows(Quantity.BUY_PRICE, cells);
    double[][] sell = table.rows(Quantity.SELL_PRICE, cells);
    return IntStream.range(0, table.size())
        .mapToObj(
            s ->
                new PriceScenario(
                    table.names().get(s),
                    table.probability(s),
                    Values.of(buy[s]),
                    Values.of(sell[s])))
        .toList();
  }
}
