package org.procura.planning.rows;

import org.procura.base.Values;
import org.procura.planning.search.Scale;
import org.procura.solver.program.Sum;

/**
 * For the two-stage model: in each cell, one variable for all the energy that no scenario changes.
 */
public final class FlatSupply {
  private final Scale scale;
  private final Program.Amount[] amounts;
  private final int[] rows;

  public FlatSupply(Program program, Decisions decisions, int cells) {
    scale = program.scale();
    amounts = new Program.Amount[cells];
    rows = new int[cells];
    for (int cell = 0; cell < cells; cell++) {
      Sum energy = decisions.certainEnergy(cell, route -> true);
      // The bounds are slack, so that the row alone carries the worth of a MWh.
      amounts[cell] =
          program.energy(
              Program.name("a", cell),
              Math.min(0, program.lowest(energy)) - scale.energy(),
              Math.max(0, program.highest(energy)) + scale.energy());
      rows[cell] =
          program.zero(
              Program.name("supply", cell), energy.add(-1, amounts[cell].sum()), scale.energy());
    }
  }

  public Sum in(int cell) {
    return amounts[cell].sum();
  }

  /** What one more MWh of demand costs in each cell, by a program's duals. */
  public Values worth(double[] duals) {
    return Values.generate(rows.length, cell -> duals[rows[cell]] * scale.price());
  }
}
