package org.procura.scenarios;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.procura.model.PriceGenerator;

/**
 * A level that walks at random and does not return. In some scenarios a surge, up or down, builds
 * on top of it over a year. Each period and each cell also has a passing move of its own.
 */
public final class WanderingPrices implements PriceProcess {
  /** The standard normal law as a sum over a grid, which is exact to rounding for the lift. */
  private static final double STEP = 0.02;

  private static final double[] GRID =
      IntStream.rangeClosed(-400, 400).mapToDouble(i -> i * STEP).toArray();
  private static final double[] MASS =
      Arrays.stream(GRID)
          .map(z -> STEP * StrictMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI))
          .toArray();

  private final int blocks;
  private final double chance;
  private final double periodNoise;
  private final double noise;
  private final double[] shock;
  private final double[] surge;
  private final double[] meanOverMedian;

  /** What each normal number adds to the sum of levels, without a surge and with one. */
  private final double[] calmWeights;

  private final double[] surgeWeights;

  /** The process of a generator whose numbers are valid. It need not belong to a case. */
  public WanderingPrices(PriceGenerator generator, int periods, int blocks, int perYear) {
    this.blocks = blocks;
    chance = generator.getSurgeChance();
    periodNoise = generator.getPeriodNoise();
    noise = generator.getNoise();
    shock = new double[periods];
    surge = new double[periods];
    meanOverMedian = new double[periods];
    calmWeights = new double[1 + periods * (2 + blocks)];
    Arrays.fill(calmWeights, 1, calmWeights.length, noise / blocks);
    double volatility = generator.getVolatility();
    double size = generator.getSurgeSize() * generator.getSurgeSize();
    double passing = StrictMath.exp((periodNoise * periodNoise + noise * noise) / 2);
    for (int period = 0; period < periods; period++) {
      double ahead = Generators.periodsAhead(generator, period);
      double walk = StrictMath.hypot(generator.getStartError(), volatility * Math.sqrt(ahead));
      double years = ahead / perYear;
      shock[period] = period == 0 ? walk : ahead == 0 ? 0 : volatility;
      surge[period] = (size - 1 / size) / 4 * Math.min(years, Math.sqrt(years));
      meanOverMedian[period] =
          passing
              * ((1 - chance) * meanLift(walk)
                  + chance * meanLift(StrictMath.hypot(walk, surge[period])));
      calmWeights[1 + period * (2 + blocks)] = shock[period] * (periods - period);
      calmWeights[2 + period * (2 + blocks)] = periodNoise;
    }
    surgeWeights = calmWeights.clone();
    surgeWeights[0] = Arrays.stream(surge).reduce(0, Double::sum);
  }

  /** How many times its median the expected price of a period is, with the shift added to both. */
  public double meanOverMedian(int period) {
    return meanOverMedian[period];
  }

  @Override
  public void factors(RandomStream draws, double rank, DemandTie tie, double[] factors) {
    boolean surges = rank < chance;
    double[] normals = draws.normals(calmWeights.length);
    normals[0] = surges ? RandomStream.normalScore(2 * rank / chance - 1) : 0;
    tie.apply(normals, surges ? surgeWeights : calmWeights);
    double walk = 0;
    int next = 1;
    for (int period = 0; period < shock.length; period++) {
      walk += shock[period] * normals[next++];
      double level = lift(walk + normals[0] * surge[period]) / meanOverMedian[period];
      double passing = periodNoise * normals[next++];
      for (int c = period * blocks; c < (period + 1) * blocks; c++) {
        factors[c] = level * StrictMath.exp(passing + noise * normals[next++]);
      }
    }
  }

  /**
   * Like exp for small moves, and like it as far up as down, but growing only as a square root.
   * With exp itself, a few absurd years would make up most of the mean and of CVaR.
   */
  private static double lift(double move) {
    double up = Math.sqrt(2 * Math.abs(move) + Math.sqrt(1 + 4 * move * move));
    return move < 0 ? 1 / up : up;
  }

  private static double meanLift(double deviation) {
    double sum = 0;
    for (int i = 0; i < GRID.length; i++) {
      sum += MASS[i] * lift(deviation * GRID[i]);
    }
    return sum;
  }
}
