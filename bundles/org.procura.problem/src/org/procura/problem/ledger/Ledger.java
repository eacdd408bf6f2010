package org.procura.problem.ledger;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.procura.base.Parallel;
import org.procura.base.Values;
import org.procura.problem.Plan;
import org.procura.problem.PriceScenario;
import org.procura.problem.Problem;
import org.procura.problem.Scenarios;
import org.procura.problem.source.SourceTerms;
import org.procura.problem.steps.Balance;
import org.procura.problem.steps.Flow;
import org.procura.problem.steps.Steps;
import org.procura.problem.steps.Thresholds;
import org.procura.problem.steps.Year;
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

  /** The sources in use whose energy or cost depends on the year. */
  private final int[] varying;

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
            .toArray();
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
    Scenarios scenarios = problem.known().over(given);
    double[] costs = new double[scenarios.prices().size()];
    double[][] byPeriod = certainByPeriod(costs.length);
    Bill bill = new Bill(problem).add(certain);
    boolean many =
        costs.length
            >= MANY * scenarios.prices().stream().map(PriceScenario::shape).distinct().count();
    Parallel.chunks(
            costs.length,
            (from, to) -> {
              Bill part = new Bill(problem);
              Balance balance = new Balance(varying.length);
              for (int index = from; index < to; index++) {
                Values demand = scenarios.demand().get(index).demand();
                PriceScenario prices = scenarios.prices().get(index);
                double[] cells =
                    bookYear(
                        problem.year(demand, prices),
                        prices.probability(),
                        part,
                        balance,
                        many
                            ? thresholds.computeIfAbsent(
                                prices.shape(), any -> new Thresholds[supply.size()])
                            : null);
                costs[index] = certainCost;
                for (int cell = 0; cell < cells.length; cell++) {
                  double cost = cells[cell];
                  if (!plan.twoStage()) {
                    cost +=
                        bookTrades(prices, cell, part)
                            + bookSurcharge(demand, prices, cell, balancingMultiple, part);
                  }
                  costs[index] += cost;
                  byPeriod[problem.site().period(cell)][index] += cost;
                }
              }
              return part;
            })
        .forEach(bill::add);
    return new Account(bill, costs, byPeriod);
  }

  /**
   * A fixed cost falls in the first period in which its source delivers, or else in the horizon's
   * first.
   */
  private double[][] certainByPeriod(int scenarios) {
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
    return Arrays.stream(sums)
        .mapToObj(sum -> Values.filled(scenarios, sum).toArray())
        .toArray(double[][]::new);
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
    for (int index : varying) {
      if (problem.sources().get(index).isCharge()) {
        Arrays.setAll(
            bill.source(index).cost, problem.dueInAdvance(problem.sources().get(index))::get);
      }
    }
    return bill.charges();
  }

  private double bookTrades(PriceScenario prices, int cell, Bill bill) {
    Plan.Trades trades = plan.trades().orElseThrow();
    double bought = trades.purchase().get(cell);
    double sold = trades.sale().get(cell);
    double weight = prices.probability();
    return book(bill.purchase(), cell, weight, bought, (prices.buy().get(cell) + fee) * bought)
        + book(bill.sale(), cell, weight, sold, -prices.sell().get(cell) * sold);
  }

  private double bookSurcharge(
      Values demand, PriceScenario prices, int cell, double multiple, Bill bill) {
    double lacking = Math.max(0, demand.get(cell) - supply.get(cell));
    return book(
        bill.purchase(),
        cell,
        prices.probability(),
        0,
        (multiple - 1) * Math.abs(prices.buy().get(cell)) * lacking);
  }

  /**
   * Returns the cost of each cell.
   *
   * @param shared null for a shape that too few scenarios have
   */
  private double[] bookYear(
      Year year, double weight, Bill bill, Balance balance, Thresholds[] shared) {
    SourceTerms.Unit[] units = new SourceTerms.Unit[varying.length];
    Arrays.setAll(units, place -> problem.sources().get(varying[place]).unit(year));
    double[] costs = new double[year.cells()];
    for (int cell = 0; cell < costs.length; cell++) {
      Steps steps = year.cell(cell);
      balance.start(steps, supply.get(cell));
      costs[cell] = bookSources(cell, units, weight, bill, balance);
      Balance.Amount net = balance.net();
      Balance.Amount bought = shared == null ? balance.lacking() : balance.lacking(shared, cell);
      double sold = bought.energy() - net.energy();
      bill.offtakeLine().energy[cell] += weight * steps.offtake().energy();
      costs[cell] +=
          book(
                  bill.purchase(),
                  cell,
                  weight,
                  bought.energy(),
                  bought.value() + fee * bought.energy())
              + book(
                  bill.sale(),
                  cell,
                  weight,
                  sold,
                  net.value() - bought.value() + steps.discount() * sold);
    }
    return costs;
  }

  private double bookSources(
      int cell, SourceTerms.Unit[] units, double weight, Bill bill, Balance balance) {
    double total = 0;
    for (int place = 0; place < varying.length; place++) {
      int index = varying[place];
      double size = decision(index, cell);
      Flow flow = units[place].flows()[cell].times(size);
      total +=
          book(bill.source(index), cell, weight, flow.energy(), size * units[place].cost()[cell]);
      bill.source(index).hedge[cell] += weight * size * units[place].hedge()[cell];
      if (problem.sources().get(index).delivery().isPhysical()) {
        balance.supply(flow);
      }
    }
    return total;
  }

  private double decision(int source, int cell) {
    return plan.decisions().get(source).get(problem.sources().get(source).sizes().decision(cell));
  }

  private static double book(Bill.Line line, int cell, double weight, double energy, double cost) {
    line.energy[cell] += weight * energy;
    line.cost[cell] += weight * cost;
    return cost;
  }
}
