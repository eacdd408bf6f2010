package org.procura.planning.search;

import org.procura.base.Values;
import org.procura.problem.Scenarios;

/**
 * The units of energy and price that a solver works in. Its tolerances are absolute, and fail on
 * costs of many billions or on volumes far below 1. Both are powers of two, so changing to them
 * loses nothing.
 */
public record Scale(double energy, double price) {
  public static final Scale PLAIN = new Scale(1, 1);

  private static final double LARGEST_DEMAND = 8192;
  private static final double LARGEST_PRICE = 1024;

  public static Scale of(Scenarios scenarios) {
    Scenarios mean = scenarios.mean();
    return new Scale(
        factor(mean.demand().get(0).demand(), LARGEST_DEMAND),
        factor(mean.prices().get(0).buy(), LARGEST_PRICE));
  }

  public double money() {
    return energy * price;
  }

  private static double factor(Values typical, double largest) {
    double size = typical.stream().map(Math::abs).max().orElse(0);
    double factor = 1;
    while (size / factor > largest) {
      factor *= 2;
    }
    return factor;
  }
}
