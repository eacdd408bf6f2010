package org.procura.planning.cover;

import java.util.BitSet;

/** A good cover in a moment: the best that the first few nodes of the search come upon. */
public final class CoverGuess implements CoverSearch.Goal {
  private static final int NODES = 4;

  private BitSet best = new BitSet();
  private double saved;
  private int nodes;

  private CoverGuess() {}

  /** The scenarios to leave uncovered, when a MWh in each cell costs about this much. */
  public static BitSet of(Ladders ladders, double[] prices) {
    CoverGuess guess = new CoverGuess();
    CoverSearch.run(ladders, ladders.savings(prices), guess);
    return guess.best;
  }

  @Override
  public double needed() {
    return saved;
  }

  @Override
  public void found(BitSet uncovered, double saving) {
    best = uncovered;
    saved = saving;
  }

  @Override
  public boolean proceed(int swept) {
    nodes++;
    return nodes <= NODES;
  }
}
