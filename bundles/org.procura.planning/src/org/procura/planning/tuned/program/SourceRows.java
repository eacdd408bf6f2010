package org.procura.planning.tuned.program;

import org.procura.planning.tuned.merit.Choices;
import org.procura.planning.tuned.merit.MeritContract;
import org.procura.planning.tuned.merit.MeritProblem;
import org.procura.planning.tuned.merit.MeritUnit;
import org.procura.solver.program.Milp;
import org.procura.solver.program.Sum;

/** The contracts and production units in a program: z, q, and the sums that the rest builds on. */
final class SourceRows {
  final int[] signed;

  /** Per cell: all energy from contracts and production, and that from production alone. */
  final Sum[] energy;

  final Sum[] production;

  /** Per cell, the most energy that these sources can give. */
  final double[] most;

  /** The cost that no scenario changes. */
  final Sum cost = new Sum();

  private final Milp milp;

  /** The contracts' energy is not yet in: {@link ContractCuts} adds it. */
  SourceRows(Milp milp, MeritProblem problem) {
    this.milp = milp;

    signed = new int[problem.contracts().size()];
    Sum count = new Sum();
    for (int index = 0; index < signed.length; index++) {
      signed[index] = milp.binary("z_" + (index + 1));
      count.add(1, signed[index]);
      cost.add(problem.contracts().get(index).fixedCost(), signed[index]);
    }
    // sum of z <= K
    milp.atMost("most_contracts", count, problem.risk().maxContracts());
    restrict(Choices.of(problem));
    energy = new Sum[problem.cells().size()];
    production = new Sum[energy.length];
    most = new double[energy.length];
    for (int cell = 0; cell < energy.length; cell++) {
      production[cell] = new Sum();
      for (int index = 0; index < problem.units().size(); index++) {
        MeritUnit unit = problem.units().get(index);
        // q <= Q
        int output = milp.continuous(name("q", index, cell), 0, unit.capacity().get(cell));
        production[cell].add(1, output);
        cost.add(unit.cost().get(cell), output);
        most[cell] += unit.capacity().get(cell);
      }
      energy[cell] = new Sum().add(1, production[cell]);
      for (MeritContract contract : problem.contracts()) {
        most[cell] += contract.max().get(cell);
      }
    }
  }

  /** Names count from 1. */
  static String name(String stem, int index) {
    return stem + "_" + (index + 1);
  }

  static String name(String stem, int first, int second) {
    return name(name(stem, first), second);
  }

  void restrict(Choices choices) {
    for (int index = 0; index < signed.length; index++) {
      boolean sure = choices.signed(index);
      milp.bound(signed[index], sure ? 1 : 0, sure || choices.open(index) ? 1 : 0);
    }
  }

  /** The value of each z in a solution. */
  double[] signatures(double[] values) {
    return pick(values, signed);
  }

  static double[] pick(double[] values, int[] indices) {
    double[] picked = new double[indices.length];
    for (int place = 0; place < picked.length; place++) {
      picked[place] = values[indices[place]];
    }
    return picked;
  }
}
