package org.procura.scenarios.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.procura.model.calendar.DatedPeriod;

/**
 * Splits log prices into a level for each period, a seasonal spread for each block, and noise. The
 * two are fitted in turn, because a period may lack a block.
 */
final class BlockSpreads {
  private static final int ROUNDS = 30;

  private final List<DatedPeriod> periods;
  private final double[][] logs;
  private final SeasonalShape[] seasons;
  private final double[][] weights;
  private final double[] levels;

  /** {@code logs} is by period and block, with NaN where nothing is known. */
  BlockSpreads(List<DatedPeriod> periods, double[][] logs) {
    this.periods = periods;
    this.logs = logs;
    seasons = new SeasonalShape[logs[0].length];
    weights = new double[seasons.length][];
    levels = new double[periods.size()];
    boolean complete = IntStream.range(0, levels.length).allMatch(t -> known(t) == seasons.length);
    fitLevels();
    for (int round = 0; round < (complete ? 1 : ROUNDS); round++) {
      IntStream.range(0, seasons.length).forEach(this::fitSpread);
      fitLevels();
    }
  }

  double[] levels() {
    return levels;
  }

  /** How many blocks are known in a period. */
  int known(int period) {
    return (int) blocksIn(period).count();
  }

  boolean hasHistory(int block) {
    return seasons[block] != null;
  }

  double spread(int block, DatedPeriod period) {
    return hasHistory(block) ? seasons[block].value(weights[block], period) : 0;
  }

  /** The variance of a cell around its level and spread; zero where one block leaves it unseen. */
  double noiseVariance() {
    double squares = 0;
    int free = 0;
    for (int t = 0; t < levels.length; t++) {
      int period = t;
      squares +=
          blocksIn(t).mapToDouble(b -> net(period, b) - levels[period]).map(e -> e * e).sum();
      free += known(t) - 1;
    }
    int[] terms =
        Arrays.stream(seasons).mapToInt(each -> each == null ? 0 : each.terms()).toArray();
    free -= IntStream.of(terms).sum() - IntStream.of(terms).max().orElse(0);
    return free > 0 ? squares / free : 0;
  }

  private void fitLevels() {
    Arrays.setAll(levels, t -> blocksIn(t).mapToDouble(b -> net(t, b)).average().orElseThrow());
  }

  private void fitSpread(int block) {
    int[] seen =
        IntStream.range(0, levels.length).filter(t -> !Double.isNaN(logs[t][block])).toArray();
    if (seen.length > 0) {
      List<DatedPeriod> when = IntStream.of(seen).mapToObj(periods::get).toList();
      seasons[block] = SeasonalShape.supportedBy(when);
      weights[block] =
          seasons[block].fit(
              when, IntStream.of(seen).mapToDouble(t -> logs[t][block] - levels[t]).toArray());
    }
  }

  private double net(int period, int block) {
    return logs[period][block] - spread(block, periods.get(period));
  }

  private IntStream blocksIn(int period) {
    return IntStream.range(0, seasons.length).filter(block -> !Double.isNaN(logs[period][block]));
  }
}
