package org.procura.solving.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.base.Parallel;
import org.procura.planning.Solution;
import org.procura.planning.search.SolveClock;
import org.procura.problem.Plan;
import org.procura.problem.Problem;
import org.procura.solving.translate.Caution;

/**
 * The best plan for each cost weight. The best objective is concave in that weight, so a plan that
 * is best at two weights is best between them, and needs no solve there.
 */
final class Frontier {
  /** The weights go from 0 to 1 in so many steps. */
  private static final int STEPS = 10;

  private final Variants variants;
  private final List<Double> weights;
  private final Map<Integer, Optional<Solution>> points = new TreeMap<>();

  /** A weight to solve for, by its number, and a neighbour's plan to start from. */
  private record Task(int point, Plan start) {}

  private Frontier(Variants variants, Optional<Caution> caution) {
    this.variants = variants;
    double own = variants.problem.risk().lambda();
    // With wild prices, every caution that a buyer would name lies within the last step.
    DoubleStream usual =
        caution.stream()
            .flatMapToDouble(scale -> DoubleStream.of(0.05, 0.1, 0.2).map(scale::lambda))
            .filter(lambda -> lambda > 1 - 1.0 / STEPS && Math.abs(lambda - own) > 0.001);
    weights =
        Stream.of(
                IntStream.rangeClosed(0, STEPS).mapToDouble(step -> (double) step / STEPS),
                DoubleStream.of(own),
                usual)
            .flatMapToDouble(each -> each)
            .distinct()
            .sorted()
            .boxed()
            .toList();
  }

  /**
   * By rising weight, with the problem's own among them. Only a solution's statistics hold for it.
   */
  static Map<Double, Solution> of(Variants variants, Solution chosen, Optional<Caution> caution) {
    return new Frontier(variants, caution).solve(chosen);
  }

  private Map<Double, Solution> solve(Solution chosen) {
    points.put(weights.indexOf(variants.problem.risk().lambda()), Optional.of(chosen));
    List<Task> tasks =
        IntStream.of(0, weights.size() - 1)
            .filter(end -> !points.containsKey(end))
            .mapToObj(end -> new Task(end, chosen.plan()))
            .toList();
    while (!tasks.isEmpty()) {
      List<Optional<Solution>> found =
          Parallel.map(tasks, task -> variants.fork().solve(weighted(task.point()), task.start()));
      for (int place = 0; place < tasks.size(); place++) {
        points.put(tasks.get(place).point(), found.get(place));
      }
      tasks = between(chosen);
    }
    Map<Double, Solution> frontier = new TreeMap<>();
    points.forEach((point, best) -> best.ifPresent(plan -> frontier.put(weights.get(point), plan)));
    return frontier;
  }

  /** Fills the stretches that are flat, and gives one point within each other one. */
  private List<Task> between(Solution chosen) {
    List<Task> tasks = new ArrayList<>();
    List<Integer> known = List.copyOf(points.keySet());
    for (int place = 1; place < known.size(); place++) {
      int low = known.get(place - 1);
      int high = known.get(place);
      Optional<Solution> both = bestAtBoth(low, high).or(() -> bestAtBoth(high, low));
      if (both.isPresent()) {
        IntStream.range(low + 1, high).forEach(point -> points.put(point, both));
      } else if (high - low > 1) {
        tasks.add(
            new Task(crossing(low, high), points.get(low == 0 ? high : low).orElse(chosen).plan()));
      }
    }
    return tasks;
  }

  /**
   * The point between two at which their plans are most nearly as good, since a third is likeliest
   * to beat both there.
   */
  private int crossing(int low, int high) {
    Optional<Solution> one = points.get(low);
    Optional<Solution> other = points.get(high);
    if (one.isEmpty() || other.isEmpty()) {
      return (low + high) / 2;
    }
    return IntStream.range(low + 1, high)
        .boxed()
        .min(
            Comparator.comparingDouble(
                point -> Math.abs(objective(one.get(), point) - objective(other.get(), point))))
        .orElseThrow();
  }

  /** The plan of one point, if it is as good at another as that one's own. */
  private Optional<Solution> bestAtBoth(int one, int other) {
    return points
        .get(one)
        .filter(
            own ->
                points
                    .get(other)
                    .map(rival -> objective(rival, other))
                    .filter(
                        best ->
                            objective(own, other) <= best + SolveClock.PRECISION * Math.abs(best))
                    .isPresent());
  }

  private double objective(Solution solution, int point) {
    return weighted(point)
        .risk()
        .weigh(
            solution.statistics().expectedCost(), solution.statistics().conditionalValueAtRisk());
  }

  private Problem weighted(int point) {
    return variants.problem.withRisk(variants.problem.risk().withLambda(weights.get(point)));
  }
}
