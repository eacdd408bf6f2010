package org.procura.scenarios;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.procura.model.Cell;
import org.procura.model.PriceCell;
import org.procura.model.PriceGenerator;
import org.procura.model.ProcurementCase;

/**
 * Draws buy prices in euros per MWh. Each is its expected value plus a scale times a lognormal
 * factor of mean zero, so the mean is exact whether it was fitted or pinned to a forward curve.
 */
public final class PriceSampler implements Sampler {
  private static final long PRICES = 2;

  /** A forward price near or below zero still keeps this share of the fitted spread. */
  private static final double LEAST_SCALE = 0.25;

  private record Process(
      double persistence, double volatility, double noise, int lead, int blocks, double sellShare) {
    /** The variance of the level in a period of the horizon, counted from 0. */
    double variance(int period) {
      double squared = persistence * persistence;
      return volatility
          * volatility
          * (1 - StrictMath.pow(squared, (double) lead + period))
          / (1 - squared);
    }
  }

  private final long seed;
  private final Process process;
  private final double[] mean;
  private final double[] scale;
  private final double[] halfVariance;
  private final double firstShock;

  private PriceSampler(long seed, Process process, double[] mean, double[] scale) {
    this.seed = seed;
    this.process = process;
    this.mean = mean;
    this.scale = scale;
    firstShock = Math.sqrt(process.variance(0));
    halfVariance = new double[mean.length];
    for (int c = 0; c < mean.length; c++) {
      halfVariance[c] =
          (process.variance(c / process.blocks()) + process.noise() * process.noise()) / 2;
    }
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
    for (int c = 0; c < cells.size(); c++) {
      PriceCell cell = values.get(cells.get(c));
      mean[c] = cell.isSetForward() ? cell.getForward() : cell.getMean();
      scale[c] =
          Math.max(
              mean[c] + generator.getShift(),
              LEAST_SCALE * (cell.getMean() + generator.getShift()));
    }
    Process process =
        new Process(
            generator.getPersistence(),
            generator.getVolatility(),
            generator.getNoise(),
            generator.getLead(),
            root.getHorizon().getBlocks().size(),
            generator.getSellShare());
    return Optional.of(new PriceSampler(generator.getSeed(), process, mean, scale));
  }

  /** The sell price that goes with a buy price. It is never above it, even below zero. */
  public static double sellPrice(double buyPrice, double sellShare) {
    return buyPrice * (buyPrice >= 0 ? sellShare : 2 - sellShare);
  }

  /** The sell price that goes with a drawn buy price. */
  public double sellPrice(double buyPrice) {
    return sellPrice(buyPrice, process.sellShare());
  }

  @Override
  public int cells() {
    return mean.length;
  }

  @Override
  public double[] mean() {
    return mean.clone();
  }

  @Override
  public PriceSampler withSeed(long other) {
    return new PriceSampler(other, process, mean, scale);
  }

  @Override
  public void draw(long stream, long index, double[] values) {
    Draws draws = new Draws(PRICES, seed, stream, index);
    double level = 0;
    for (int c = 0; c < mean.length; c++) {
      if (c % process.blocks() == 0) {
        level =
            process.persistence() * level
                + (c == 0 ? firstShock : process.volatility()) * draws.normal();
      }
      double factor = StrictMath.exp(level + process.noise() * draws.normal() - halfVariance[c]);
      values[c] = mean[c] + scale[c] * (factor - 1);
    }
  }
}
