package org.procura.scenarios;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.procura.model.Cell;
import org.procura.model.LevelProcess;
import org.procura.model.PriceCell;
import org.procura.model.PriceGenerator;
import org.procura.model.ProcurementCase;

/**
 * Draws buy prices for each MWh. Each is its expected value plus a scale times a factor of mean
 * zero, so the mean is exact whether it was fitted or pinned to a forward curve.
 */
public final class PriceSampler implements Sampler {
  private static final long PRICES = 2;
  private static final long RANKS = 3;

  /** Steps of this size fill the unit interval evenly, however many are taken. */
  private static final double GOLDEN_STEP = 0.6180339887498949;

  /** Fewer scenarios would lose their spread if they were moved to a given mean. */
  private static final int LEAST_CENTRED = 20;

  /** A forward price near or below zero still keeps this share of the fitted spread. */
  private static final double LEAST_SCALE = 0.25;

  /** {@code centred} marks the cells whose mean a case's scenarios must meet exactly. */
  private record Law(
      PriceProcess process,
      double[] mean,
      double[] scale,
      boolean[] centred,
      double sellShare,
      double correlation) {}

  private final long seed;
  private final Law law;

  /** The demand that prices are correlated with, if they are. */
  private final Optional<DemandSampler> demand;

  private PriceSampler(long seed, Law law, Optional<DemandSampler> demand) {
    this.seed = seed;
    this.law = law;
    this.demand = demand;
  }

  /** The sampler of a valid case, if it has a price generator. */
  public static Optional<PriceSampler> of(ProcurementCase root) {
    PriceGenerator generator = root.getMarket().getGenerator();
    if (generator == null) {
      return Optional.empty();
    }
    List<Cell> cells = Cell.of(root.getHorizon());
    Map<Cell, PriceCell> values = Cell.index(generator.getCells());
    double[] mean = new double[cells.size()];
    double[] scale = new double[cells.size()];
    boolean[] centred = new boolean[cells.size()];
    boolean wandering = generator.getProcess() == LevelProcess.WANDERING;
    for (int c = 0; c < cells.size(); c++) {
      PriceCell cell = values.get(cells.get(c));
      mean[c] = cell.isSetForward() ? cell.getForward() : cell.getMean();
      centred[c] = wandering && cell.isSetForward();
      scale[c] =
          Math.max(
              mean[c] + generator.getShift(),
              LEAST_SCALE * (cell.getMean() + generator.getShift()));
    }
    int periods = root.getHorizon().getPeriods().size();
    int blocks = root.getHorizon().getBlocks().size();
    PriceProcess process =
        wandering
            ? new WanderingPrices(generator, periods, blocks, new Generators(root).periodsInYear())
            : new RevertingPrices(generator, periods, blocks);
    return Optional.of(
        new PriceSampler(
            generator.getSeed(),
            new Law(
                process,
                mean,
                scale,
                centred,
                generator.getSellShare(),
                generator.getDemandCorrelation()),
            new Generators(root).areCorrelated() ? DemandSampler.of(root) : Optional.empty()));
  }

  /** The sell price that goes with a buy price. It is never above it, even below zero. */
  public static double sellPrice(double buyPrice, double sellShare) {
    return buyPrice * (buyPrice >= 0 ? sellShare : 2 - sellShare);
  }

  /** The sell price that goes with a drawn buy price. */
  public double sellPrice(double buyPrice) {
    return sellPrice(buyPrice, law.sellShare());
  }

  /** Whether each draw belongs with the demand of the same stream and index. */
  public boolean isCorrelated() {
    return demand.isPresent();
  }

  @Override
  public int cells() {
    return law.mean().length;
  }

  @Override
  public double[] mean() {
    return law.mean().clone();
  }

  /** Correlated prices then follow the demand of that seed too. */
  @Override
  public PriceSampler withSeed(long other) {
    return new PriceSampler(other, law, demand.map(sampler -> sampler.withSeed(other)));
  }

  @Override
  public void draw(long stream, long index, double[] values) {
    DemandTie tie =
        demand
            .map(sampler -> new DemandTie(law.correlation(), sampler.score(stream, index)))
            .orElse(DemandTie.NONE);
    law.process()
        .factors(new RandomStream(PRICES, seed, stream, index), rank(stream, index), tie, values);
    for (int c = 0; c < cells(); c++) {
      values[c] = law.mean()[c] + law.scale()[c] * (values[c] - 1);
    }
  }

  /**
   * The scenarios of a case. The mean of a few hundred draws with heavy tails misses a forward
   * price by enough to trade on, so in such cells the draws are scaled to meet it.
   */
  public double[][] scenarios(int count) {
    double[][] rows = draw(CASE_STREAM, count);
    for (int c = 0; c < cells() && count >= LEAST_CENTRED; c++) {
      if (law.centred()[c]) {
        double floor = law.mean()[c] - law.scale()[c];
        double sum = 0;
        for (double[] row : rows) {
          sum += row[c] - floor;
        }
        for (double[] row : rows) {
          row[c] = floor + (row[c] - floor) * law.scale()[c] * count / sum;
        }
      }
    }
    return rows;
  }

  /** A case's few scenarios get their fair share of each kind of surge; other draws are free. */
  private double rank(long stream, long index) {
    return stream == CASE_STREAM
        ? (new RandomStream(RANKS, seed).share() + index * GOLDEN_STEP) % 1
        : new RandomStream(RANKS, seed, stream, index).share();
  }
}
