package org.procura.planning.tuned;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.procura.base.Values;
import org.procura.planning.tuned.cover.CoverGuess;
import org.procura.planning.tuned.merit.Choices;
import org.procura.planning.tuned.merit.MeritPlan;
import org.procura.planning.tuned.merit.MeritProblem;
import org.procura.planning.tuned.merit.SearchState;
import org.procura.planning.tuned.merit.Valuation;
import org.procura.planning.tuned.merit.WeightedPrices;
import org.procura.problem.PriceScenario;

/** A feasible plan and a valid bound without any solver, so that every solve has an answer. */
final class FirstPlan {
  private final SearchState run;
  private final MeritProblem problem;
  private final Choices given;
  private final WeightedPrices market;

  private final Optional<MeritPlan> earlier;

  private FirstPlan(SearchState run, Optional<MeritPlan> earlier) {
    this.earlier = earlier;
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
  static double[] offerTo(SearchState run, Optional<MeritPlan> start) {
    FirstPlan first = new FirstPlan(run, start);
    return run.twoStage() ? first.twoStage() : first.inAdvance();
  }

  private double[] inAdvance() {
    ContractSwaps atFloors = new ContractSwaps(run, market, run.ladders.floors());
    Choices choices = atFloors.greedy();
    double[] worth = atFloors.worth(choices);
    CoverGuess cover = CoverGuess.of(run.ladders, worth);
    Values levels = run.ladders.levels(cover.uncovered());
    run.offer(new ContractSwaps(run, market, levels).plan(choices));
    Values tops = run.ladders.levels(new BitSet());
    run.raiseBound(
        new Valuation(problem, worth).bound(given, market, run.ladders.peaks(), tops)
            - cover.mostSaved());
    if (earlier.isPresent()) {
      MeritPlan start = earlier.orElseThrow();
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
    ContractSwaps swaps = new ContractSwaps(run, market, levels);
    Choices choices = swaps.greedy();
    MeritPlan ahead = swaps.plan(choices);
    double[] supply = ahead.totalContractEnergy().toArray();
    Values produced = ahead.totalProduction();
    Arrays.setAll(supply, cell -> supply[cell] + produced.get(cell));
    run.offer(run.dispatch.twoStage(choices, supply));
    earlier.ifPresent(
        start ->
            run.offer(run.dispatch.twoStage(given.completedLike(start), start.supply().toArray())));
    double[] mean = WeightedPrices.mean(problem).buy();
    Valuation valuation = new Valuation(problem, mean);
    double bound = -valuation.fromContracts(given) - valuation.fromProduction(mean);
    for (int index = 0; index < problem.scenarios().prices().size(); index++) {
      PriceScenario prices = problem.scenarios().prices().get(index);
      bound +=
          prices.probability() * prices.buy().dot(problem.scenarios().demand().get(index).demand());
    }
    run.raiseBound(bound);
    return swaps.worth(choices);
  }
}
