package org.procura.planning.tangents;

import java.util.Arrays;
import org.procura.planning.rows.Expectations;
import org.procura.problem.PriceScenario;
import org.procura.problem.Problem;

/**
 * The few numbers through which a plan's bill depends on the scenario: each cell's flat supply, and
 * then the outlook's columns. A point is a value for each.
 */
final class Exposure {
  final int cells;
  final int size;

  /**
   * The cost of each scenario is its base, plus these times the point, plus its purchases' extra
   * price.
   */
  private final double[][] margins;

  private final double[] bases;
  private final double[] probabilities;
  private final Purchases purchases;
  private final Tangents tangents;

  Exposure(Problem problem, Expectations outlook, Purchases purchases) {
    this.purchases = purchases;
    cells = problem.cells().size();
    size = cells + outlook.columns().size();
    probabilities = problem.scenarios().priceProbabilities();
    bases = new double[probabilities.length];
    Arrays.setAll(bases, outlook::base);
    margins = new double[bases.length][size];

    for (int scenario = 0; scenario < bases.length; scenario++) {
      PriceScenario prices = problem.scenarios().prices().get(scenario);
      for (int place = 0; place < size; place++) {
        margins[scenario][place] =
            place < cells ? -prices.sell().get(place) : outlook.margin(scenario, place - cells);
      }
    }
    tangents = new Tangents(probabilities, cells, size);
  }

  /** The linear part of the expected cost. */
  double[] meanMargins() {
    double[] mean = new double[size];
    for (int scenario = 0; scenario < bases.length; scenario++) {
      for (int place = 0; place < size; place++) {
        mean[place] += probabilities[scenario] * margins[scenario][place];
      }
    }
    return mean;
  }

  /**
   * The least that any scenario can cost, and the most that its linear part can, between two
   * points.
   */
  double[] linearRange(double[] lowest, double[] highest) {
    double[] range = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
    for (int scenario = 0; scenario < bases.length; scenario++) {
      double low = bases[scenario];
      double high = bases[scenario];
      for (int place = 0; place < size; place++) {
        double margin = margins[scenario][place];
        low += Math.min(margin * lowest[place], margin * highest[place]);
        high += Math.max(margin * lowest[place], margin * highest[place]);
      }
      range[0] = Math.min(range[0], low);
      range[1] = Math.max(range[1], high);
    }
    return range;
  }

  /** The most that the purchases of any scenario can cost extra. */
  double mostExtra(Problem problem) {
    return purchases.most(problem);
  }

  /** Adds a multiple of the linear part of a cut's scenarios to a function. */
  void addLinear(double[] function, double factor, Cut cut) {
    for (int place = 0; place < cut.scenarios().length; place++) {
      double weight = factor * cut.weights()[place];
      double[] slopes = margins[cut.scenarios()[place]];
      for (int column = 0; column < size; column++) {
        function[column] += weight * slopes[column];
      }
      function[size] += weight * bases[cut.scenarios()[place]];
    }
  }

  /** The effort of one point, in a measure that is the same on every machine. */
  long work() {
    return (long) bases.length * size + purchases.steps();
  }

  /** The tangents at a point. They last until the next call. */
  Tangents at(double[] point) {
    tangents.reset(bases, margins);
    purchases.addTo(tangents, point);
    tangents.finish(point);
    return tangents;
  }
}
