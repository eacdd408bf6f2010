package org.procura.solving.fresh;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.procura.base.Parallel;
import org.procura.model.result.Estimate;
import org.procura.model.result.FreshFigures;
import org.procura.model.result.ResultFactory;
import org.procura.problem.DemandScenario;
import org.procura.problem.Plan;
import org.procura.problem.PriceScenario;
import org.procura.problem.Problem;
import org.procura.problem.Scenarios;
import org.procura.problem.ledger.Ledger;

/** Tries a plan on draws that it has never seen. Every plan of a case meets the same draws. */
public final class FreshDraws {
  private static final int MOST_DRAWS = 20_000;
  private static final int MOST_VALUES = 4_000_000;
  private static final int CHUNK = 1_000;
  private static final double HALF_CENT = 0.005;

  /** With fewer costs beyond VaR, the normal interval of CVaR cannot be trusted. */
  private static final int LEAST_TAIL = 20;

  private final CaseSamplers generators;
  private final Problem problem;
  private final Plan plan;
  private final Ledger ledger;

  /** The whole bills that are known from the figures. */
  private volatile double[] bills = new double[0];

  /** Draws nothing yet. */
  public FreshDraws(CaseSamplers generators, Problem problem, Plan plan) {
    this.generators = generators;
    this.problem = problem;
    this.plan = plan;
    ledger = new Ledger(problem, plan);
  }

  /** The figures that the case's generators allow, if any. */
  public Optional<FreshFigures> figures() {
    FreshFigures figures = ResultFactory.eINSTANCE.createFreshFigures();
    int draws = draws(problem);
    figures.setDraws(draws);
    if (!plan.twoStage()) {
      reliability(generators, problem, plan).ifPresent(figures::setReliability);
    }
    if (generators.prices().isPresent() && (generators.demand().isPresent() || !plan.twoStage())) {
      // Only a two-stage plan has a cost that depends on demand.
      double[] costs = costs(draws, plan.twoStage(), ledger::planned);
      bills = plan.twoStage() ? costs : bills;

      double beta = problem.risk().beta();
      figures.setExpectedCost(Intervals.mean(costs));
      if ((1 - beta + Scenarios.TOLERANCE) * draws >= LEAST_TAIL) {
        figures.setConditionalValueAtRisk(Intervals.conditionalValueAtRisk(costs, beta));
      }
    }
    return Optional.of(figures)
        .filter(some -> some.getReliability() != null || some.getExpectedCost() != null);
  }

  /** The probability that a plan's whole bill exceeds a budget, if the case has both generators. */
  public Optional<Estimate> chanceAbove(double budget, double balancingMultiple) {
    if (generators.demand().isEmpty() || generators.prices().isEmpty()) {
      return Optional.empty();
    }
    double[] costs = bills(balancingMultiple, MOST_DRAWS);
    return Optional.of(
        Intervals.share(
            (int) Arrays.stream(costs).filter(cost -> exceeds(cost, budget)).count(),
            costs.length));
  }

  /** A plan's whole bill in each of at most so many draws. It needs both generators. */
  double[] bills(double balancingMultiple, int most) {
    int draws = Math.min(most, draws(problem));
    return draws <= bills.length
        ? Arrays.copyOf(bills, draws)
        : costs(draws, true, chunk -> ledger.settled(chunk, balancingMultiple));
  }

  /** A bill that is the budget to the cent does not exceed it. */
  public static boolean exceeds(double bill, double budget) {
    return bill > budget + HALF_CENT;
  }

  static Optional<Estimate> reliability(CaseSamplers generators, Problem problem, Plan plan) {
    int draws = draws(problem);
    return generators
        .demand()
        .map(
            sampler ->
                Intervals.share(
                    DemandYears.drawn(sampler, CaseSamplers.FRESH, draws)
                        .coveredBy(plan.supply(problem)),
                    draws));
  }

  private static int draws(Problem problem) {
    return Math.max(
        CHUNK, Math.min(MOST_DRAWS, MOST_VALUES / problem.cells().size()) / CHUNK * CHUNK);
  }

  private double[] costs(int draws, boolean joint, Function<Scenarios, Ledger.Account> bill) {
    List<DemandScenario> anyDemand = problem.scenarios().mean().demand();
    Function<Integer, double[]> costs =
        chunk -> {
          List<PriceScenario> prices =
              CaseSamplers.prices(
                  generators.prices().orElseThrow(),
                  CaseSamplers.FRESH,
                  chunk * CHUNK,
                  CHUNK,
                  problem.scenarios());
          Scenarios drawn =
              joint
                  ? Scenarios.joint(
                      CaseSamplers.demand(
                          generators.demand().orElseThrow(),
                          CaseSamplers.FRESH,
                          chunk * CHUNK,
                          CHUNK),
                      prices)
                  : Scenarios.independent(anyDemand, prices);
          return bill.apply(drawn).costs();
        };
    return Parallel.map(IntStream.range(0, draws / CHUNK).boxed().toList(), costs).stream()
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }
}
