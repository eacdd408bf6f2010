package org.procura.planning.tuned;

import java.util.PriorityQueue;
import org.procura.base.Values;
import org.procura.planning.tuned.merit.Choices;
import org.procura.planning.tuned.merit.MeritContract;
import org.procura.planning.tuned.merit.SearchState;
import org.procura.planning.tuned.merit.Valuation;
import org.procura.planning.tuned.merit.WeightedPrices;
import org.procura.planning.tuned.program.BuyingProgram;

/**
 * The tuned formulation: branch and bound over the contracts. Each branch solves the linear program
 * of buying one cover, and its duals then bound all other covers at once.
 */
final class ContractTree {
  private static final int ROUND_EVERY = 8;
  private static final double ROUND_UP_FROM = 0.3;

  /** The work that a branch's covers get at first, and its growth when that is not enough. */
  private static final long FIRST_ALLOWANCE = 5_000_000;

  private static final int LOG_EVERY = 50;
  private static final int GROWTH = 4;

  private record Branch(Choices choices, double bound, long allowance, long number)
      implements Comparable<Branch> {
    @Override
    public int compareTo(Branch other) {
      int byBound = Double.compare(bound, other.bound);
      return byBound == 0 ? Long.compare(other.number, number) : byBound;
    }
  }

  private final SearchState run;
  private final LevelBuyer buyer;
  private final PriorityQueue<Branch> open = new PriorityQueue<>();
  private double setAside = Double.POSITIVE_INFINITY;
  private long made;
  private long searched;

  ContractTree(SearchState run, LevelBuyer buyer) {
    this.run = run;
    this.buyer = buyer;
  }

  /** Returns whether the search came to its end. */
  boolean search() {
    add(Choices.of(run.problem), Double.NEGATIVE_INFINITY, FIRST_ALLOWANCE);
    double logged = Double.POSITIVE_INFINITY;
    while (!open.isEmpty() && !buyer.satisfied()) {
      if (run.stopped()) {
        return false;
      }
      Branch branch = open.remove();
      if (!prune(branch.bound())) {
        search(branch);
        searched++;
      }
      run.raiseBound(bound());
      if (run.objective() < logged || searched % LOG_EVERY == 0) {
        logged = run.objective();
        run.logState(searched + " branches searched, " + open.size() + " open");
      }
    }
    run.logState(searched + " branches searched, finished");
    return true;
  }

  /**
   * Every plan lies in a branch that is open, set aside, or closed with the best plan or a worse.
   */
  private double bound() {
    double closed = Math.min(setAside, run.objective());
    return open.isEmpty() ? closed : Math.min(closed, open.peek().bound());
  }

  private void search(Branch branch) {
    Choices choices = branch.choices();
    Values levels = run.levels();
    BuyingProgram.Purchase purchase = buyer.buy(choices, levels);
    if (searched % ROUND_EVERY == 0 && !LevelBuyer.whole(purchase.signatures())) {
      buyer.buy(rounded(choices, levels, purchase), levels);
    }
    if (run.twoStage()) {
      if (!choices.complete() && !prune(purchase.objective())) {
        split(choices, purchase, purchase.objective(), branch.allowance());
      }
      return;
    }
    WeightedPrices market = WeightedPrices.of(run.problem, purchase.extraWeights());
    if (choices.complete()) {
      again(branch, covers(branch).exhaustive(choices, market, levels));
    } else {
      searchOpen(branch, levels, purchase, market);
    }
  }

  private Choices rounded(Choices choices, Values levels, BuyingProgram.Purchase purchase) {
    Choices nearest = choices.completed(purchase.signatures(), ROUND_UP_FROM);
    if (run.twoStage()) {
      return nearest;
    }
    WeightedPrices market = WeightedPrices.of(run.problem, purchase.extraWeights());
    return new ContractSwaps(run, market, levels)
        .improve(nearest, new Valuation(run.problem, purchase.worth()).gains);
  }

  private void searchOpen(
      Branch branch, Values levels, BuyingProgram.Purchase purchase, WeightedPrices market) {
    Choices choices = branch.choices();
    double[] worth = purchase.worth().clone();
    for (int cell = 0; cell < worth.length; cell++) {
      worth[cell] = Math.max(0, worth[cell]);
    }
    Valuation valuation = new Valuation(run.problem, worth);
    double value = valuation.bound(choices, market, run.ladders.peaks(), levels);
    CoverBounds.Result least = covers(branch).linear(worth, levels, value);
    double bound = Math.max(branch.bound(), least.bound());
    if (prune(bound)) {
      return;
    }
    double before = run.objective();
    if (!least.levels().equals(levels) && !run.stopped()) {
      buyer.buy(run.choices(), least.levels());
    }
    if (!least.finished() || run.stopped()) {
      again(branch, bound);
      return;
    } else if (run.objective() < before - run.part(SearchState.PRECISION)) {
      add(choices, bound, branch.allowance());
      return;
    }
    double withoutContracts = least.bound() + valuation.fromContracts(choices);
    Choices favoured = choices.completed(valuation.gains, 0);
    for (int contract = 0; contract < choices.size(); contract++) {
      boolean sign = favoured.signed(contract);
      if (choices.open(contract)
          && prune(withoutContracts - valuation.fromContracts(choices.with(contract, !sign)))) {
        choices = choices.with(contract, sign);
      }
    }
    split(choices, purchase, bound, branch.allowance());
  }

  private CoverBounds covers(Branch branch) {
    return new CoverBounds(run, buyer, branch.allowance());
  }

  private void again(Branch branch, double bound) {
    long allowance = Math.min(Long.MAX_VALUE / GROWTH / GROWTH, branch.allowance()) * GROWTH;
    add(branch.choices(), Math.max(branch.bound(), bound), allowance);
  }

  /** Branches on the open contract that is signed most nearly by half. */
  private void split(
      Choices choices, BuyingProgram.Purchase purchase, double bound, long allowance) {
    int chosen = -1;
    double nearest = Double.POSITIVE_INFINITY;
    for (int contract = 0; contract < choices.size(); contract++) {
      double distance = Math.abs(purchase.signatures()[contract] - 0.5);
      if (choices.open(contract) && distance < nearest) {
        nearest = distance;
        chosen = contract;
      }
    }
    if (chosen < 0) {
      add(choices, bound, allowance);
    } else {
      add(without(choices, chosen), bound, allowance);
      add(choices.with(chosen, true), bound, allowance);
    }
  }

  /**
   * Excludes a contract, and the open ones that it could replace at no higher cost. Otherwise
   * copies of one offer would be searched in every order.
   */
  private Choices without(Choices choices, int excluded) {
    Choices rest = choices;
    for (int other = 0; other < choices.size(); other++) {
      if (choices.open(other)
          && replaces(run.problem.contracts().get(excluded), run.problem.contracts().get(other))) {
        rest = rest.with(other, false);
      }
    }
    return rest;
  }

  private static boolean replaces(MeritContract first, MeritContract second) {
    boolean replaces = first.fixedCost() <= second.fixedCost();
    for (int cell = 0; replaces && cell < first.price().size(); cell++) {
      replaces =
          first.price().get(cell) <= second.price().get(cell)
              && first.min().get(cell) <= second.min().get(cell)
              && first.max().get(cell) >= second.max().get(cell);
    }
    return replaces;
  }

  private void add(Choices choices, double bound, long allowance) {
    if (!prune(bound)) {
      made++;
      open.add(new Branch(choices, bound, allowance, made));
    }
  }

  private boolean prune(double bound) {
    if (bound < buyer.cutoff() - run.part(SearchState.PRECISION / 100)) {
      return false;
    }
    setAside = Math.min(setAside, bound);
    return true;
  }
}
