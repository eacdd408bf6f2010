package org.procura.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.procura.base.Values;
import org.procura.problem.DemandScenario;
import org.procura.problem.PriceScenario;
import org.procura.problem.Problem;
import org.procura.problem.Rules;
import org.procura.problem.source.Delivery;
import org.procura.problem.source.Signing;
import org.procura.problem.source.SigningChoice;
import org.procura.problem.source.Sizes;
import org.procura.problem.source.SourceTerms;
import org.procura.problem.steps.Steps;
import org.procura.problem.steps.Year;
import org.procura.solver.Relaxation;
import org.procura.solver.SolverListener;
import org.procura.solver.backend.Backend;
import org.procura.solver.program.Milp;
import org.procura.solver.program.Sum;

/**
 * Finds the optimum by trying every set of offers, every number of lots and every set of covered
 * scenarios, with one plain linear program for each. It is infinite where there is no plan.
 */
final class Enumeration {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Problem problem;
  private final List<SourceTerms> sources;
  private final boolean twoStage;

  Enumeration(Problem problem, boolean twoStage) {
    this.problem = twoStage ? problem.paired() : problem;
    this.twoStage = twoStage;
    sources = problem.sources();
  }

  double optimum() {
    return best(new ArrayList<>(), problem.risk().lambda(), INFINITY);
  }

  /** The least of the criterion that lambda ignores, among plans with this objective. */
  double tieBreak(double optimum) {
    return best(new ArrayList<>(), 1 - problem.risk().lambda(), optimum + 1e-9);
  }

  /**
   * Extends the limits that are chosen for the first sources, with null for one that is not signed.
   */
  private double best(List<Sizes> chosen, double lambda, double ceiling) {
    if (chosen.size() == sources.size()) {
      return allowed(chosen)
          ? covers().stream()
              .mapToDouble(levels -> solve(chosen, levels, lambda, ceiling))
              .min()
              .orElseThrow()
          : INFINITY;
    }
    double best = INFINITY;
    for (Sizes sizes : choices(sources.get(chosen.size()))) {
      chosen.add(sizes);
      best = Math.min(best, best(chosen, lambda, ceiling));
      chosen.remove(chosen.size() - 1);
    }
    return best;
  }

  private static List<Sizes> choices(SourceTerms source) {
    List<Sizes> choices = new ArrayList<>();
    Sizes sizes = source.sizes();
    if (source.commitment() != SigningChoice.MUST_SIGN) {
      choices.add(null);
    }
    if (source.commitment() != SigningChoice.EXCLUDED && sizes.lot() == 0) {
      choices.add(sizes);
    }
    for (int lots = 0;
        source.commitment() != SigningChoice.EXCLUDED
            && sizes.lot() > 0
            && lots * sizes.lot() <= sizes.most().get(0);
        lots++) {
      if (lots * sizes.lot() >= sizes.least().get(0)) {
        choices.add(Sizes.one(lots * sizes.lot(), lots * sizes.lot(), 0));
      }
    }
    return choices;
  }

  private boolean allowed(List<Sizes> chosen) {
    List<String> groups =
        IntStream.range(0, chosen.size())
            .filter(index -> chosen.get(index) != null)
            .boxed()
            .flatMap(index -> sources.get(index).signing().stream())
            .map(Signing::group)
            .toList();
    return groups.size() <= problem.risk().maxContracts()
        && groups.containsAll(problem.rules().exactlyOne())
        && groups.stream()
            .allMatch(group -> group.isEmpty() || Collections.frequency(groups, group) == 1);
  }

  private Set<Values> covers() {
    if (twoStage) {
      return Set.of(highest(0));
    }
    List<DemandScenario> demand = problem.scenarios().demand();
    Set<Values> covers = new HashSet<>();
    for (int covered = 0; covered < 1 << demand.size(); covered++) {
      double chance = 0;
      for (int index = 0; index < demand.size(); index++) {
        chance += has(covered, index) ? demand.get(index).probability() : 0;
      }
      if (chance >= problem.risk().alpha() - 1e-9) {
        covers.add(highest(covered));
      }
    }
    return covers;
  }

  private Values highest(int scenarios) {
    List<DemandScenario> demand = problem.scenarios().demand();
    return Values.generate(
        problem.cells().size(),
        cell ->
            IntStream.range(0, demand.size())
                .filter(index -> has(scenarios, index))
                .mapToDouble(index -> demand.get(index).demand().get(cell))
                .reduce(0, Math::max));
  }

  private double solve(List<Sizes> chosen, Values levels, double lambda, double ceiling) {
    Milp lp = new Milp();
    List<PriceScenario> prices = problem.scenarios().prices();
    Sum[] costs = new Sum[prices.size()];
    Arrays.setAll(costs, index -> new Sum());
    Map<Integer, int[]> decisions = decide(lp, chosen, costs);
    Sum[] hedged = new Sum[problem.site().periods()];
    Arrays.setAll(hedged, period -> new Sum());
    double[] offtake = new double[hedged.length];
    if (twoStage) {
      IntStream.range(0, costs.length)
          .forEach(index -> balance(lp, decisions, index, costs[index], hedged, offtake));
    } else {
      IntStream.range(0, levels.size())
          .forEach(cell -> cover(lp, decisions, cell, levels.get(cell), costs, hedged, offtake));
    }
    Rules.Hedge limits = problem.rules().hedge();
    for (int period = 0; period < hedged.length; period++) {
      lp.atLeast("least", hedged[period], limits.usual().least() * offtake[period]);
      lp.atMost(
          "most",
          hedged[period],
          limits.usual().most() == INFINITY ? 1e12 : limits.usual().most() * offtake[period]);
    }
    int threshold = lp.continuous("v", -INFINITY, INFINITY);
    Sum mean = new Sum();
    Sum tail = Sum.of(threshold);
    for (int index = 0; index < costs.length; index++) {
      int over = lp.continuous("over", 0, INFINITY);
      lp.atLeast("tail", Sum.of(over).add(1, threshold).add(-1, costs[index]), 0);
      mean.add(prices.get(index).probability(), costs[index]);
      tail.add(prices.get(index).probability() / (1 - problem.risk().beta()), over);
    }
    if (ceiling < INFINITY) {
      lp.atMost("tie", new Sum().add(1 - lambda, mean).add(lambda, tail), ceiling);
    }
    lp.minimise(new Sum().add(lambda, mean).add(1 - lambda, tail));
    try (Relaxation relaxation = Backend.SCIP.open().relax(lp)) {
      return relaxation
          .solve(INFINITY, SolverListener.SILENT)
          .map(Relaxation.Optimum::objective)
          .orElse(INFINITY);
    }
  }

  /** The variable of each source in use, in each cell. */
  private Map<Integer, int[]> decide(Milp lp, List<Sizes> chosen, Sum[] costs) {
    Map<Integer, int[]> decisions = new TreeMap<>();
    Sum shares = new Sum();
    for (int index = 0; index < sources.size(); index++) {
      Sizes sizes = chosen.get(index);
      if (sizes != null) {
        int[] own =
            IntStream.range(0, sizes.count())
                .map(place -> lp.continuous("x", sizes.least().get(place), sizes.most().get(place)))
                .toArray();
        Sum total = new Sum();
        IntStream.of(own).forEach(variable -> total.add(1, variable));
        lp.atLeast("total", total, sizes.totalLeast());
        lp.atMost("total", total, Math.min(1e12, sizes.totalMost()));
        shares.add(sources.get(index).delivery().form() == Delivery.Form.OFFTAKE ? 1 : 0, total);
        decisions.put(
            index,
            IntStream.range(0, problem.cells().size())
                .map(cell -> own[sizes.decision(cell)])
                .toArray());
        for (Sum cost : costs) {
          cost.plus(sources.get(index).fixedCost());
        }
      }
    }
    lp.atMost("shares", shares, 1);
    return decisions;
  }

  private void cover(
      Milp lp,
      Map<Integer, int[]> decisions,
      int cell,
      double level,
      Sum[] costs,
      Sum[] hedged,
      double[] offtake) {
    Sum cost = new Sum();
    Sum produced = new Sum();
    Sum delivered = new Sum();
    decisions.forEach(
        (index, variables) -> {
          SourceTerms source = sources.get(index);
          double amount = source.delivery().amounts().get(cell);
          delivered.add(amount, variables[cell]);
          produced.add(
              source.delivery().route() == Delivery.Route.OWN ? amount : 0, variables[cell]);
          cost.add(amount * source.tariff().fixedPrices().orElseThrow().get(cell), variables[cell]);
        });
    hedged[problem.site().period(cell)].add(1, delivered);
    for (DemandScenario scenario : problem.scenarios().demand()) {
      offtake[problem.site().period(cell)] +=
          scenario.probability() * Math.max(0, scenario.demand().get(cell));
    }
    int bought = lp.continuous("y", 0, highest(-1).get(cell));
    int sold = lp.continuous("w", 0, INFINITY);
    lp.atMost("sale", Sum.of(sold).add(-1, produced), 0);
    lp.atLeast("supply", Sum.of(bought).add(-1, sold).add(1, delivered), level);
    for (int index = 0; index < costs.length; index++) {
      PriceScenario prices = problem.scenarios().prices().get(index);
      costs[index]
          .add(1, cost)
          .add(prices.buy().get(cell) + problem.rules().marketFee(), bought)
          .add(-prices.sell().get(cell), sold);
    }
  }

  private void balance(
      Milp lp,
      Map<Integer, int[]> decisions,
      int scenario,
      Sum cost,
      Sum[] hedged,
      double[] offtake) {
    Year year = problem.year(scenario);
    double probability = problem.scenarios().prices().get(scenario).probability();
    Map<Integer, SourceTerms.Unit> units = new HashMap<>();
    decisions.keySet().forEach(index -> units.put(index, sources.get(index).unit(year)));
    for (int cell = 0; cell < year.cells(); cell++) {
      Steps steps = year.cell(cell);
      for (int index : decisions.keySet()) {
        cost.add(units.get(index).cost()[cell], decisions.get(index)[cell]);
        hedged[problem.site().period(cell)].add(
            probability * units.get(index).hedge()[cell], decisions.get(index)[cell]);
      }
      for (int step = 0; step < steps.count(); step++) {
        int bought = lp.continuous("y", 0, INFINITY);
        int sold = lp.continuous("w", 0, INFINITY);
        Sum supply = Sum.of(bought).add(-1, sold);
        for (int index : decisions.keySet()) {
          supply.add(
              sources.get(index).delivery().isPhysical()
                  ? units.get(index).flows()[cell].at(step)
                  : 0,
              decisions.get(index)[cell]);
        }
        lp.equal("balance", supply, steps.load().at(step));
        cost.add(steps.price(step) + problem.rules().marketFee(), bought)
            .add(steps.discount() - steps.price(step), sold);
        offtake[problem.site().period(cell)] += probability * steps.offtake().at(step);
      }
    }
  }

  private static boolean has(int set, int index) {
    return (set >> index & 1) == 1;
  }
}
