package org.procura.planning.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.procura.planning.Plan;
import org.procura.planning.PlanChecker;
import org.procura.planning.PriceScenario;
import org.procura.planning.Problem;
import org.procura.planning.Values;
import org.procura.planning.cover.CoverGuess;
import org.procura.planning.cover.Ranking;

/** A feasible plan and a valid bound without any solver, so that every solve has an answer. */
final class FirstPlan {
  private final Run run;
  private final Problem problem;
  private final Choices given;
  private final WeightedPrices market;

  private FirstPlan(Run run) {
    this.run = run;
    problem = run.problem;
    given = Choices.of(problem);
    List<PriceScenario> scenarios = problem.scenarios().prices();
    double[] dearness = new double[scenarios.size()];
    for (int index = 0; index < dearness.length; index++) {
      dearness[index] = scenarios.get(index).buy().dot(run.ladders.peaks());
    }
    market = WeightedPrices.of(problem, WeightedPrices.onTail(problem, dearness));
  }

  /** Returns a guess of what a MWh is worth in each cell. */
  static double[] offerTo(Run run) {
    FirstPlan first = new FirstPlan(run);
    return run.twoStage() ? first.twoStage() : first.inAdvance();
  }

  private double[] inAdvance() {
    Values levels = run.ladders.levels(CoverGuess.of(run.ladders, market.buy()));
    Choices choices = choose(levels);
    run.offer(plan(choices, levels));
    double[] worth = worth(choices, levels);
    run.raiseBound(
        new Valuation(problem, worth)
            .bound(given, market, run.ladders.peaks(), run.ladders.floors()));
    if (start().isPresent()) {
      Plan start = start().orElseThrow();
      BitSet uncovered = run.ladders.uncovered(start.supply());
      run.offer(
          run.dispatch.inAdvance(
              given.completedLike(start),
              run.ladders.allows(uncovered) ? run.ladders.levels(uncovered) : levels,
              start.purchase().toArray(),
              start.sale().toArray()));
    }
    return worth;
  }

  /** Settling every difference at the buy price understates the cost, as does ignoring the risk. */
  private double[] twoStage() {
    Values levels = problem.scenarios().mean().demand().get(0).demand();
    Choices choices = choose(levels);
    Plan ahead = plan(choices, levels);
    double[] supply = ahead.totalContractEnergy().toArray();
    Values produced = ahead.totalProduction();
    Arrays.setAll(supply, cell -> supply[cell] + produced.get(cell));
    run.offer(run.dispatch.twoStage(choices, supply));
    start()
        .ifPresent(
            start ->
                run.offer(
                    run.dispatch.twoStage(given.completedLike(start), start.supply().toArray())));
    double[] mean = WeightedPrices.mean(problem).buy();
    Valuation valuation = new Valuation(problem, mean);
    double bound = -valuation.fromContracts(given) - valuation.fromProduction(mean);
    for (int index = 0; index < problem.scenarios().prices().size(); index++) {
      PriceScenario prices = problem.scenarios().prices().get(index);
      bound +=
          prices.probability() * prices.buy().dot(problem.scenarios().demand().get(index).demand());
    }
    run.raiseBound(bound);
    return worth(choices, levels);
  }

  private Optional<Plan> start() {
    return run.options.start().filter(plan -> PlanChecker.fits(problem, plan));
  }

  /** Signs the contract that gains most at the present prices, for as long as the cost falls. */
  private Choices choose(Values levels) {
    Choices choices = given;
    double cost = cost(choices, levels);
    while (!choices.complete()) {
      double[] gains = new Valuation(problem, worth(choices, levels)).gains;
      Ranking ranking = new Ranking(gains);
      int best = ranking.next();
      while (!choices.open(best)) {
        best = ranking.next();
      }
      if (gains[best] <= 0) {
        break;
      }
      double signed = cost(choices.with(best, true), levels);
      choices = choices.with(best, signed < cost);
      cost = Math.min(cost, signed);
    }
    return choices.completed(new double[choices.size()], 0);
  }

  private double cost(Choices choices, Values levels) {
    return SupplyCurve.total(problem, choices, SupplyCurve.of(run, choices, market), levels);
  }

  private double[] worth(Choices choices, Values levels) {
    List<SupplyCurve> curves = SupplyCurve.of(run, choices, market);
    double[] worth = new double[curves.size()];
    for (int cell = 0; cell < worth.length; cell++) {
      worth[cell] = curves.get(cell).lastPrice(levels.get(cell));
    }
    return worth;
  }

  private Plan plan(Choices choices, Values levels) {
    List<SupplyCurve> curves = SupplyCurve.of(run, choices, market);
    double[] purchase = new double[curves.size()];
    double[] sale = new double[curves.size()];
    for (int cell = 0; cell < purchase.length; cell++) {
      curves.get(cell).trade(levels.get(cell), purchase, sale, cell);
    }
    return run.dispatch.inAdvance(choices, levels, purchase, sale);
  }
}
