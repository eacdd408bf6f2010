package org.procura.scenarios.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Some pairs kept from the product of two factors, and the kept pair nearest to each of the others.
 * The distance between pairs is the sum of the distances on the two sides, so the product's
 * scenarios are never formed.
 */
final class KeptPairs {
  /** A scenario of the product: one of the rows' factor with one of the columns'. */
  record Pair(int row, int column) {}

  private final ScenarioFactor rows;
  private final ScenarioFactor columns;
  private final List<Pair> kept = new ArrayList<>();
  private final double[][] distance;
  private final int[][] nearest;

  KeptPairs(ScenarioFactor rows, ScenarioFactor columns) {
    this.rows = rows;
    this.columns = columns;
    distance = new double[rows.size()][columns.size()];
    nearest = new int[rows.size()][columns.size()];
    Arrays.stream(distance).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
  }

  void keep(Pair pair) {
    double[] down = rows.distances(pair.row());
    double[] across = columns.distances(pair.column());
    int index = kept.size();
    for (int i = 0; i < down.length; i++) {
      double[] row = distance[i];
      for (int j = 0; j < across.length; j++) {
        if (down[i] + across[j] < row[j]) {
          row[j] = down[i] + across[j];
          nearest[i][j] = index;
        }
      }
    }
    kept.add(pair);
  }

  List<Pair> kept() {
    return kept;
  }

  /** The distance of each pair in a row from the nearest kept one. */
  double[] distances(int row) {
    return distance[row];
  }

  /** The position in {@link #kept} of the pair that stands in for this one. */
  int nearest(int row, int column) {
    return nearest[row][column];
  }

  /** The share of the Kantorovich distance that comes from one row. */
  double loss(int row) {
    double sum = 0;
    for (int j = 0; j < columns.size(); j++) {
      sum += columns.weight(j) * distance[row][j];
    }
    return rows.weight(row) * sum;
  }

  /** The Kantorovich distance between the whole product and the kept pairs. */
  double loss() {
    double sum = 0;
    for (int i = 0; i < rows.size(); i++) {
      sum += loss(i);
    }
    return sum;
  }

  /** The probability of each kept pair: that of all the pairs it stands in for. */
  double[] probabilities() {
    double[] probabilities = new double[kept.size()];
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j < columns.size(); j++) {
        probabilities[nearest[i][j]] += rows.weight(i) * columns.weight(j);
      }
    }
    return probabilities;
  }
}
