package org.procura.problem.steps;

import java.util.Arrays;
import org.procura.base.Values;

/**
 * One scenario, cell by cell and step by step. It is made when needed, for one thread, and not
 * kept.
 */
public final class Year {
  private final Site site;
  private final Steps[] cells;

  /** Spreads the demand, buy price and sell price of each cell over the steps of a shape. */
  public Year(Site site, Values demand, Values buy, Values sell, YearShape shape) {
    this.site = site;
    cells = new Steps[site.cells()];
    for (int cell = 0; cell < cells.length; cell++) {
      cells[cell] = site.steps(cell, demand.get(cell), buy.get(cell), sell.get(cell), shape);
    }
  }

  public int cells() {
    return cells.length;
  }

  public Steps cell(int cell) {
    return cells[cell];
  }

  /** For each cell, the mean spot price over the hours of its period. */
  public double[] periodPrices() {
    double[] values = new double[cells.length];
    double[] hours = new double[cells.length];
    for (int cell = 0; cell < cells.length; cell++) {
      values[site.period(cell)] += cells[cell].hours() * cells[cell].meanPrice();
      hours[site.period(cell)] += cells[cell].hours();
    }
    double[] prices = new double[cells.length];
    Arrays.setAll(prices, cell -> values[site.period(cell)] / hours[site.period(cell)]);
    return prices;
  }
}
