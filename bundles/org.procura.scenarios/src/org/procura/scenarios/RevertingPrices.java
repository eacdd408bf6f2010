package org.procura.scenarios;

import java.util.Arrays;
import org.procura.model.PriceGenerator;

/** The paper's process: a lognormal level that returns to its mean, and noise in each cell. */
final class RevertingPrices implements PriceProcess {
  private final double persistence;
  private final double noise;
  private final int blocks;
  private final double[] shock;
  private final double[] halfVariance;

  /** What each normal number adds to the sum of log prices. */
  private final double[] weights;

  RevertingPrices(PriceGenerator generator, int periods, int blocks) {
    this.blocks = blocks;
    persistence = generator.getPersistence();
    noise = generator.getNoise();
    shock = new double[periods];
    halfVariance = new double[periods];
    weights = new double[periods * (1 + blocks)];
    Arrays.fill(weights, noise);
    double volatility = generator.getVolatility();
    double squared = persistence * persistence;
    double reach = 0;
    for (int period = periods - 1; period >= 0; period--) {
      double variance =
          volatility
              * volatility
              * (1 - StrictMath.pow(squared, Generators.periodsAhead(generator, period)))
              / (1 - squared);
      shock[period] = period == 0 || variance == 0 ? Math.sqrt(variance) : volatility;
      halfVariance[period] = (variance + noise * noise) / 2;
      reach = blocks + persistence * reach;
      weights[period * (1 + blocks)] = shock[period] * reach;
    }
  }

  @Override
  public void factors(RandomStream draws, double rank, DemandTie tie, double[] factors) {
    double[] normals = draws.normals(weights.length);
    tie.apply(normals, weights);
    double level = 0;
    int next = 0;
    for (int period = 0; period < shock.length; period++) {
      level = persistence * level + shock[period] * normals[next++];
      for (int c = period * blocks; c < (period + 1) * blocks; c++) {
        factors[c] = StrictMath.exp(level + noise * normals[next++] - halfVariance[period]);
      }
    }
  }
}
