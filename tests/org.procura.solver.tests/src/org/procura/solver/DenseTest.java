package org.procura.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.procura.base.Values;
import org.procura.solver.backend.Backend;
import org.procura.solver.dense.BranchHistory;
import org.procura.solver.dense.DenseRelaxation;
import org.procura.solver.dense.DenseTree;
import org.procura.solver.program.Milp;
import org.procura.solver.program.Sum;

/** The simplex method and the tree for small programs agree with SCIP. */
class DenseTest {
  private static final int SEEDS = Integer.getInteger("procura.seeds", 1);
  private static final double FOREVER = Double.POSITIVE_INFINITY;
  private static final MilpSolver SCIP = Backend.SCIP.open();

  @Test
  void followsNewRowsBoundsAndCosts() {
    int[] ends = new int[2];
    for (int seed = 0; seed < 40 * SEEDS; seed++) {
      Random random = new Random(seed * 7919L);
      Milp model = program(random);
      try (Relaxation ours = new DenseRelaxation(model);
          Relaxation theirs = SCIP.relax(model)) {
        for (int change = 0; change < 12; change++) {
          Optional<Relaxation.Optimum> found = ours.solve(FOREVER, SolverListener.SILENT);
          Optional<Relaxation.Optimum> known = theirs.solve(FOREVER, SolverListener.SILENT);
          assertEquals(known.isPresent(), found.isPresent(), "seed " + seed);
          ends[found.isPresent() ? 1 : 0]++;
          if (found.isPresent()) {
            assertEquals(known.get().objective(), found.get().objective(), 1e-6, "seed " + seed);
            model.rows().forEach(row -> assertTrue(holds(row, found.get().values())));
          }
          change(model, random);
        }
      }
    }
    assertTrue(ends[0] > 10 && ends[1] > 100, Arrays.toString(ends));
  }

  @Test
  void theTreeFindsAndProvesTheOptimumThoughItIsStoppedOften() {
    int solved = 0;
    for (int seed = 0; seed < 40 * SEEDS; seed++) {
      Milp model = program(new Random(seed * 104_729L));
      MilpResult known = SCIP.solve(model, MilpSettings.EXACT, SolverListener.SILENT);
      Keeper best = new Keeper(model);
      DenseTree tree = new DenseTree(model, new DenseRelaxation(model), best, new BranchHistory());
      while (!tree.search(2, () -> false)) {
        assertTrue(Math.min(best.lowest, tree.bound()) <= known.objective() + 1e-6, "seed " + seed);
      }
      assertEquals(known.objective(), best.lowest, 1e-5, "seed " + seed);
      solved += tree.nodes() > 2 ? 1 : 0;
    }
    assertTrue(solved > 5, solved + " were branched on");
  }

  /** Small whole coefficients make ties and rows that repeat each other. */
  private static Milp program(Random random) {
    Milp model = new Milp();
    int size = 2 + random.nextInt(10);
    for (int variable = 0; variable < size; variable++) {
      if (random.nextBoolean()) {
        model.integer("n" + variable, -random.nextInt(3), 1 + random.nextInt(6));
      } else {
        model.continuous("x" + variable, -random.nextInt(3), 1 + random.nextInt(6));
      }
    }
    for (int row = random.nextInt(2 * size); row >= 0; row--) {
      model.atLeast("row", sum(model, random), -random.nextInt(8));
    }
    model.equal("level", sum(model, random), 0);
    model.minimise(sum(model, random).plus(3));
    return model;
  }

  private static void change(Milp model, Random random) {
    int lower = random.nextInt(4) - 2;
    switch (random.nextInt(3)) {
      case 0 -> model.atMost("cut", sum(model, random), random.nextInt(6) - 1);
      case 1 ->
          model.bound(random.nextInt(model.variableCount()), lower, lower + random.nextInt(5));
      default -> model.minimise(sum(model, random));
    }
  }

  private static Sum sum(Milp model, Random random) {
    Sum sum = new Sum();
    for (int variable = 0; variable < model.variableCount(); variable++) {
      sum.add(random.nextInt(4) == 0 ? 0 : random.nextInt(11) - 5, variable);
    }
    return sum;
  }

  private static boolean holds(Milp.Row row, double[] values) {
    double sum =
        IntStream.range(0, row.terms().size())
            .mapToDouble(
                term -> row.terms().coefficients()[term] * values[row.terms().variables()[term]])
            .sum();
    return sum >= row.lower() - 1e-6 && sum <= row.upper() + 1e-6;
  }

  /** Adds no rows, and keeps the lowest objective. */
  private static final class Keeper implements LazyRows {
    private final Milp model;
    private double lowest = FOREVER;

    Keeper(Milp model) {
      this.model = model;
    }

    @Override
    public int statedRows() {
      return model.rowCount();
    }

    @Override
    public void separate(double[] values, boolean whole) {
      if (whole) {
        propose(values);
      }
    }

    @Override
    public void propose(double[] values) {
      lowest = Math.min(lowest, model.offset() + Values.of(model.costs()).dot(Values.of(values)));
    }

    @Override
    public double cutoff() {
      return lowest - 1e-7;
    }

    @Override
    public boolean enough() {
      return false;
    }
  }
}
