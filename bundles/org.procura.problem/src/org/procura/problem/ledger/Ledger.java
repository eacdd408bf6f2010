package org.procura.problem.ledger;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.procura.base.Parallel;
import org.procura.base.Values;
import org.procura.base.Vectors;
import org.procura.problem.Plan;
import org.procura.problem.PriceScenario;
import org.procura.problem.Problem;
import org.procura.problem.Scenarios;
import org.procura.problem.source.SourceTerms;
import org.procura.problem.steps.Site;
import org.procura.problem.steps.Thresholds;
import org.procura.problem.steps.YearShape;

/**
 * Works out what one plan costs in any year, step by step. Statistics, fresh draws, back-tests and
 * reports all read it. Any thread may use it.
 */
public final class Ledger {
  /**
   * The bill over some scenarios, and the cost in each.
   *
   * @param byPeriod for each period, its part of the cost in each scenario; empty until the plan is
   *     settled
   */
  public record Account(Bill expected, double[] costs, double[][] byPeriod) {}

  /** From so many scenarios for each shape on, sorting its steps once is less work. */
  private static final int MANY = 64;

  private final Problem problem;
  private final Plan plan;
  private final double fee;

  private final Bill certain;

  private final double certainCost;
  private final Values supply;

  private final List<StepBooks.Used> varying;

  private final Map<YearShape, Thresholds[]> thresholds = new ConcurrentHashMap<>();

  public Ledger(Problem problem, Plan plan) {
    this.problem = problem;
    this.plan = plan;
    fee = problem.rules().marketFee();
    supply = plan.supply(problem);
    certain = new Bill(problem);
    for (int index = 0; index < problem.sources().size(); index++) {
      bookCertain(index);
    }
    certainCost = certain.total();
    varying =
        IntStream.range(0, problem.sources().size())
            .filter(
                index ->
                    !problem.sources().get(index).isCertain()
                        && plan.decisions().get(index).sum() != 0)
            .mapToObj(
                index ->
                    new StepBooks.Used(
                        index,
                        problem.sources().get(index),
                        Values.generate(supply.size(), cell -> decision(index, cell))))
            .toList();
  }

  /** The part of the bill that no scenario changes. */
  public double certainCost() {
    return certainCost;
  }

  /**
   * The bill as the plan's model counts it: in each price scenario for a plan made in advance, and
   * in each joint scenario for a two-stage plan.
   */
  public Account planned(Scenarios scenarios) {
    if (plan.twoStage()) {
      return settled(scenarios, 1);
    }
    Bill bill = new Bill(problem).add(certain);
    double charges = bookChargesInAdvance(bill);
    double[] costs = new double[scenarios.prices().size()];
    for (int index = 0; index < costs.length; index++) {
      PriceScenario prices = scenarios.prices().get(index);
      double trades = 0;
      for (int cell = 0; cell < supply.size(); cell++) {
        trades += bookTrades(prices, cell, bill);
      }
      costs[index] = certainCost + charges + trades;
    }
    Values offtake = scenarios.meanOfftake();
    Plan.Trades trades = plan.trades().orElseThrow();
    for (int cell = 0; cell < offtake.size(); cell++) {
      // Summing the same volume over probabilities would blur it.
      bill.purchase().energy[cell] = trades.purchase().get(cell);
      bill.sale().energy[cell] = trades.sale().get(cell);
      bill.offtakeLine().energy[cell] = offtake.get(cell);
    }
    return new Account(bill, costs, new double[0][]);
  }

  /**
   * The whole bill in joint scenarios, once every step's difference has been traded. Known cells
   * count as they are known.
   *
   * @param balancingMultiple what a plan made in advance pays where a cell falls short, as a
   *     multiple of the buy price. The surcharge stays one at a negative price.
   */
  public Account settled(Scenarios given, double balancingMultiple) {
    Scenarios scenarios = given == problem.scenarios() ? given : problem.known().over(given);
    return withCertain(uncertain(scenarios, balancingMultiple));
  }

  /**
   * As {@link #planned(Scenarios)} in the problem's own scenarios, with what earlier bills have
   * left.
   */
  Account planned(StepBills earlier) {
    Scenarios own = problem.scenarios();
    return plan.twoStage()
        ? withCertain(earlier.of(supply, varying, () -> uncertain(own, 1)))
        : planned(own);
  }

  /** Leaves the part as it is. */
  private Account withCertain(Account part) {
    double[] periods = certainByPeriod();
    double[][] byPeriod = new double[part.byPeriod().length][];
    Arrays.setAll(byPeriod, period -> plus(part.byPeriod()[period], periods[period]));
    return new Account(
        new Bill(problem).add(certain).add(part.expected()),
        plus(part.costs(), certainCost),
        byPeriod);
  }

  private static double[] plus(double[] costs, double amount) {
    double[] sums = new double[costs.length];
    Arrays.fill(sums, amount);
    Vectors.addTo(sums, 1, costs);
    return sums;
  }

  /** All of a settled bill that a scenario may change. */
  private Account uncertain(Scenarios scenarios, double balancingMultiple) {
    double[] costs = new double[scenarios.prices().size()];
    double[][] byPeriod = new double[problem.site().periods()][costs.length];
    Bill bill = new Bill(problem);
    boolean many = costs.length >= MANY * scenarios.shapes();
    Parallel.chunks(
            costs.length,
            (from, to) -> {
              Bill part = new Bill(problem);
              StepBooks books = new StepBooks(varying, supply, fee, part);
              double[] cells = new double[supply.size()];
              for (int index = from; index < to; index++) {
                Values demand = scenarios.demand().get(index).demand();
                PriceScenario prices = scenarios.prices().get(index);
                bookSteps(demand, prices, many, books, cells);
                if (!plan.twoStage()) {
                  bookInAdvance(demand, prices, balancingMultiple, part, cells);
                }
                costs[index] = sum(cells, index, byPeriod);
              }
              return part;
            })
        .forEach(bill::add);
    return new Account(bill, costs, byPeriod);
  }

  /** Sets the cost of each cell. */
  private void bookSteps(
      Values demand, PriceScenario prices, boolean many, StepBooks books, double[] cells) {
    books.turnTo(problem.year(demand, prices));
    Thresholds[] shared =
        many ? thresholds.computeIfAbsent(prices.shape(), any -> books.thresholds()) : null;
    double weight = prices.probability();
    for (int cell = 0; cell < cells.length; cell++) {
      cells[cell] =
          books.bookSources(cell, weight)
              + books.bookMarket(cell, weight, many ? shared[cell] : null);
    }
  }

  /** Adds to the cost of each cell. */
  private void bookInAdvance(
      Values demand, PriceScenario prices, double multiple, Bill bill, double[] cells) {
    for (int cell = 0; cell < cells.length; cell++) {
      double lacking = Math.max(0, demand.get(cell) - supply.get(cell));
      double surcharge = (multiple - 1) * Math.abs(prices.buy().get(cell)) * lacking;
      cells[cell] +=
          bookTrades(prices, cell, bill)
              + bill.purchase().book(cell, prices.probability(), 0, surcharge);
    }
  }

  /** Adds the cells of a scenario to its periods, and returns their sum. */
  private double sum(double[] cells, int scenario, double[][] byPeriod) {
    Site site = problem.site();
    double sum = 0;
    for (int cell = 0; cell < cells.length; cell++) {
      sum += cells[cell];
      byPeriod[site.period(cell)][scenario] += cells[cell];
    }
    return sum;
  }

  /**
   * A fixed cost falls in the first period in which its source delivers, or else in the horizon's
   * first.
   */
  private double[] certainByPeriod() {
    double[] sums = new double[problem.site().periods()];
    for (int index = 0; index < problem.sources().size(); index++) {
      Bill.Line line = certain.source(index);
      int first = -1;
      for (int cell = 0; cell < line.cost.length; cell++) {
        sums[problem.site().period(cell)] += line.cost[cell];
        first =
            first < 0
                    && problem.sources().get(index).delivery().amounts().get(cell)
                            * decision(index, cell)
                        != 0
                ? cell
                : first;
      }
      sums[problem.site().period(Math.max(0, first))] += line.fixedCost;
    }
    return sums;
  }

  private void bookCertain(int index) {
    SourceTerms source = problem.sources().get(index);
    Bill.Line line = certain.source(index);
    line.fixedCost = plan.signed().get(index) ? source.fixedCost() : 0;
    if (source.isCertain()) {
      Values prices = source.tariff().fixedPrices().orElseThrow();
      for (int cell = 0; cell < prices.size(); cell++) {
        line.energy[cell] = source.delivery().amounts().get(cell) * decision(index, cell);
        line.hedge[cell] = line.energy[cell];
        line.cost[cell] = line.energy[cell] * prices.get(cell);
      }
    }
  }

  private double bookChargesInAdvance(Bill bill) {
    for (StepBooks.Used used : varying) {
      if (used.source().isCharge()) {
        Arrays.setAll(bill.source(used.index()).cost, problem.dueInAdvance(used.source())::get);
      }
    }
    return bill.charges();
  }

  private double bookTrades(PriceScenario prices, int cell, Bill bill) {
    Plan.Trades trades = plan.trades().orElseThrow();
    double bought = trades.purchase().get(cell);
    double sold = trades.sale().get(cell);
    double weight = prices.probability();
    return bill.purchase().book(cell, weight, bought, (prices.buy().get(cell) + fee) * bought)
        + bill.sale().book(cell, weight, sold, -prices.sell().get(cell) * sold);
  }

  private double decision(int source, int cell) {
    return plan.decisions().get(source).get(problem.sources().get(source).sizes().decision(cell));
  }
}
