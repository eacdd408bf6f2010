package org.procura.analysis.stress;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.Refusal;
import org.procura.base.Values;
import org.procura.model.Cases;
import org.procura.model.Labels;
import org.procura.model.ProcurementCase;
import org.procura.model.RiskSettings;
import org.procura.model.Shock;
import org.procura.model.edit.Shocks;
import org.procura.model.result.Result;
import org.procura.model.result.RunSettings;
import org.procura.model.table.ShapeTable;
import org.procura.problem.DemandScenario;
import org.procura.problem.Plan;
import org.procura.problem.PriceScenario;
import org.procura.problem.Problem;
import org.procura.problem.Scenarios;
import org.procura.problem.ledger.Ledger;
import org.procura.problem.ledger.Tail;
import org.procura.scenarios.Realisation;
import org.procura.solving.current.SolvedCase;
import org.procura.solving.fresh.CaseSamplers;
import org.procura.solving.fresh.FreshDraws;
import org.procura.solving.translate.Baseline;
import org.procura.solving.translate.ProblemTranslation;

/**
 * Works out a {@link StressOutcome}. It solves nothing, so it is quick enough to follow every edit.
 */
public final class StressTester {
  private final ProcurementCase root;
  private final Result result;
  private final Problem problem;
  private final Plan plan;
  private final Plan market;
  private final double balancing;

  private StressTester(SolvedCase solved) {
    plan = solved.plan();
    root = solved.root();
    result = solved.result();
    problem = problem(root);
    market = Baseline.ALL_ON_THE_MARKET.least(root, problem);
    balancing = root.getMarket().getBalancingMultiple();
  }

  /** Tests the plan of a valid case. */
  public static StressOutcome of(SolvedCase solved) {
    return new StressTester(solved).run();
  }

  private StressOutcome run() {
    List<StressOutcome.Year> years = new ArrayList<>();
    Set<String> notes = new LinkedHashSet<>();
    years.add(
        settle(
            "As expected",
            StressOutcome.Kind.EXPECTED,
            problem,
            problem.scenarios().meanInEachShape()));
    Map<String, List<String>> remarks = new LinkedHashMap<>();
    for (org.procura.model.RealisedYear year : root.getRealisedYears()) {
      try {
        Realisation real = Realisation.patched(year);
        years.add(
            settle(real.name(), StressOutcome.Kind.REAL, problem, real.numbers().asScenarios()));
        real.notes()
            .forEach(
                note -> remarks.computeIfAbsent(note, key -> new ArrayList<>()).add(real.name()));
      } catch (Refusal holes) {
        notes.add(holes.getMessage() + ", so it is left out.");
      }
    }
    remarks.forEach((note, names) -> notes.add(String.join(", ", names) + ": " + note));
    for (Shock shock : Shocks.of(root)) {
      years.add(shocked(shock, notes));
    }
    Problem paired = problem.paired();
    RiskSettings settings = root.getRisk();
    OptionalDouble budget =
        settings.isSetBudget() ? OptionalDouble.of(settings.getBudget()) : OptionalDouble.empty();
    return new StressOutcome(
        List.copyOf(years),
        spread(paired, plan, budget),
        spread(paired, market, budget),
        result.getSettings().getConfidence(),
        budget,
        List.copyOf(notes));
  }

  /** With the scenarios that the result was solved on. */
  private Problem problem(ProcurementCase of) {
    Problem own = ProblemTranslation.of(of);
    RunSettings settings = result.getSettings();
    return settings.isSetSeed()
        ? own.withScenarios(CaseSamplers.of(of).redraw(own.scenarios(), settings.getSeed()))
        : own;
  }

  private StressOutcome.Year shocked(Shock shock, Set<String> notes) {
    Problem weather = problem;
    if (shock.getOutputFactor() != 1) {
      List<String> plants =
          Cases.table(root.getShapes()).plants().stream()
              .filter(plant -> Shocks.plant(shock).isEmpty() || plant.equals(Shocks.plant(shock)))
              .toList();
      if (plants.isEmpty()) {
        notes.add(Labels.name(shock) + ": the case has no such plant, so no output changes.");
      } else {
        ProcurementCase copy = EcoreUtil.copy(root);
        copy.getShapes()
            .setTable(
                root.getShapes()
                    .getTable()
                    .edited(
                        cells ->
                            cells.replaceAll(
                                (cell, rows) -> scaled(rows, plants, shock.getOutputFactor()))));
        weather = problem.withScenarios(problem(copy).scenarios());
      }
    }
    Scenarios usual = weather.scenarios().meanInEachShape();
    double factor = shock.getPriceFactor();
    return settle(
        Labels.name(shock),
        StressOutcome.Kind.SHOCK,
        weather,
        Scenarios.joint(
            usual.demand().stream()
                .map(
                    each ->
                        new DemandScenario(
                            each.name(),
                            each.probability(),
                            times(each.demand(), shock.getDemandFactor())))
                .toList(),
            usual.prices().stream()
                .map(
                    each ->
                        new PriceScenario(
                            each.name(),
                            each.probability(),
                            times(each.buy(), factor),
                            times(each.sell(), factor),
                            each.shape()))
                .toList()));
  }

  /** The scenarios are one year of demand and prices, in one shape or in several. */
  private StressOutcome.Year settle(
      String name, StressOutcome.Kind kind, Problem in, Scenarios given) {
    Scenarios year = in.known().over(given);
    Values demand = year.demand().get(0).demand();
    return new StressOutcome.Year(
        name,
        kind,
        demand.sum(),
        demand.dot(year.prices().get(0).buy()) / demand.sum(),
        new Ledger(in, plan).settled(year, balancing).expected().total(),
        new Ledger(in, market).settled(year, balancing).expected().total());
  }

  private StressOutcome.Spread spread(Problem paired, Plan tested, OptionalDouble budget) {
    Ledger.Account account = new Ledger(paired, tested).settled(paired.scenarios(), balancing);
    double[] costs = account.costs();
    double[] chances = paired.scenarios().priceProbabilities();
    return new StressOutcome.Spread(
        account.expected().total(),
        Tail.of(costs, chances, result.getSettings().getConfidence()).mean(),
        budget.stream()
            .map(
                limit ->
                    IntStream.range(0, costs.length)
                        .filter(s -> FreshDraws.exceeds(costs[s], limit))
                        .mapToDouble(s -> chances[s])
                        .sum())
            .map(chance -> Math.min(1, chance))
            .findFirst(),
        budget.isEmpty()
            ? Optional.empty()
            : new FreshDraws(CaseSamplers.of(root), problem, tested)
                .chanceAbove(budget.getAsDouble(), balancing));
  }

  private static ShapeTable.Rows scaled(ShapeTable.Rows rows, List<String> plants, double factor) {
    Map<String, double[]> columns = new HashMap<>();
    for (String name : rows.columns()) {
      double[] column = rows.column(name).orElseThrow();
      if (plants.contains(name)) {
        Arrays.setAll(column, step -> Math.min(1, column[step] * factor));
      }
      columns.put(name, column);
    }
    return new ShapeTable.Rows(rows.size(), columns);
  }

  private static Values times(Values values, double factor) {
    return Values.generate(values.size(), cell -> values.get(cell) * factor);
  }
}
