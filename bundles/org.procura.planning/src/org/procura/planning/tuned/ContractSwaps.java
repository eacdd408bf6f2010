package org.procura.planning.tuned;

import java.util.ArrayList;
import java.util.List;
import org.procura.base.Values;
import org.procura.planning.tuned.cover.Ranking;
import org.procura.planning.tuned.merit.Choices;
import org.procura.planning.tuned.merit.MeritPlan;
import org.procura.planning.tuned.merit.SearchState;
import org.procura.planning.tuned.merit.SupplyCurve;
import org.procura.planning.tuned.merit.Valuation;
import org.procura.planning.tuned.merit.WeightedPrices;

/** Chooses contracts by local search on the supply curves, at fixed levels and market prices. */
final class ContractSwaps {
  /** Only this many of the most doubtful contracts on either side are tried in a swap. */
  private static final int CANDIDATES = 10;

  private static final int MOST_SWAPS = 20;
  private static final int NONE = -1;

  private final SearchState run;
  private final Choices given;
  private final WeightedPrices market;
  private final Values levels;

  ContractSwaps(SearchState run, WeightedPrices market, Values levels) {
    this.run = run;
    this.market = market;
    this.levels = levels;
    given = Choices.of(run.problem);
  }

  /** Signs the contract that gains most at the present prices, for as long as the cost falls. */
  Choices greedy() {
    Choices choices = given;
    double cost = cost(choices);
    while (!choices.complete()) {
      double[] gains = new Valuation(run.problem, worth(choices)).gains;
      Ranking ranking = new Ranking(gains);
      int best = ranking.next();
      while (!choices.open(best)) {
        best = ranking.next();
      }
      if (gains[best] <= 0) {
        break;
      }
      double signed = cost(choices.with(best, true));
      choices = choices.with(best, signed < cost);
      cost = Math.min(cost, signed);
    }
    return choices.completed(new double[choices.size()], 0);
  }

  /**
   * Signs, drops or swaps one contract at a time while that lowers the cost.
   *
   * @param gains what each contract seems to be worth, which picks those to try
   */
  Choices improve(Choices start, double[] gains) {
    Choices best = start;
    double least = cost(start);
    for (int swap = 0; swap < MOST_SWAPS && !run.stopped(); swap++) {
      Choices current = best;
      List<Integer> entering = candidates(current, gains, false);
      for (int out : candidates(current, gains, true)) {
        Choices fewer = out == NONE ? current : current.with(out, false);
        for (int in : entering) {
          Choices trial = in == NONE ? fewer : fewer.with(in, true);
          double cost = trial.room() < 0 ? least : cost(trial);
          if (cost < least) {
            least = cost;
            best = trial;
          }
        }
      }
      if (best == current) {
        break;
      }
    }
    return best;
  }

  /** The price of the last MWh in each cell. */
  double[] worth(Choices choices) {
    List<SupplyCurve> curves = SupplyCurve.of(run, choices, market);
    double[] worth = new double[curves.size()];
    for (int cell = 0; cell < worth.length; cell++) {
      worth[cell] = curves.get(cell).lastPrice(levels.get(cell));
    }
    return worth;
  }

  /** The plan that is cheapest at these market prices. */
  MeritPlan plan(Choices choices) {
    List<SupplyCurve> curves = SupplyCurve.of(run, choices, market);
    double[] purchase = new double[curves.size()];
    double[] sale = new double[curves.size()];
    for (int cell = 0; cell < purchase.length; cell++) {
      curves.get(cell).trade(levels.get(cell), purchase, sale, cell);
    }
    return run.dispatch.inAdvance(choices, levels, purchase, sale);
  }

  /** No contract at all, then the signed ones that gain least or the others that gain most. */
  private List<Integer> candidates(Choices choices, double[] gains, boolean signed) {
    double[] doubt = new double[gains.length];
    for (int contract = 0; contract < doubt.length; contract++) {
      doubt[contract] = signed ? -gains[contract] : gains[contract];
    }
    List<Integer> candidates = new ArrayList<>(List.of(NONE));
    Ranking ranking = new Ranking(doubt);
    while (ranking.hasNext() && candidates.size() <= CANDIDATES) {
      int contract = ranking.next();
      if (given.open(contract) && choices.signed(contract) == signed) {
        candidates.add(contract);
      }
    }
    return candidates;
  }

  private double cost(Choices choices) {
    return SupplyCurve.total(run.problem, choices, SupplyCurve.of(run, choices, market), levels);
  }
}
