package org.procura.scenarios.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.procura.scenarios.RandomStream;
import org.procura.scenarios.reduce.KeptPairs.Pair;

/**
 * k-medoids: pairs go to the nearest kept one, which then moves to the middle of its cluster. Real
 * scenarios are kept, since the means of clusters would thin the tails further. On a product, the
 * middle of a cluster is that of its rows with that of its columns.
 */
final class Clustering {
  private static final int ROUNDS = 20;
  private static final int CANDIDATES = 100;

  /** A round that gains less than this share is the last. */
  private static final double SETTLED = 1e-3;

  private final ScenarioFactor rows;
  private final ScenarioFactor columns;

  Clustering(ScenarioFactor rows, ScenarioFactor columns) {
    this.rows = rows;
    this.columns = columns;
  }

  KeptPairs select(int count, DoubleConsumer progress) {
    KeptPairs best = seed(count, progress);
    for (int round = 1; round <= ROUNDS; round++) {
      KeptPairs next = new KeptPairs(rows, columns);
      for (Pair middle : middles(best)) {
        progress.accept((double) round / (ROUNDS + 1));
        next.keep(middle);
      }
      double ratio = next.loss() / best.loss();
      best = ratio < 1 ? next : best;
      if (!(ratio < 1 - SETTLED)) {
        break;
      }
    }
    return best;
  }

  /** As in k-means++, each start is drawn with a chance that grows with its distance so far. */
  private KeptPairs seed(int count, DoubleConsumer progress) {
    RandomStream draws = new RandomStream(count);
    KeptPairs selection = new KeptPairs(rows, columns);
    selection.keep(
        new Pair(
            pick(rows.size(), rows::weight, draws), pick(columns.size(), columns::weight, draws)));
    while (selection.kept().size() < count) {
      progress.accept(0);
      int row = pick(rows.size(), selection::loss, draws);
      if (row < 0) {
        break;
      }
      selection.keep(
          new Pair(
              row,
              pick(columns.size(), j -> columns.weight(j) * selection.distances(row)[j], draws)));
    }
    return selection;
  }

  /** A position drawn in proportion to its chance, or -1 if none has any. */
  private static int pick(int size, IntToDoubleFunction chance, RandomStream draws) {
    double[] chances = IntStream.range(0, size).mapToDouble(chance).toArray();
    double left = draws.share() * Arrays.stream(chances).sum();
    int picked = -1;
    for (int i = 0; i < size && left >= 0; i++) {
      picked = chances[i] > 0 ? i : picked;
      left -= chances[i];
    }
    return picked;
  }

  private List<Pair> middles(KeptPairs selection) {
    List<Map<Integer, Double>> rowWeights = new ArrayList<>();
    List<Map<Integer, Double>> columnWeights = new ArrayList<>();
    for (int k = 0; k < selection.kept().size(); k++) {
      rowWeights.add(new TreeMap<>());
      columnWeights.add(new TreeMap<>());
    }
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j < columns.size(); j++) {
        double weight = rows.weight(i) * columns.weight(j);
        if (weight > 0) {
          rowWeights.get(selection.nearest(i, j)).merge(i, weight, Double::sum);
          columnWeights.get(selection.nearest(i, j)).merge(j, weight, Double::sum);
        }
      }
    }
    return IntStream.range(0, rowWeights.size())
        .filter(k -> !rowWeights.get(k).isEmpty())
        .mapToObj(
            k -> new Pair(medoid(rows, rowWeights.get(k)), medoid(columns, columnWeights.get(k))))
        .toList();
  }

  private static int medoid(ScenarioFactor factor, Map<Integer, Double> members) {
    return factor.medoid(
        members.keySet().stream().mapToInt(i -> i).toArray(),
        members.values().stream().mapToDouble(w -> w).toArray(),
        CANDIDATES);
  }
}
