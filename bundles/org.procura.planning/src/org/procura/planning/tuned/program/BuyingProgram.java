package org.procura.planning.tuned.program;

import java.util.Optional;
import org.procura.base.Values;
import org.procura.planning.tuned.merit.Choices;
import org.procura.planning.tuned.merit.MeritPlan;
import org.procura.planning.tuned.merit.SearchState;
import org.procura.planning.tuned.merit.WeightedPrices;
import org.procura.solver.MilpSolver;
import org.procura.solver.Relaxation;
import org.procura.solver.program.Milp;

/**
 * The linear program of buying given levels, with open contracts signed in part. It starts small
 * and grows by the rows that its solutions break, so a solution is one of the whole program.
 */
public final class BuyingProgram implements AutoCloseable {
  /**
   * A solution.
   *
   * @param signatures how far each contract is signed
   * @param worth what a MWh is worth in each cell
   * @param extraWeights see {@link WeightedPrices#of}
   */
  public record Purchase(
      double objective,
      double[] signatures,
      double[] worth,
      double[] extraWeights,
      double[] values) {}

  private final SearchState run;
  private final Milp milp = new Milp();
  private final SourceRows sources;
  private final ContractCuts contracts;
  private final MarketRows market;
  private final CriteriaRows criteria;
  private final Relaxation relaxation;

  private boolean needsTail;
  private long work;

  public BuyingProgram(SearchState run, MilpSolver solver, double[] worth) {
    this.run = run;
    sources = new SourceRows(milp, run.problem);
    contracts = new ContractCuts(milp, run, sources, worth);
    market =
        run.twoStage()
            ? new BalancingMarket(milp, run, sources)
            : new AdvanceMarket(milp, run, sources);
    criteria = new CriteriaRows(milp, run.problem, sources, market);
    double lambda = run.problem.risk().lambda();
    milp.minimise(criteria.weighted(lambda));

    if (lambda < 1) {
      needTail();
    }
    relaxation = solver.relax(milp);
  }

  /** Empty if the run was stopped or the solver gave up. */
  public Optional<Purchase> solve(Choices choices, Values levels) {
    sources.restrict(choices);
    market.require(levels);
    while (true) {
      Optional<Relaxation.Optimum> found = relaxation.solve(run.clock.secondsLeft(), run.clock);
      work += (long) milp.rowCount() * milp.rowCount() / 8 + 1000;
      if (found.isEmpty()) {
        return Optional.empty();
      }
      Relaxation.Optimum optimum = found.orElseThrow();
      double[] values = optimum.values();
      boolean grown = contracts.refine(values);
      grown |= needsTail && criteria.refine(values);
      grown |= market.refine(values);
      if (!grown) {
        return relaxation
            .duals(run.clock.secondsLeft(), run.clock)
            .map(
                duals ->
                    new Purchase(
                        optimum.objective(),
                        sources.signatures(values),
                        SourceRows.pick(duals, market.supplyRows),
                        criteria.extraWeights(duals),
                        values));
      }
    }
  }

  public MeritPlan plan(Choices choices, Values levels, Purchase purchase) {
    return market.plan(choices, levels, purchase.values());
  }

  /**
   * From now on minimises the criterion that lambda ignores, among the solutions that are as good
   * as the best plan on the other.
   */
  public void turnToTies() {
    double lambda = run.problem.risk().lambda();
    if (!needsTail) {
      needTail();
    }
    milp.atMost("no_worse", criteria.weighted(lambda), run.objective());
    milp.minimise(criteria.weighted(1 - lambda));
  }

  /** The effort so far, as the number of ladder steps that could have been swept instead. */
  public long work() {
    return work;
  }

  @Override
  public void close() {
    relaxation.close();
  }

  private void needTail() {
    needsTail = true;
    criteria.addTailOf(run.statistics());
  }
}
