package org.procura.planning.tuned.merit;

import java.util.ArrayList;
import java.util.List;
import org.procura.base.Values;
import org.procura.planning.tuned.cover.Ranking;

/**
 * The least cost of reaching a level in one cell, with the contracts chosen and the market at
 * weighted prices. Production that pays when sold counts as sold, and is bought back as needed.
 */
public final class SupplyCurve {
  private final double[] prices;
  private final double[] amounts;
  private final int[] order;

  private final boolean[] sells;
  private double forced;
  private double forcedCost;

  public SupplyCurve(
      MeritProblem problem, Choices choices, WeightedPrices market, int cell, double peak) {
    int firstUnit = choices.size();
    prices = new double[firstUnit + problem.units().size() + 1];
    amounts = new double[prices.length];
    sells = new boolean[prices.length];
    double sellPrice = market.sell()[cell];
    for (int index = 0; index < firstUnit; index++) {
      if (choices.signed(index)) {
        MeritContract contract = problem.contracts().get(index);
        prices[index] = contract.price().get(cell);
        amounts[index] = contract.max().get(cell) - contract.min().get(cell);
        forced += contract.min().get(cell);
        forcedCost += prices[index] * contract.min().get(cell);
      }
    }
    for (int index = firstUnit; index < prices.length - 1; index++) {
      MeritUnit unit = problem.units().get(index - firstUnit);
      double cost = unit.cost().get(cell);
      sells[index] = cost < sellPrice;
      prices[index] = Math.max(cost, sellPrice);
      amounts[index] = unit.capacity().get(cell);
      forcedCost += (cost - prices[index]) * amounts[index];
    }
    prices[prices.length - 1] = market.buy()[cell];
    amounts[prices.length - 1] = peak;
    order = cheapestFirst();
  }

  /** The curve of each cell. */
  public static List<SupplyCurve> of(SearchState run, Choices choices, WeightedPrices market) {
    List<SupplyCurve> curves = new ArrayList<>();
    for (int cell = 0; cell < run.ladders.cells(); cell++) {
      curves.add(
          new SupplyCurve(run.problem, choices, market, cell, run.ladders.peaks().get(cell)));
    }
    return curves;
  }

  /** The cost of all cells at their levels, with the contracts' fixed costs. */
  public static double total(
      MeritProblem problem, Choices choices, List<SupplyCurve> curves, Values levels) {
    double total = 0;
    for (int contract = 0; contract < choices.size(); contract++) {
      total += choices.signed(contract) ? problem.contracts().get(contract).fixedCost() : 0;
    }
    for (int cell = 0; cell < curves.size(); cell++) {
      total += curves.get(cell).cost(levels.get(cell));
    }
    return total;
  }

  public double cost(double level) {
    double cost = forcedCost;
    double need = level - forced;
    for (int offer : order) {
      double taken = taken(offer, need);
      cost += prices[offer] * taken;
      need -= taken;
    }
    return cost;
  }

  /** The price of the last MWh up to this level, or 0 if the cell has energy to spare. */
  public double lastPrice(double level) {
    double price = 0;
    double need = level - forced;
    for (int offer : order) {
      price = need > 0 ? Math.max(0, prices[offer]) : price;
      need -= taken(offer, need);
    }
    return price;
  }

  /** What is bought on the market at this level, less what is sold. Both may happen at once. */
  public void trade(double level, double[] purchase, double[] sale, int cell) {
    double need = level - forced;
    for (int offer : order) {
      double taken = taken(offer, need);
      purchase[cell] += offer == prices.length - 1 ? taken : 0;
      sale[cell] += sells[offer] ? amounts[offer] - taken : 0;
      need -= taken;
    }
  }

  private double taken(int offer, double need) {
    return prices[offer] < 0 ? amounts[offer] : Math.max(0, Math.min(need, amounts[offer]));
  }

  private int[] cheapestFirst() {
    double[] cheapness = new double[prices.length];
    int count = 0;
    for (int offer = 0; offer < prices.length; offer++) {
      cheapness[offer] = amounts[offer] > 0 ? -prices[offer] : Double.NEGATIVE_INFINITY;
      count += amounts[offer] > 0 ? 1 : 0;
    }
    int[] sorted = new int[count];
    Ranking ranking = new Ranking(cheapness);
    for (int place = 0; place < count; place++) {
      sorted[place] = ranking.next();
    }
    return sorted;
  }
}
