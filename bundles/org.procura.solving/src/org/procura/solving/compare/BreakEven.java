package org.procura.solving.compare;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.procura.base.Secant;
import org.procura.base.Vectors;
import org.procura.planning.Solution;
import org.procura.planning.search.SolveClock;
import org.procura.problem.Model;
import org.procura.problem.Plan;
import org.procura.problem.Problem;
import org.procura.problem.ledger.PlanStatistics;
import org.procura.problem.ledger.SourceCosts;
import org.procura.problem.ledger.Tail;
import org.procura.problem.source.SigningChoice;

/**
 * The highest change of all of an offer's prices at which signing it is as good as going without.
 *
 * <p>A plan that takes some of the offer gets dearer with the change, and the ledger tells where it
 * ties with going without. At that change a solve either finds a better plan with the offer, whose
 * tie lies higher, or shows that this is the break-even.
 *
 * @param error how far the gaps of the solves may have put the change from the true one
 */
record BreakEven(double change, double error) {
  private static final int MOST_ROUNDS = 40;

  /** A tie that is wider than this, in money for each MWh, tells a buyer nothing. */
  private static final double USEFUL = 1;

  /** Less energy than this is none. */
  private static final double NOTHING = 1e-6;

  /**
   * The cuts in price at which an offer that nobody takes is tried, from the first, four times
   * larger each time.
   */
  private static final double FIRST_CUT = 2;

  private static final int CUTS = 12;

  /**
   * Finds it, unless no price of the offer moves the objective enough, or the work is cancelled.
   *
   * @param with a good plan that signs the offer at its own prices
   * @param without the objective without the offer
   * @param withoutError how far that may lie above the best one
   */
  static Optional<BreakEven> of(
      Variants variants, int offer, Solution with, double without, double withoutError) {
    Search search = new Search(variants, offer, without);
    Optional<Solution> taking = Optional.of(with);
    double change = 0;
    for (int cut = 0; taking.isPresent() && search.energy(taking.get()) < NOTHING; cut++) {
      change = -FIRST_CUT * Math.pow(4, cut);
      taking = cut == CUTS ? Optional.empty() : variants.solve(search.changed(change), with.plan());
    }
    for (int round = 0; taking.isPresent(); round++) {
      Plan plan = taking.get().plan();
      double energy = search.energy(taking.get());
      double solvedAt = change;
      change = search.tie(taking.get(), solvedAt);
      if (Double.isNaN(change)) {
        return Optional.empty();
      }
      double blur =
          Math.max(taking.get().objective() - taking.get().bound(), withoutError) / energy;
      if (solvedAt == 0 && blur > USEFUL && Math.abs(change) <= blur) {
        // The gap hides this one, and would hide it after any further solve.
        return Optional.of(new BreakEven(search.sign() * change, blur + Math.abs(change)));
      }
      Optional<Solution> best = variants.solve(search.changed(change), plan);
      if (best.isPresent()) {
        double gap = Math.max(0, best.get().objective() - best.get().bound());
        double gain = without - best.get().objective();
        if (gain <= Math.max(gap / 4, SolveClock.PRECISION * Math.abs(without))
            || search.energy(best.get()) < NOTHING
            || round == MOST_ROUNDS) {
          return Optional.of(
              new BreakEven(
                  search.sign() * change,
                  Math.max(gap + Math.max(0, gain), withoutError) / energy));
        }
      }
      taking = best;
    }
    return Optional.empty();
  }

  private record Search(Variants variants, int offer, double without) {
    Problem changed(double change) {
      return variants.problem.withSource(
          offer,
          source ->
              source.with(SigningChoice.MUST_SIGN).with(source.tariff().plus(sign() * change)));
    }

    /** The search moves prices against the buyer, which for a sale is down. */
    int sign() {
      return variants.problem.sources().get(offer).isSale() ? -1 : 1;
    }

    double energy(Solution solution) {
      return sign() * figures(solution, 0).expected().source(offer).energy().sum();
    }

    /** On the scenarios that the model sees, of a plan that was found at some change. */
    PlanStatistics figures(Solution found, double solvedAt) {
      return variants.model() == Model.DETERMINISTIC
          ? PlanStatistics.of(variants.seen(changed(solvedAt)), found.plan())
          : found.statistics();
    }

    /** The change at which a plan that was found at another is as good as going without, or NaN. */
    double tie(Solution found, double solvedAt) {
      Problem seen = variants.seen(changed(solvedAt));
      SourceCosts costs =
          SourceCosts.of(seen, seen.sources().get(offer), found.plan().decisions().get(offer));
      PlanStatistics figures = figures(found, solvedAt);
      double[] chances = seen.scenarios().priceProbabilities();
      double[] others =
          figures.costs().stream().mapToDouble(PlanStatistics.ScenarioCost::cost).toArray();
      Vectors.addTo(others, -1, costs.at(0));
      DoubleUnaryOperator excess =
          change -> {
            double[] bills = costs.at(sign() * (change - solvedAt));
            Vectors.addTo(bills, 1, others);
            return seen.risk()
                    .weigh(
                        Vectors.dot(bills, chances),
                        Tail.of(bills, chances, seen.risk().beta()).mean())
                - without;
          };
      double energy = energy(found);
      return Secant.root(
          excess,
          solvedAt,
          found.objective() - without,
          energy,
          1e-12 * (1 + Math.abs(without)) / energy,
          MOST_ROUNDS);
    }
  }
}
