package org.procura.problem;

import java.util.Map;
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
   * The limits on each period's hedged MWh.
   *
   * @param periods those that have other limits than the usual ones, by their numbers
   * @param offtake that of each cell, where it is not to be taken from the problem's scenarios
   */
  public record Hedge(Corridor usual, Map<Integer, Corridor> periods, Optional<Values> offtake) {
    public static final Hedge FREE = new Hedge(0, Double.POSITIVE_INFINITY);

    /** The same limits in every period. */
    public Hedge(double least, double most) {
      this(new Corridor(least, most), Map.of(), Optional.empty());
    }

    public Corridor in(int period) {
      return periods.getOrDefault(period, usual);
    }

    public boolean isLimited() {
      return usual.isLimited() || periods.values().stream().anyMatch(Corridor::isLimited);
    }
  }

  public Rules {
    exactlyOne = Set.copyOf(exactlyOne);
  }

  /**
   * Holds the hedge limits and the charges of a plan in advance to this offtake, whatever scenarios
   * the problem is given.
   */
  public Rules hedging(Values offtake) {
    return new Rules(
        model,
        marketFee,
        exactlyOne,
        new Hedge(hedge.usual(), hedge.periods(), Optional.of(offtake)),
        pairs);
  }
}
