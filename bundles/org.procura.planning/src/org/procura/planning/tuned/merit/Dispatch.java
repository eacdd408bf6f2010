package org.procura.planning.tuned.merit;

import java.util.ArrayList;
import java.util.List;
import org.procura.base.Values;
import org.procura.planning.tuned.cover.Ranking;
import org.procura.problem.DemandScenario;

/**
 * Makes a plan from its contracts and its market trades, by taking the rest from the cheapest
 * sources. Every plan is made here, so none carries a solver's noise.
 */
public final class Dispatch {
  private static final double NOISE = 1e-7;
  private static final double GRID = 1e9;

  private final MeritProblem problem;
  private final Values peaks;
  private final int contracts;

  /** For each cell, the sources from the cheapest up: contracts first in number, then units. */
  private final int[][] order;

  Dispatch(MeritProblem problem, Values peaks) {
    this.problem = problem;
    this.peaks = peaks;
    contracts = problem.contracts().size();
    order = new int[peaks.size()][contracts + problem.units().size()];
    for (int cell = 0; cell < order.length; cell++) {
      double[] cheapness = new double[order[cell].length];
      for (int source = 0; source < cheapness.length; source++) {
        cheapness[source] = -price(source, cell);
      }
      Ranking ranking = new Ranking(cheapness);
      for (int place = 0; place < cheapness.length; place++) {
        order[cell][place] = ranking.next();
      }
    }
  }

  /** The contracts from the cheapest in this cell up. */
  public int[] contractsByPrice(int cell) {
    int[] sorted = new int[contracts];
    int count = 0;
    for (int source : order[cell]) {
      if (source < contracts) {
        sorted[count] = source;
        count++;
      }
    }
    return sorted;
  }

  /** The cheapest plan that reaches the levels with about these purchases and sales. */
  public MeritPlan inAdvance(Choices choices, Values levels, double[] purchase, double[] sale) {
    double[][] energy = minima(choices);
    double[] bought = new double[order.length];
    double[] sold = new double[order.length];
    for (int cell = 0; cell < order.length; cell++) {
      bought[cell] = clean(purchase[cell], peaks.get(cell));
      sold[cell] = Math.max(0, clean(sale[cell], Double.POSITIVE_INFINITY));
      sold[cell] -= Math.max(0, take(choices, energy, cell, sold[cell], contracts));
      double need = levels.get(cell) - bought[cell] + sold[cell];
      for (int source = 0; source < energy.length; source++) {
        if (price(source, cell) < 0) {
          energy[source][cell] = most(choices, source, cell);
        }
        need -= energy[source][cell];
      }
      double lacking = take(choices, energy, cell, need, 0);
      if (lacking > NOISE) {
        double kept = Math.min(sold[cell], lacking);
        sold[cell] -= kept;
        bought[cell] = Math.min(peaks.get(cell), bought[cell] + lacking - kept);
      }
    }
    return plan(choices, energy, bought, sold, false);
  }

  /** The cheapest two-stage plan whose contracts and production come closest to this supply. */
  public MeritPlan twoStage(Choices choices, double[] supply) {
    double[][] energy = minima(choices);
    double[] bought = new double[order.length];
    double[] sold = new double[order.length];
    for (int cell = 0; cell < order.length; cell++) {
      double need = supply[cell];
      for (double[] source : energy) {
        need -= source[cell];
      }
      double reached = supply[cell] - take(choices, energy, cell, need, 0);
      for (DemandScenario scenario : problem.scenarios().demand()) {
        double difference = scenario.demand().get(cell) - reached;
        bought[cell] += scenario.probability() * Math.max(0, difference);
        sold[cell] += scenario.probability() * Math.max(0, -difference);
      }
      bought[cell] = clean(bought[cell], Double.POSITIVE_INFINITY);
      sold[cell] = clean(sold[cell], Double.POSITIVE_INFINITY);
    }
    return plan(choices, energy, bought, sold, true);
  }

  private double[][] minima(Choices choices) {
    double[][] energy = new double[order[0].length][order.length];
    for (int contract = 0; contract < contracts; contract++) {
      if (choices.signed(contract)) {
        energy[contract] = problem.contracts().get(contract).min().toArray();
      }
    }
    return energy;
  }

  /**
   * Takes more from the sources numbered {@code first} and up, and returns what is still needed.
   */
  private double take(Choices choices, double[][] energy, int cell, double need, int first) {
    double left = need;
    for (int source : order[cell]) {
      if (source >= first && left > NOISE) {
        double before = energy[source][cell];
        energy[source][cell] = Math.max(before, clean(before + left, most(choices, source, cell)));
        left -= energy[source][cell] - before;
      }
    }
    return left;
  }

  /** Brings an amount between 0 and its most, onto either if it is near, else to nine decimals. */
  private static double clean(double amount, double most) {
    if (amount <= NOISE) {
      return 0;
    }
    return amount >= most - NOISE ? most : Math.rint(amount * GRID) / GRID;
  }

  private double price(int source, int cell) {
    return source < contracts
        ? problem.contracts().get(source).price().get(cell)
        : problem.units().get(source - contracts).cost().get(cell);
  }

  private double most(Choices choices, int source, int cell) {
    if (source >= contracts) {
      return problem.units().get(source - contracts).capacity().get(cell);
    }
    return choices.signed(source) ? problem.contracts().get(source).max().get(cell) : 0;
  }

  private MeritPlan plan(
      Choices choices, double[][] energy, double[] bought, double[] sold, boolean twoStage) {
    List<Values> sources = new ArrayList<>();
    for (double[] source : energy) {
      sources.add(Values.of(source));
    }
    return new MeritPlan(
        choices.signatures(),
        sources.subList(0, contracts),
        sources.subList(contracts, sources.size()),
        Values.of(bought),
        Values.of(sold),
        twoStage);
  }
}
