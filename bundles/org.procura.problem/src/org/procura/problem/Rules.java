package org.procura.problem;

import java.util.Optional;
import java.util.Set;
import org.procura.base.Values;

/**
 * What a case lays down beyond its sources and its attitude to risk.
 *
 * @param model the case's own, of which a deterministic plan is the form for the mean scenario
 * @param marketFee paid for each MWh that is bought on the market
 * @param exactlyOne the groups of which one offer must be signed; of any other, one may be
 * @param pairs the most pairs of independent scenarios that the two-stage model uses
 */
public record Rules(Model model, double marketFee, Set<String> exactlyOne, Hedge hedge, int pairs) {
  /** The paper's model. */
  public static final Rules NONE = new Rules(Model.CHANCE, 0, Set.of(), Hedge.FREE, 2500);

  /**
   * The multiples of the expected offtake between which each period's hedged MWh lie.
   *
   * @param offtake that of each cell, where it is not to be taken from the problem's scenarios
   */
  public record Hedge(double least, double most, Optional<Values> offtake) {
    public static final Hedge FREE = new Hedge(0, Double.POSITIVE_INFINITY, Optional.empty());

    /**
     * The most MWh that a period may hedge: what its deals hedge, where that is above the limit.
     */
    public double ceiling(double expectedOfftake, double dealt) {
      return Double.isFinite(most) ? Math.max(most * expectedOfftake, dealt) : most;
    }

    public boolean isLimited() {
      return least > 0 || most < Double.POSITIVE_INFINITY;
    }
  }

  public Rules {
    exactlyOne = Set.copyOf(exactlyOne);
  }

  /** Holds the hedge limits to this offtake, whatever scenarios the problem is given. */
  public Rules hedging(Values offtake) {
    return new Rules(
        model,
        marketFee,
        exactlyOne,
        new Hedge(hedge.least(), hedge.most(), Optional.of(offtake)),
        pairs);
  }
}
