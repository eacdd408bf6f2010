package org.procura.planning.tuned.cover;

import java.util.List;
import org.procura.base.Values;
import org.procura.problem.DemandScenario;

/**
 * How much probability may be left uncovered, and what each demand scenario takes of it. Where all
 * probabilities are multiples of one unit, the weights are whole numbers and the capacity is
 * rounded down, which tightens every bound and puts a solver's tolerances out of play.
 */
record UncoveredBudget(Values weights, double capacity) {
  private static final int FINEST_DIVISION = 1000;
  private static final double MOST_UNITS = 1e5;
  private static final double NEGLIGIBLE = 1e-15;

  static UncoveredBudget of(List<DemandScenario> scenarios, double allowed) {
    double[] chances = new double[scenarios.size()];
    double least = 1;
    for (int index = 0; index < chances.length; index++) {
      double chance = scenarios.get(index).probability();
      if (chance > NEGLIGIBLE) {
        chances[index] = chance;
        least = Math.min(least, chance);
      }
    }

    for (int parts = 1; parts <= FINEST_DIVISION && parts / least <= MOST_UNITS; parts++) {
      double unit = least / parts;
      if (multiples(chances, unit)) {
        return new UncoveredBudget(
            Values.generate(chances.length, index -> Math.rint(chances[index] / unit)),
            Math.floor(allowed / unit));
      }
    }
    return new UncoveredBudget(
        Values.generate(chances.length, index -> chances[index] * MOST_UNITS),
        allowed * MOST_UNITS);
  }

  private static boolean multiples(double[] chances, double unit) {
    for (double chance : chances) {
      if (Math.abs(chance - Math.rint(chance / unit) * unit) > 1e-13 * chance) {
        return false;
      }
    }
    return true;
  }
}
