package org.procura.scenarios.reduce;

import java.util.Comparator;
import java.util.stream.IntStream;

/** The scenarios of a factor by their distance from one of them, with a quick count of the near. */
final class NearestScenarios {
  private final char[] order;
  private final double[] distances;

  /** For each of equally wide ranges of distance, how many scenarios lie below it. */
  private final char[] below;

  private final double rangesPerUnit;

  NearestScenarios(double[] from) {
    int[] sorted =
        IntStream.range(0, from.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> from[i]))
            .mapToInt(i -> i)
            .toArray();
    order = new char[from.length];
    distances = new double[from.length];
    for (int rank = 0; rank < sorted.length; rank++) {
      order[rank] = (char) sorted[rank];
      distances[rank] = from[sorted[rank]];
    }
    below = new char[2 * from.length];
    double farthest = distances[from.length - 1];
    rangesPerUnit = farthest > 0 ? (below.length - 1) / farthest : 0;
    int rank = 0;
    for (int range = 0; range < below.length; range++) {
      while (rank < from.length && (int) (distances[rank] * rangesPerUnit) < range) {
        rank++;
      }
      below[range] = (char) rank;
    }
  }

  /** How many scenarios are nearer than this. */
  int within(double distance) {
    int rank = below[Math.min(below.length - 1, (int) (distance * rangesPerUnit))];
    while (rank < distances.length && distances[rank] < distance) {
      rank++;
    }
    return rank;
  }

  int scenario(int rank) {
    return order[rank];
  }

  double distance(int rank) {
    return distances[rank];
  }
}
