package org.procura.planning.tangents;

import java.util.Arrays;
import org.procura.problem.ledger.Tail;

/**
 * Linear functions of a point that nowhere exceed the true costs, and meet them at one point: for
 * each scenario its whole cost, and for each cell the expected extra price of its purchases.
 */
final class Tangents {
  /** Each function's slopes, and last its constant. */
  final double[][] ofScenario;

  final double[][] ofCell;
  final double[] probabilities;

  /** Each scenario's true cost at the point. */
  final double[] costs;

  private Tail tail;

  Tangents(double[] probabilities, int cells, int size) {
    this.probabilities = probabilities;
    ofScenario = new double[probabilities.length][size + 1];
    ofCell = new double[cells][size + 1];
    costs = new double[probabilities.length];
  }

  static double value(double[] function, double[] point) {
    double value = function[point.length];
    for (int place = 0; place < point.length; place++) {
      value += function[place] * point[place];
    }
    return value;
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
    double mean = 0;
    for (int scenario = 0; scenario < costs.length; scenario++) {
      mean += probabilities[scenario] * costs[scenario];
    }
    return mean;
  }

  Tail tail(double beta) {
    if (tail == null) {
      tail = Tail.of(costs, probabilities, beta);
    }
    return tail;
  }

  void reset(double[] bases, double[][] margins) {
    for (int scenario = 0; scenario < bases.length; scenario++) {
      System.arraycopy(margins[scenario], 0, ofScenario[scenario], 0, margins[scenario].length);
      ofScenario[scenario][margins[scenario].length] = bases[scenario];
    }
    for (double[] function : ofCell) {
      Arrays.fill(function, 0);
    }
  }

  void finish(double[] point) {
    tail = null;
    for (int scenario = 0; scenario < costs.length; scenario++) {
      costs[scenario] = value(ofScenario[scenario], point);
    }
  }
}
