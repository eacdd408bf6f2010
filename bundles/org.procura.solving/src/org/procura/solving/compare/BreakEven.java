package org.procura.solving.compare;

import java.util.Optional;
import org.procura.planning.Solution;
import org.procura.planning.search.SolveClock;
import org.procura.problem.Plan;
import org.procura.problem.Problem;
import org.procura.problem.ledger.PlanStatistics;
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

  /** Less energy than this is none. */
  private static final double NOTHING = 1e-6;

  /**
   * The cuts in price at which an offer that nobody takes is tried, from the first, four times
   * larger each time.
   */
  private static final double FIRST_CUT = 2;

  private static final int CUTS = 12;

  /**
   * Finds it, unless the offer delivers nothing at any price or the work is cancelled.
   *
   * @param with a good plan that signs the offer at its own prices
   * @param without the objective without the offer
   * @param withoutError how far that may lie above the best one
   */
  static Optional<BreakEven> of(
      Variants variants, int offer, Plan with, double without, double withoutError) {
    Search search = new Search(variants, offer, without);
    Optional<Plan> taking = Optional.of(with);
    double change = 0;
    for (int cut = 0; taking.isPresent() && search.energy(taking.get()) < NOTHING; cut++) {
      change = -FIRST_CUT * Math.pow(4, cut);
      taking =
          cut == CUTS
              ? Optional.empty()
              : variants.solve(search.changed(change), with).map(Solution::plan);
    }
    for (int round = 0; taking.isPresent(); round++) {
      Plan plan = taking.get();
      change = search.tie(plan, change);
      Optional<Solution> best = variants.solve(search.changed(change), plan);
      if (best.isPresent()) {
        double gap = Math.max(0, best.get().objective() - best.get().bound());
        double gain = without - best.get().objective();
        if (gain <= Math.max(gap / 4, SolveClock.PRECISION * Math.abs(without))
            || search.energy(best.get().plan()) < NOTHING
            || round == MOST_ROUNDS) {
          return Optional.of(
              new BreakEven(
                  search.sign() * change,
                  Math.max(gap + Math.max(0, gain), withoutError) / search.energy(plan)));
        }
      }
      taking = best.map(Solution::plan);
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

    double energy(Plan plan) {
      return sign() * variants.value(changed(0), plan).expected().source(offer).energy().sum();
    }

    /** The change at which a plan is as good as going without, by the secant method. */
    double tie(Plan plan, double guess) {
      PlanStatistics first = variants.value(changed(guess), plan);
      double change = guess;
      double excess = first.objective() - without;
      double slope = sign() * first.expected().source(offer).energy().sum();
      for (int step = 0;
          step < MOST_ROUNDS && Math.abs(excess) > 1e-12 * (1 + Math.abs(without));
          step++) {
        double next = change - excess / slope;
        double nextExcess = variants.value(changed(next), plan).objective() - without;
        double secant = (nextExcess - excess) / (next - change);
        // A plant that yields nothing in the dear scenarios leaves CVaR level for a while.
        slope = secant > 0 ? secant : slope / 2;
        change = next;
        excess = nextExcess;
      }
      return change;
    }
  }
}
