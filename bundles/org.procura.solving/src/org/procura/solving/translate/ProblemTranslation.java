package org.procura.solving.translate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.procura.base.Values;
import org.procura.base.text.NaturalOrder;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.GroupRule;
import org.procura.model.Period;
import org.procura.model.ProcurementCase;
import org.procura.model.RiskSettings;
import org.procura.model.ScenarioSet;
import org.procura.model.calendar.HedgeCorridor;
import org.procura.model.kind.SourceKinds;
import org.procura.model.source.CaseGrid;
import org.procura.model.source.Deals;
import org.procura.model.table.CellKey;
import org.procura.model.table.Quantity;
import org.procura.model.table.ScenarioTable;
import org.procura.problem.DemandScenario;
import org.procura.problem.Model;
import org.procura.problem.PriceScenario;
import org.procura.problem.Problem;
import org.procura.problem.ProblemCell;
import org.procura.problem.Risk;
import org.procura.problem.Rules;
import org.procura.problem.Scenarios;
import org.procura.problem.steps.YearShape;
import org.procura.scenarios.ShapeTranslation;

/**
 * Turns a valid case into the arrays that planning works on. Sources come kind by kind. The date of
 * the case is applied on this way and nowhere after it: planning sees excluded offers, fixed sizes
 * and known cells, and never a calendar.
 */
public final class ProblemTranslation {
  private ProblemTranslation() {}

  public static Problem of(ProcurementCase root) {
    CaseGrid grid = SourceKinds.grid(root);
    List<Cell> cells = grid.cells();
    Map<String, YearShape> shapes = ShapeTranslation.of(root, grid);
    Scenarios scenarios = scenarios(root, shapes);
    return new Problem(
            IntStream.range(0, cells.size())
                .mapToObj(
                    c ->
                        new ProblemCell(
                            cells.get(c).period().getName(),
                            cells.get(c).block().getName(),
                            grid.hours().get(c)))
                .toList(),
            SourceKinds.sources(root).stream()
                .map(source -> SourceKinds.of(source).terms(source, grid))
                .toList(),
            scenarios,
            risk(root.getRisk()),
            rules(root))
        .knowing(
            DeliveredCells.of(
                root,
                grid,
                scenarios,
                shapes.keySet().stream()
                    .min(NaturalOrder::compare)
                    .map(shapes::get)
                    .orElse(YearShape.NONE)));
  }

  /** The model that a case is solved with, unless a run says otherwise. */
  public static Model model(RiskSettings risk) {
    return Model.parse(risk.getModel().getLiteral());
  }

  /** A case that needs no alpha, and has none, gets 1. */
  public static Risk risk(RiskSettings risk) {
    return new Risk(
        risk.isSetReliability() ? risk.getReliability() : 1,
        risk.getConfidence(),
        risk.getCostWeight(),
        risk.isSetMaxContracts() ? risk.getMaxContracts() : Integer.MAX_VALUE);
  }

  private static Rules rules(ProcurementCase root) {
    RiskSettings risk = root.getRisk();
    return new Rules(
        model(risk),
        root.getMarket().getFee(),
        root.getGroups().stream()
            .filter(group -> group.getRule() == GroupRule.EXACTLY_ONE)
            .map(group -> group.getName().strip())
            .filter(group -> Deals.running(root, group).isEmpty())
            .collect(Collectors.toSet()),
        hedge(root),
        risk.getPairs());
  }

  private static Rules.Hedge hedge(ProcurementCase root) {
    HedgeCorridor corridor = new HedgeCorridor(root);
    List<Period> periods = root.getHorizon().getPeriods();
    return new Rules.Hedge(
        corridor.usual(),
        IntStream.range(0, periods.size())
            .boxed()
            .collect(
                Collectors.toMap(period -> period, period -> corridor.in(periods.get(period)))),
        Optional.empty());
  }

  private static Scenarios scenarios(ProcurementCase root, Map<String, YearShape> shapes) {
    List<CellKey> cells = Cell.keys(root.getHorizon());
    ScenarioSet demand = Cases.setWith(root, Quantity.DEMAND).orElseThrow();
    ScenarioSet prices = Cases.setWith(root, Quantity.BUY_PRICE).orElseThrow();
    return new Scenarios(
        demand(demand.getTable(), cells),
        prices(prices.getTable().dealt(List.copyOf(shapes.keySet())), cells, shapes),
        demand == prices);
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

  private static List<PriceScenario> prices(
      ScenarioTable table, List<CellKey> cells, Map<String, YearShape> shapes) {

    double[][] buy = table.rows(Quantity.BUY_PRICE, cells);
    double[][] sell = table.rows(Quantity.SELL_PRICE, cells);
    return IntStream.range(0, table.size())
        .mapToObj(
            s ->
                new PriceScenario(
                    table.names().get(s),
                    table.probability(s),
                    Values.of(buy[s]),
                    Values.of(sell[s]),
                    shapes.isEmpty() ? YearShape.NONE : shapes.get(table.shapes().get(s))))
        .toList();
  }
}
