package org.procura.planning.tuned;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.procura.base.Values;
import org.procura.planning.tuned.cover.CoverSearch;
import org.procura.planning.tuned.cover.Ladders;
import org.procura.planning.tuned.merit.Choices;
import org.procura.planning.tuned.merit.SearchState;
import org.procura.planning.tuned.merit.SupplyCurve;
import org.procura.planning.tuned.merit.WeightedPrices;

/** Searches the covers under one branch of contracts, at the prices of its linear program. */
final class CoverBounds {
  /** After this many covers, one that improved the plan makes it worth taking new prices. */
  private static final int COVERS_AT_OLD_PRICES = 8;

  /** A bound on all covers, and the levels of the best one met. */
  record Result(double bound, Values levels, boolean finished) {}

  private final SearchState run;
  private final LevelBuyer buyer;
  private final Ladders ladders;
  private final Values tops;
  private final long deadline;

  /** The search breaks off after this much work, so that what it found can be put to use. */
  CoverBounds(SearchState run, LevelBuyer buyer, long allowance) {
    deadline = buyer.work() + allowance;
    this.run = run;
    this.buyer = buyer;
    ladders = run.ladders;
    tops = ladders.levels(new BitSet());
  }

  /**
   * With contracts still open, cost is bounded by a linear function of the levels. Finds its least
   * value, closely enough to tell it from the cutoff.
   *
   * @param known feasible levels, at which the function has the given value
   */
  Result linear(double[] worth, Values known, double value) {
    Values prices = Values.of(worth);
    double atTop = value + prices.dot(tops) - prices.dot(known);
    Least least = new Least(atTop, known, value);
    double saving = CoverSearch.run(ladders, ladders.savings(worth), least);
    return new Result(Math.min(least.value, atTop - saving), least.levels, buyer.work() < deadline);
  }

  /**
   * With all contracts chosen, cost is bounded by the cells' supply curves. Buys every cover that
   * they put below the cutoff.
   *
   * @return a bound on the covers not bought; below the cutoff only if the search broke off
   */
  double exhaustive(Choices choices, WeightedPrices market, Values bought) {
    List<SupplyCurve> curves = SupplyCurve.of(run, choices, market);
    double[][] savings = new double[curves.size()][];
    for (int cell = 0; cell < savings.length; cell++) {
      savings[cell] = new double[ladders.steps(cell)];
      double above = curves.get(cell).cost(ladders.level(cell, 0));
      for (int rung = 0; rung < savings[cell].length; rung++) {
        double below = curves.get(cell).cost(ladders.level(cell, rung + 1));
        savings[cell][rung] = above - below;
        above = below;
      }
    }
    double atTop = SupplyCurve.total(run.problem, choices, curves, tops);
    return atTop - CoverSearch.run(ladders, savings, new Every(atTop, choices, bought));
  }

  private boolean goOn(int swept) {
    buyer.swept(swept);
    return buyer.work() < deadline && !run.stopped();
  }

  private final class Least implements CoverSearch.Goal {
    private final double atTop;
    private Values levels;
    private double value;

    Least(double atTop, Values levels, double value) {
      this.atTop = atTop;
      this.levels = levels;
      this.value = value;
    }

    /** Below the cutoff the branch will be split anyway, so a rough bound will do. */
    @Override
    public double needed() {
      double cutoff = buyer.cutoff();
      double rough = Math.max(run.part(SearchState.PRECISION), (run.objective() - value) / 4);
      return atTop - (value >= cutoff ? cutoff : value - rough);
    }

    @Override
    public void found(BitSet uncovered, double saving) {
      levels = ladders.levels(uncovered);
      value = atTop - saving;
    }

    @Override
    public boolean proceed(int swept) {
      return goOn(swept);
    }
  }

  private final class Every implements CoverSearch.Goal {
    private final double atTop;
    private final Choices choices;
    private final Set<Values> bought = new HashSet<>();
    private final double before = run.objective();

    Every(double atTop, Choices choices, Values first) {
      this.atTop = atTop;
      this.choices = choices;
      bought.add(first);
    }

    @Override
    public double needed() {
      return atTop - buyer.cutoff();
    }

    @Override
    public void found(BitSet uncovered, double saving) {
      Values levels = ladders.levels(uncovered);
      if (bought.add(levels)) {
        buyer.buy(choices, levels);
      }
    }

    @Override
    public boolean proceed(int swept) {
      boolean stale =
          bought.size() > COVERS_AT_OLD_PRICES
              && run.objective() < before - run.part(SearchState.PRECISION);
      return goOn(swept) && !stale;
    }
  }
}
