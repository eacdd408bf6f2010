package org.procura.scenarios;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;

/**
 * The random numbers of one scenario: SplitMix64 (Steele, Lea and Flood, 2014), started from the
 * scenario's own key. No scenario depends on another, and only strict arithmetic is used, so draws
 * are the same on every platform and in any order.
 */
public final class RandomStream {
  private static final long GAMMA = 0x9e3779b97f4a7c15L;

  private long state;
  private double spare = Double.NaN;

  public RandomStream(long... key) {
    for (long part : key) {
      state = mix(state + GAMMA + mix(part + GAMMA));
    }
  }

  /** Uniform in [0, 1). */
  public double share() {
    state += GAMMA;
    return (mix(state) >>> 11) * 0x1.0p-53;
  }

  /** The standard normal number of the same rank as a uniform one in [-1, 1]. */
  static double normalScore(double uniform) {
    double inside = Math.nextDown(1.0);
    return Math.sqrt(2) * Erf.erfInv(Math.max(-inside, Math.min(inside, uniform)));
  }

  double[] uniforms(int count) {
    double[] values = new double[count];
    Arrays.setAll(values, i -> uniform());
    return values;
  }

  double[] normals(int count) {
    double[] values = new double[count];
    Arrays.setAll(values, i -> normal());
    return values;
  }

  /** Uniform in [-1, 1). */
  double uniform() {
    return 2 * share() - 1;
  }

  /** Standard normal, by Marsaglia's polar method. */
  double normal() {
    if (!Double.isNaN(spare)) {
      double value = spare;
      spare = Double.NaN;
      return value;
    }
    double x;
    double y;
    double square;
    do {
      x = uniform();
      y = uniform();
      square = x * x + y * y;
    } while (square >= 1 || square == 0);
    double scale = Math.sqrt(-2 * StrictMath.log(square) / square);
    spare = y * scale;
    return x * scale;
  }

  private static long mix(long bits) {
    long z = (bits ^ bits >>> 30) * 0xbf58476d1ce4e5b9L;
    z = (z ^ z >>> 27) * 0x94d049bb133111ebL;
    return z ^ z >>> 31;
  }
}
