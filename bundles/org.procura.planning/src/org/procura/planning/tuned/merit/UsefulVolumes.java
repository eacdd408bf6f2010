package org.procura.planning.tuned.merit;

import java.util.ArrayList;
import java.util.List;
import org.procura.base.Values;

/**
 * Cuts contracts' maxima down to what a plan made in advance can use. Contracted energy cannot be
 * resold, so beyond the highest demand it is wasted, unless its price is negative. A maximum of a
 * billion that stands for "no limit" would otherwise let a barely signed contract deliver in full.
 */
final class UsefulVolumes {
  /** A little more than the highest demand stays available, for the marginal cost. */
  private static final double ROOM = 1e-3;

  private UsefulVolumes() {}

  static MeritProblem of(MeritProblem problem, Values peaks) {
    List<MeritContract> contracts = new ArrayList<>();
    boolean changed = false;
    for (MeritContract contract : problem.contracts()) {
      double[] max = contract.max().toArray();
      for (int cell = 0; cell < max.length; cell++) {
        double useful = Math.max(contract.min().get(cell), peaks.get(cell)) * (1 + ROOM) + ROOM;
        if (contract.price().get(cell) >= 0 && max[cell] > useful) {
          max[cell] = useful;
          changed = true;
        }
      }
      contracts.add(
          new MeritContract(
              contract.name(),
              contract.fixedCost(),
              contract.price(),
              contract.min(),
              Values.of(max),
              contract.commitment()));
    }
    return changed ? problem.withContracts(contracts) : problem;
  }
}
