package org.procura.scenarios.reduce;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.procura.scenarios.reduce.KeptPairs.Pair;

/**
 * Fast forward selection (Heitsch and Römisch, 2003): each step keeps the scenario that shortens
 * the Kantorovich distance most. Two things make that affordable on a product without changing its
 * choices. The gains of a whole column of candidates come from one sweep. And a gain can only
 * shrink as more is kept, so a column is swept again only while its last gain is still the best.
 */
final class ForwardSelection {
  /** Fixed, so that the choices do not depend on the number of threads. */
  private static final int SWEPT_TOGETHER = 4;

  private record Offer(Pair pair, double gain, int step) {}

  private final ScenarioFactor rows;
  private final ScenarioFactor columns;
  private final KeptPairs selection;
  private final List<NearestScenarios> neighbours;

  private ForwardSelection(ScenarioFactor rows, ScenarioFactor columns) {
    this.rows = rows;
    this.columns = columns;
    selection = new KeptPairs(rows, columns);
    neighbours =
        IntStream.range(0, rows.size())
            .parallel()
            .mapToObj(i -> new NearestScenarios(rows.distances(i)))
            .toList();
  }

  /** Keeps fewer pairs than asked for if they already stand in exactly for all. */
  static KeptPairs select(
      ScenarioFactor rows, ScenarioFactor columns, Pair first, int count, DoubleConsumer progress) {
    ForwardSelection search = new ForwardSelection(rows, columns);
    search.selection.keep(first);
    PriorityQueue<Offer> offers =
        new PriorityQueue<>(
            Comparator.comparingDouble(Offer::gain)
                .reversed()
                .thenComparingInt(offer -> offer.pair().column()));
    IntStream.range(0, columns.size())
        .forEach(column -> offers.add(new Offer(new Pair(0, column), Double.POSITIVE_INFINITY, 0)));
    for (int step = 1; step < count; step++) {
      while (offers.element().step() < step) {
        // The early steps, in which everything still changes, take most of the time.
        progress.accept(Math.sqrt((double) step / count));
        search.refresh(offers, step);
      }
      if (offers.element().gain() <= 0) {
        break;
      }
      search.selection.keep(offers.element().pair());
    }
    return search.selection;
  }

  private void refresh(PriorityQueue<Offer> offers, int step) {
    List<Offer> stale = new ArrayList<>();
    while (stale.size() < SWEPT_TOGETHER && !offers.isEmpty() && offers.element().step() < step) {
      stale.add(offers.remove());
    }
    offers.addAll(stale.parallelStream().map(offer -> sweep(offer.pair().column(), step)).toList());
  }

  /**
   * The best candidate of a column. A pair gains from a candidate by its slack less their distance
   * in the rows, so slacks are tallied by how many of a row's neighbours they reach.
   */
  private Offer sweep(int column, int step) {
    double[] across = columns.distances(column);
    double[] gains = new double[rows.size()];
    double[] weights = new double[rows.size() + 1];
    double[] slacks = new double[rows.size() + 1];
    for (int i = 0; i < gains.length; i++) {
      NearestScenarios near = neighbours.get(i);
      double[] current = selection.distances(i);
      int reach = 0;
      for (int j = 0; j < across.length; j++) {
        double slack = current[j] - across[j];
        if (slack > 0) {
          int count = near.within(slack);
          weights[count] += columns.weight(j);
          slacks[count] += columns.weight(j) * slack;
          reach = Math.max(reach, count);
        }
      }
      double weight = 0;
      double slack = 0;
      for (int count = reach; count > 0; count--) {
        weight += weights[count];
        slack += slacks[count];
        weights[count] = 0;
        slacks[count] = 0;
        gains[near.scenario(count - 1)] +=
            rows.weight(i) * (slack - weight * near.distance(count - 1));
      }
    }
    int best = 0;
    for (int k = 1; k < gains.length; k++) {
      best = gains[k] > gains[best] ? k : best;
    }
    return new Offer(new Pair(best, column), gains[best], step);
  }
}
