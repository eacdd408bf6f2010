package org.procura.problem.ledger;

import java.util.Arrays;
import java.util.Optional;
import org.procura.base.Values;
import org.procura.base.Vectors;
import org.procura.problem.Problem;
import org.procura.problem.source.SourceTerms;
import org.procura.problem.steps.Flow;

/**
 * What some decisions of one source cost as its prices move. No other line of a bill moves with
 * them, so a plan need not be billed again.
 */
public final class SourceCosts {
  private final Problem problem;
  private final SourceTerms source;

  /** The decision that holds in each cell. */
  private final Values sizes;

  /** In each price scenario: the cost as quoted, and its rise with the prices if that is steady. */
  private final Values quoted;

  private final Optional<Values> rise;

  private SourceCosts(
      Problem problem, SourceTerms source, Values sizes, Values quoted, Optional<Values> rise) {
    this.problem = problem;
    this.source = source;
    this.sizes = sizes;
    this.quoted = quoted;
    this.rise = rise;
  }

  /** Bills the decisions in each of the problem's scenarios. */
  public static SourceCosts of(Problem problem, SourceTerms source, Values decisions) {
    return billed(
        problem,
        source,
        Values.generate(
            problem.cells().size(), cell -> decisions.get(source.sizes().decision(cell))));
  }

  /** Those of a multiple of the decisions. */
  public SourceCosts times(double factor) {
    return new SourceCosts(
        problem,
        source,
        sizes.times(factor),
        quoted.times(factor),
        rise.map(steady -> steady.times(factor)));
  }

  /** In each price scenario, with this much added to every price. Fixed costs are left out. */
  public double[] at(double change) {
    if (rise.isEmpty() && change != 0) {
      return billed(problem, source.with(source.tariff().plus(change)), sizes).at(0);
    }
    double[] costs = quoted.toArray();
    rise.ifPresent(steady -> steady.addTo(costs, change));
    return costs;
  }

  public double expected(double change) {
    return Vectors.dot(at(change), problem.scenarios().priceProbabilities());
  }

  /**
   * What one more of money for each MWh costs on average: the MWh paid for, negative for a sale.
   */
  public double energy() {
    return expected(1) - expected(0);
  }

  private static SourceCosts billed(Problem problem, SourceTerms source, Values sizes) {
    Optional<Values> weights = source.tariff().risePerMwh().map(sizes::times);
    double[] costs = new double[problem.scenarios().prices().size()];
    double[] rises = new double[costs.length];
    if (source.isCertain()) {
      Values amounts = source.delivery().amounts();
      Arrays.fill(costs, sizes.dot(source.tariff().fixedPrices().orElseThrow().times(amounts)));
      Arrays.fill(rises, weights.map(amounts::dot).orElse(0.0));
    } else {
      double[] each = sizes.toArray();
      double[] paid = weights.map(Values::toArray).orElse(new double[0]);
      for (int scenario = 0; scenario < costs.length; scenario++) {
        SourceTerms.Unit unit = source.unit(problem.year(scenario));
        costs[scenario] = Vectors.dot(each, unit.cost());
        rises[scenario] = energy(paid, unit.flows());
      }
    }
    return new SourceCosts(
        problem, source, sizes, Values.of(costs), weights.map(any -> Values.of(rises)));
  }

  private static double energy(double[] weights, Flow[] flows) {
    double sum = 0;
    for (int cell = 0; cell < weights.length; cell++) {
      sum += weights[cell] * flows[cell].energy();
    }
    return sum;
  }
}
