package org.procura.planning.tangents;

import java.util.Arrays;
import java.util.List;
import org.procura.base.Vectors;
import org.procura.problem.ledger.Tail;

/**
 * Linear functions of a point that nowhere exceed the extra price of buying, and meet it at one
 * point: for each scenario, and for each cell's mean.
 */
final class Tangents {
  /** Each function's slopes, and last its constant. */
  final double[][] ofCell;

  final double[] probabilities;

  /** Each scenario's true cost at the point. */
  final double[] costs;

  private final Purchases purchases;
  private final List<CellTangents> parts;
  private final double[][] room;
  private Tail tail;

  Tangents(Purchases purchases) {
    this.purchases = purchases;
    probabilities = purchases.probabilities;
    parts = purchases.open.stream().map(StepPurchases::blank).toList();
    room = purchases.room(purchases.open);
    ofCell = new double[purchases.cells][purchases.size + 1];
    costs = new double[probabilities.length];
  }

  static double value(double[] function, double[] point) {
    return function[point.length] + Vectors.dot(point, function);
  }

  /** Each scenario's part in the mean of a tail. */
  static double[] parts(double[] costs, double[] probabilities, Tail tail, double beta) {
    double[] parts = new double[costs.length];
    double level = tail.valueAtRisk();
    double room = 1;
    for (boolean atLevel : new boolean[] {false, true}) {
      for (int scenario = 0; scenario < costs.length; scenario++) {
        if (atLevel ? costs[scenario] == level : costs[scenario] > level) {
          parts[scenario] = Math.min(room, probabilities[scenario] / (1 - beta));
          room -= parts[scenario];
        }
      }
    }
    return parts;
  }

  double expectedCost() {
    return Vectors.dot(costs, probabilities);
  }

  Tail tail(double beta) {
    if (tail == null) {
      tail = Tail.of(costs, probabilities, beta);
    }
    return tail;
  }

  /** Becomes the tangents at a point. */
  void touch(double[] point) {
    for (int cell = 0; cell < ofCell.length; cell++) {
      Arrays.fill(ofCell[cell], 0);
      ofCell[cell][point.length] = purchases.knownByCell[cell];
    }
    for (int place = 0; place < parts.size(); place++) {
      CellTangents part = parts.get(place);
      purchases.open.get(place).touch(part, point, room);
      part.addMean(ofCell[part.cell], purchases.open.get(place).chances);
    }
  }

  /** Sets the costs to what they are without purchases, plus the tangents' values at a point. */
  void setCosts(double[] linear, double[] point) {
    tail = null;
    System.arraycopy(linear, 0, costs, 0, costs.length);
    Vectors.addTo(costs, 1, purchases.knownByScenario);
    parts.forEach(part -> part.addValues(costs, point, room[0]));
  }

  /** The mean of the scenarios' tangents under the weights of a tail. */
  double[] mean(double[] weights) {
    double[] function = new double[purchases.size + 1];
    function[purchases.size] = Vectors.dot(purchases.knownByScenario, weights);
    int[] ranks = new int[weights.length];
    parts.forEach(part -> part.addTail(function, weights, ranks, room[0]));
    return function;
  }
}
