package org.procura.planning.search;

import java.util.PriorityQueue;
import org.procura.planning.Values;

/**
 * The tuned formulation: branch and bound over the contracts. Each branch solves the linear program
 * of buying one cover, and its duals then bound all other covers at once.
 */
final class ContractTree {
  private static final int ROUND_EVERY = 16;

  private record Branch(Choices choices, double bound, long number) implements Comparable<Branch> {
    @Override
    public int compareTo(Branch other) {
      int byBound = Double.compare(bound, other.bound);
      return byBound == 0 ? Long.compare(other.number, number) : byBound;
    }
  }

  private final Run run;
  private final Buyer buyer;
  private final CoverBounds covers;
  private final PriorityQueue<Branch> open = new PriorityQueue<>();
  private double setAside = Double.POSITIVE_INFINITY;
  private long made;
  private long searched;

  ContractTree(Run run, Buyer buyer) {
    this.run = run;
    this.buyer = buyer;
    covers = new CoverBounds(run, buyer);
  }

  /** Returns whether the search came to its end. */
  boolean search() {
    add(Choices.of(run.problem), Double.NEGATIVE_INFINITY);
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
      run.raiseBound(Math.min(setAside, open.isEmpty() ? run.objective() : open.peek().bound()));
      if (run.objective() < logged || open.isEmpty() || searched % 100 == 0) {
        logged = run.objective();
        run.logState(searched + " branches searched, " + open.size() + " open");
      }
    }
    return true;
  }

  private void search(Branch branch) {
    Choices choices = branch.choices();
    Values levels = run.levels();
    BuyingProgram.Purchase purchase = buyer.buy(choices, levels);
    if (searched % ROUND_EVERY == 0 && !Buyer.whole(purchase.signatures())) {
      buyer.buy(choices.completed(purchase.signatures(), 0.5), levels);
    }
    if (run.twoStage()) {
      if (!choices.complete() && !prune(purchase.objective())) {
        split(choices, purchase, purchase.objective());
      }
      return;
    }
    WeightedPrices market = WeightedPrices.of(run.problem, purchase.extraWeights());
    if (choices.complete()) {
      add(choices, Math.max(branch.bound(), covers.exhaustive(choices, market, levels)));
    } else {
      searchOpen(branch, levels, purchase, market);
    }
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
    CoverBounds.Result least = covers.linear(worth, levels, value);
    double bound = Math.max(branch.bound(), least.bound());
    if (run.stopped() || bound >= buyer.cutoff()) {
      add(choices, bound);
      return;
    }
    if (!least.levels().equals(levels)) {
      double before = run.objective();
      buyer.buy(run.choices(), least.levels());
      if (run.objective() < before - run.part(Run.PRECISION)) {
        add(choices, bound);
        return;
      }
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
    split(choices, purchase, bound);
  }

  /** Branches on the open contract that is signed most nearly by half. */
  private void split(Choices choices, BuyingProgram.Purchase purchase, double bound) {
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
      add(choices, bound);
    } else {
      boolean leaning = purchase.signatures()[chosen] > 0.5;
      add(choices.with(chosen, !leaning), bound);
      add(choices.with(chosen, leaning), bound);
    }
  }

  private void add(Choices choices, double bound) {
    if (!prune(bound)) {
      made++;
      open.add(new Branch(choices, bound, made));
    }
  }

  private boolean prune(double bound) {
    if (bound < buyer.cutoff() - run.part(Run.PRECISION / 100)) {
      return false;
    }
    setAside = Math.min(setAside, bound);
    return true;
  }
}
