package org.procura.solving.translate;

import java.time.LocalDate;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.procura.base.Values;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.CaseDate;
import org.procura.model.io.Fingerprint;
import org.procura.model.result.RealisedCost;
import org.procura.model.result.Result;
import org.procura.model.result.ResultCell;
import org.procura.model.result.ResultFactory;
import org.procura.model.result.RunSettings;
import org.procura.model.result.ScenarioCost;
import org.procura.model.result.Statistics;
import org.procura.model.result.Status;
import org.procura.model.result.UncoveredScenario;
import org.procura.planning.Outcome;
import org.procura.planning.Solution;
import org.procura.planning.search.SolveOptions;
import org.procura.problem.Corridor;
import org.procura.problem.Plan;
import org.procura.problem.Problem;
import org.procura.problem.Risk;
import org.procura.problem.ledger.PlanStatistics;
import org.procura.problem.ledger.SettledYear;
import org.procura.scenarios.Realisation;

/** Writes a solution and its statistics into the result model. */
public final class ResultTranslation {
  private static final ResultFactory FACTORY = ResultFactory.eINSTANCE;

  private ResultTranslation() {}

  /** The outcome must hold a solution of this problem, which was made from this case. */
  public static Result of(
      ProcurementCase root, Problem problem, SolveOptions options, Outcome outcome) {
    Solution solution = outcome.solution().orElseThrow();
    Result result = FACTORY.createResult();
    result.setFormatVersion(Cases.FORMAT_VERSION);
    result.setFingerprint(Fingerprint.of(root));
    result.setStatus(Status.getByName(outcome.status().name()));
    result.setModel(options.model().keyword());
    result.setTwoStage(solution.plan().twoStage());
    result.setCurrency(root.getCurrency());
    result.setAsOf(CaseDate.of(root).day().map(LocalDate::toString).orElse(null));
    result.setFormulation(outcome.formulation().keyword());
    result.setSolver(outcome.solverName() + " " + outcome.solverVersion());
    result.setObjective(solution.objective());
    // The planner has refused any bound that is above the plan by more than rounding.
    result.setBound(Math.min(solution.bound(), solution.objective()));
    result.setGap(solution.gap());
    result.setSeconds(outcome.seconds());
    result.setSettings(settings(problem));
    addCells(result, root, problem, solution);
    result
        .getSources()
        .addAll(SourcePlans.of(root, problem, solution.plan(), solution.statistics().expected()));
    addStatistics(result, problem, solution);
    Statistics statistics = result.getStatistics();
    Caution.of(root, problem).ifPresent(caution -> statistics.setPriceRisk(caution.most()));
    if (!solution.plan().twoStage()) {
      WholeBill bill = WholeBill.of(root, problem, solution.plan());
      statistics.setSettledCost(bill.expected());
      statistics.setSettledBudget(bill.tail().valueAtRisk());
      statistics.setSettledBadYear(bill.tail().mean());
    }
    return result;
  }

  private static RunSettings settings(Problem problem) {
    Risk risk = problem.risk();
    RunSettings settings = FACTORY.createRunSettings();
    settings.setReliability(risk.alpha());
    settings.setConfidence(risk.beta());
    settings.setCostWeight(risk.lambda());
    if (risk.maxContracts() < Integer.MAX_VALUE) {
      settings.setMaxContracts(risk.maxContracts());
    }
    Corridor hedge = problem.rules().hedge().usual();
    if (hedge.least() > 0) {
      settings.setMinimumHedge(hedge.least());
    }
    if (Double.isFinite(hedge.most())) {
      settings.setMaximumHedge(hedge.most());
    }
    return settings;
  }

  private static void addCells(
      Result result, ProcurementCase root, Problem problem, Solution solution) {
    List<Cell> cells = Cell.of(root.getHorizon());
    CaseDate date = CaseDate.of(root);
    Values mean = problem.scenarios().mean().demand().get(0).demand();
    Values offtake = solution.statistics().expected().offtake();
    for (int c = 0; c < cells.size(); c++) {
      int position = c;
      DoubleSummaryStatistics demand =
          problem.scenarios().demand().stream()
              .mapToDouble(scenario -> scenario.demand().get(position))
              .summaryStatistics();
      ResultCell cell = FACTORY.createResultCell();
      cell.setPeriodId(cells.get(c).period().getId());
      cell.setPeriod(cells.get(c).period().getName());
      cell.setBlockId(cells.get(c).block().getId());
      cell.setBlock(cells.get(c).block().getName());
      cell.setLowestDemand(demand.getMin());
      cell.setMeanDemand(mean.get(c));
      cell.setOfftake(offtake.get(c));
      cell.setHighestDemand(demand.getMax());
      cell.setBegun(date.hasBegun(cells.get(c).period()));
      cell.setDelivered(problem.known().has(c));
      Corridor limits = problem.rules().hedge().in(problem.site().period(c));
      if (!limits.equals(problem.rules().hedge().usual())) {
        cell.setMinimumHedge(limits.least());
        cell.setMaximumHedge(Double.isFinite(limits.most()) ? limits.most() : -1);
      }
      solution
          .marginalCosts()
          .filter(any -> !cell.isBegun())
          .ifPresent(costs -> cell.setMarginalCost(costs.get(position)));
      result.getCells().add(cell);
    }
  }

  private static void addStatistics(Result result, Problem problem, Solution solution) {
    PlanStatistics statistics = solution.statistics();
    result.setStatistics(FACTORY.createStatistics());
    result.getStatistics().setExpectedCost(statistics.expectedCost());
    result.getStatistics().setValueAtRisk(statistics.valueAtRisk());
    result.getStatistics().setConditionalValueAtRisk(statistics.conditionalValueAtRisk());
    result.getStatistics().setReliability(statistics.reliability());
    result.getStatistics().setDemandScenarios(problem.scenarios().demand().size());
    if (solution.plan().twoStage() && problem.samplesPairs()) {
      result.getStatistics().setSampledPairs(statistics.costs().size());
    }
    for (PlanStatistics.ScenarioCost each : statistics.costs()) {
      ScenarioCost cost = FACTORY.createScenarioCost();
      cost.setName(each.name());
      cost.setProbability(each.probability());
      cost.setCost(each.cost());
      result.getScenarioCosts().add(cost);
    }
    Values supply = solution.plan().supply(problem);
    for (PlanStatistics.Uncovered each : statistics.uncovered()) {
      Values demand = problem.scenarios().demand().get(each.scenario()).demand();
      UncoveredScenario uncovered = FACTORY.createUncoveredScenario();
      uncovered.setName(each.name());
      uncovered.setProbability(each.probability());
      uncovered.getCells().addAll(each.cells());
      each.cells().forEach(c -> uncovered.getShortfalls().add(demand.get(c) - supply.get(c)));
      result.getUncovered().add(uncovered);
    }
  }

  /** What a plan would have cost in the case's fairest year, if that year is whole. */
  public static Optional<RealisedCost> realised(ProcurementCase root, Problem problem, Plan plan) {
    return Realisation.fairest(root)
        .filter(Realisation::isWhole)
        .map(Realisation::of)
        .map(
            year -> {
              SettledYear settled =
                  SettledYear.of(
                      problem, plan, year.numbers(), root.getMarket().getBalancingMultiple());
              RealisedCost cost = ResultFactory.eINSTANCE.createRealisedCost();
              cost.setYear(year.name());
              cost.setContracts(settled.costs().offers());
              cost.setProduction(settled.costs().own());
              cost.setCharges(settled.costs().charges());
              cost.setMarket(settled.costs().market());
              cost.setTotal(settled.total());
              cost.setCellsShort(settled.cellsShort().size());
              return cost;
            });
  }
}
