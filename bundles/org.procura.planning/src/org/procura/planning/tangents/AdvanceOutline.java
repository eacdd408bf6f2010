package org.procura.planning.tangents;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.procura.base.Values;
import org.procura.base.Vectors;
import org.procura.planning.rows.Decisions;
import org.procura.planning.rows.Expectations;
import org.procura.planning.rows.LimitRow;
import org.procura.planning.rows.Program;
import org.procura.planning.search.Scale;
import org.procura.problem.PriceScenario;
import org.procura.problem.Problem;
import org.procura.problem.Question;
import org.procura.problem.ledger.Tail;
import org.procura.problem.source.Delivery;
import org.procura.solver.program.Sum;

/** The outline of buying in advance for the demand scenarios that one plan covers. */
final class AdvanceOutline implements Outline {
  private final Problem problem;
  private final Program program;
  private final Decisions decisions;

  /** Each cell's purchase, and then each cell's sale. */
  private final Program.Amount[] trades;

  /** What a MWh of each costs in each price scenario. */
  private final double[][] prices;

  private final double[] probabilities;
  private final Program.Amount badYear;

  /** Takes the supply that each cell needs. */
  AdvanceOutline(Question question, Expectations outlook, Values needed) {
    problem = question.problem();
    program = new Program(Scale.of(problem.scenarios()));
    decisions = new Decisions(program, question, true);
    LimitRow.of(problem, decisions, outlook, program.scale()).forEach(rule -> rule.state(program));
    trades = new Program.Amount[2 * needed.size()];
    Values peaks = problem.scenarios().peaks();
    for (int cell = 0; cell < needed.size(); cell++) {
      trade(cell, needed.get(cell), peaks.get(cell));
    }
    probabilities = problem.scenarios().priceProbabilities();
    prices = problem.scenarios().prices().stream().map(this::prices).toArray(double[][]::new);
    double reach = program.scale().money();
    for (int trade = 0; trade < trades.length; trade++) {
      int place = trade;
      reach +=
          program.highest(trades[trade].sum())
              * Stream.of(prices).mapToDouble(each -> Math.abs(each[place])).max().orElseThrow();
    }
    badYear = program.money("cvar", -reach, reach);
    Sum mean = cost(probabilities);
    program.atLeastZero("tail", badYear.sum().add(-1, mean), program.scale().money());
    double lambda = problem.risk().lambda();
    program.minimise(decisions.certainCost().add(lambda, mean).add(1 - lambda, badYear.sum()));
  }

  @Override
  public Program program() {
    return program;
  }

  @Override
  public Decisions decisions() {
    return decisions;
  }

  @Override
  public void refine(double[] values, double tolerance) {
    double[] costs = new double[prices.length];
    for (int trade = 0; trade < trades.length; trade++) {
      double energy = trades[trade].at(values);
      for (int scenario = 0; energy != 0 && scenario < costs.length; scenario++) {
        costs[scenario] += energy * prices[scenario][trade];
      }
    }
    double beta = problem.risk().beta();
    Tail tail = Tail.of(costs, probabilities, beta);
    if ((1 - problem.risk().lambda()) * (tail.mean() - badYear.at(values)) > tolerance) {
      program.atLeastZero(
          "tangent",
          badYear.sum().add(-1, cost(Tangents.parts(costs, probabilities, tail, beta))),
          program.scale().money());
    }
  }

  private void trade(int cell, double needed, double peak) {
    Sum produced = decisions.certainEnergy(cell, route -> route == Delivery.Route.OWN);
    Program.Amount purchase = program.energy(Program.name("y", cell), 0, peak);
    Program.Amount sale = program.energy(Program.name("w", cell), 0, program.highest(produced));
    trades[cell] = purchase;
    trades[trades.length / 2 + cell] = sale;
    double unit = program.scale().energy();
    program.atLeastZero(Program.name("sale", cell), produced.add(-1, sale.sum()), unit);
    Sum supply =
        decisions.certainEnergy(cell, route -> true).add(1, purchase.sum()).add(-1, sale.sum());
    program.atLeastZero(Program.name("supply", cell), supply.plus(-needed), unit);
  }

  private double[] prices(PriceScenario scenario) {
    return DoubleStream.concat(
            scenario.buy().stream().map(price -> price + problem.rules().marketFee()),
            scenario.sell().stream().map(price -> -price))
        .toArray();
  }

  private Sum cost(double[] weights) {
    double[] mean = new double[trades.length];
    for (int scenario = 0; scenario < weights.length; scenario++) {
      Vectors.addTo(mean, weights[scenario], prices[scenario]);
    }
    Sum cost = new Sum();
    for (int trade = 0; trade < mean.length; trade++) {
      cost.add(mean[trade], trades[trade].sum());
    }
    return cost;
  }
}
