package org.procura.planning.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.procura.base.Values;
import org.procura.problem.Problem;
import org.procura.problem.Question;
import org.procura.problem.source.SigningChoice;
import org.procura.problem.source.Sizes;
import org.procura.problem.source.SourceTerms;

/**
 * Cuts the sources' maxima down to what a best plan can use. A maximum of a billion that stands for
 * "no limit" would otherwise let an offer that is barely signed deliver in full.
 */
public final class UsefulSizes {
  /** A little more than is useful stays available, for the marginal cost. */
  private static final double ROOM = 1.001;

  private UsefulSizes() {}

  /** Takes the objective of any feasible plan. */
  public static Question of(Question question, Expectations outlook, double known) {
    Problem problem = withinHedgeLimit(unwindable(question.problem()), outlook);
    return question.with(
        question.twoStage() ? affordable(problem, outlook, known) : needed(problem, outlook));
  }

  /** No two-stage plan's expected cost, and so no objective, lies below this. */
  public static double floor(Problem problem, Expectations outlook) {
    double floor = outlook.expectedBase();
    for (int index = 0; index < problem.sources().size(); index++) {
      SourceTerms source = problem.sources().get(index);
      for (int place = 0;
          source.commitment() != SigningChoice.EXCLUDED && place < source.sizes().count();
          place++) {
        floor +=
            Math.min(0, outlook.expectedMargin(index, place)) * source.sizes().most().get(place);
      }
    }
    return floor;
  }

  /** A new sale takes no more than the deals hold. */
  private static Problem unwindable(Problem problem) {
    if (problem.sources().stream().noneMatch(SourceTerms::isSale)) {
      return problem;
    }
    return capped(problem, (index, place) -> problem.mostUnwound(problem.sources().get(index)));
  }

  private static Problem withinHedgeLimit(Problem problem, Expectations outlook) {
    if (!problem.rules().hedge().isLimited()) {
      return problem;
    }
    double[] offtake = outlook.offtake();
    double[] room = new double[offtake.length];
    Arrays.setAll(room, period -> problem.rules().hedge().in(period).ceiling(offtake[period], 0));
    // What is sold back makes room for more.
    for (int index = 0; index < problem.sources().size(); index++) {
      if (problem.sources().get(index).isSale()) {
        double[] sold =
            problem.byPeriod(
                outlook.hedge(index).times(-problem.sources().get(index).sizes().most().get(0)));
        Arrays.setAll(room, period -> room[period] + sold[period]);
      }
    }
    return capped(
        problem,
        (index, place) -> {
          Values hedge = outlook.hedge(index);
          return IntStream.of(problem.sources().get(index).sizes().cells(place, hedge.size()))
              .filter(cell -> hedge.get(cell) > 0)
              .mapToDouble(cell -> room[problem.site().period(cell)] / hedge.get(cell))
              .min()
              .orElse(Double.POSITIVE_INFINITY);
        });
  }

  /**
   * A decision that loses money on average cannot lose more than a known plan is above the floor.
   */
  private static Problem affordable(Problem problem, Expectations outlook, double known) {
    double slack = Math.max(0, known - floor(problem, outlook));
    return capped(
        problem,
        (index, place) -> {
          double margin = outlook.expectedMargin(index, place);
          return margin > 0 ? slack / margin : Double.POSITIVE_INFINITY;
        });
  }

  /**
   * What is signed in advance cannot be resold, so beyond every need it is wasted, unless it pays.
   */
  private static Problem needed(Problem problem, Expectations outlook) {
    Values peaks = problem.scenarios().peaks();
    double[] offtake = outlook.offtake();
    return capped(
        problem,
        (index, place) -> {
          SourceTerms source = problem.sources().get(index);
          double useful =
              source.isCertain() && source.signing().isPresent() ? 0 : Double.POSITIVE_INFINITY;
          for (int cell : source.sizes().cells(place, peaks.size())) {
            double amount = source.delivery().amounts().get(cell);
            if (amount > 0 && Double.isFinite(useful)) {
              double need =
                  Math.max(
                      peaks.get(cell),
                      problem.rules().hedge().in(problem.site().period(cell)).least()
                          * offtake[problem.site().period(cell)]);
              useful =
                  source.tariff().fixedPrices().orElseThrow().get(cell) < 0
                      ? Double.POSITIVE_INFINITY
                      : Math.max(useful, Math.max(need / amount, source.sizes().totalLeast()));
            }
          }
          return useful;
        });
  }

  /** The most that is useful of one decision of one source. */
  private interface Cap {
    double of(int source, int place);
  }

  private static Problem capped(Problem problem, Cap cap) {
    List<SourceTerms> sources = new ArrayList<>();
    for (SourceTerms source : problem.sources()) {
      int index = sources.size();
      Sizes sizes = source.sizes();
      Values most =
          Values.generate(
              sizes.count(),
              place ->
                  source.isDeal()
                      ? sizes.most().get(place)
                      : Math.min(
                          sizes.most().get(place),
                          Math.max(sizes.least().get(place), cap.of(index, place)) * ROOM
                              + (ROOM - 1)
                              + sizes.lot()));
      sources.add(
          source.with(
              new Sizes(
                  sizes.byCell(),
                  sizes.least(),
                  most,
                  sizes.lot(),
                  sizes.totalLeast(),
                  sizes.totalMost())));
    }
    return problem.withSources(sources);
  }
}
