package org.procura.scenarios.reduce;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One side of a product of scenarios. The distance between two of them is the sum of Euclidean
 * distances in its parts, demand and prices, each in units of its own spread so that both count
 * alike.
 */
final class ScenarioFactor {
  /** The side that a joint set lacks. */
  static final ScenarioFactor SINGLE = new ScenarioFactor(new double[] {1}, List.of());

  private final double[] weights;
  private final List<double[][]> parts;

  /** Each part is by scenario and then by coordinate. */
  ScenarioFactor(double[] probabilities, List<double[][]> parts) {
    double total = Arrays.stream(probabilities).sum();
    weights = Arrays.stream(probabilities).map(probability -> probability / total).toArray();
    this.parts = parts.stream().map(this::scaled).toList();
  }

  int size() {
    return weights.length;
  }

  double weight(int scenario) {
    return weights[scenario];
  }

  double distance(int one, int other) {
    double distance = 0;
    for (double[][] part : parts) {
      distance += Math.sqrt(squaredDistance(part[one], part[other]));
    }
    return distance;
  }

  /** The distance of every scenario from one. */
  double[] distances(int from) {
    double[] distances = new double[size()];
    Arrays.setAll(distances, to -> distance(from, to));
    return distances;
  }

  /** The member whose weighted distance from the others is least, among the most central ones. */
  int medoid(int[] members, double[] memberWeights, int candidates) {
    int[] tried =
        members.length <= candidates ? members : central(members, memberWeights, candidates);
    double[] sums =
        IntStream.of(tried)
            .parallel()
            .mapToDouble(
                candidate -> {
                  double sum = 0;
                  for (int i = 0; i < members.length; i++) {
                    sum += memberWeights[i] * distance(candidate, members[i]);
                  }
                  return sum;
                })
            .toArray();
    int best = 0;
    for (int i = 1; i < tried.length; i++) {
      best = sums[i] < sums[best] ? i : best;
    }
    return tried[best];
  }

  /** The best single scenario. */
  int medoid(int candidates) {
    return medoid(IntStream.range(0, size()).toArray(), weights, candidates);
  }

  private int[] central(int[] members, double[] memberWeights, int count) {
    double[] distance = new double[size()];
    for (double[][] part : parts) {
      double[] mean =
          mean(
              IntStream.of(members).mapToObj(i -> part[i]).toArray(double[][]::new), memberWeights);
      IntStream.of(members).forEach(i -> distance[i] += squaredDistance(part[i], mean));
    }
    return IntStream.of(members)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> distance[i]))
        .limit(count)
        .mapToInt(i -> i)
        .toArray();
  }

  private double[][] scaled(double[][] rows) {
    double[] mean = mean(rows, weights);
    double spread =
        Math.sqrt(
            IntStream.range(0, size())
                .mapToDouble(s -> weights[s] * squaredDistance(rows[s], mean))
                .sum());
    double scale = spread > 0 ? 1 / spread : 0;
    return Arrays.stream(rows)
        .map(row -> Arrays.stream(row).map(value -> value * scale).toArray())
        .toArray(double[][]::new);
  }

  private static double[] mean(double[][] rows, double[] rowWeights) {
    double total = Arrays.stream(rowWeights).sum();
    double[] mean = new double[rows[0].length];
    for (int s = 0; s < rows.length; s++) {
      for (int c = 0; c < mean.length; c++) {
        mean[c] += rowWeights[s] / total * rows[s][c];
      }
    }
    return mean;
  }

  private static double squaredDistance(double[] one, double[] other) {
    double sum = 0;
    for (int c = 0; c < one.length; c++) {
      sum += (one[c] - other[c]) * (one[c] - other[c]);
    }
    return sum;
  }
}
