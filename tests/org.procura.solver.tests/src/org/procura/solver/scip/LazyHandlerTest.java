package org.procura.solver.scip;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.lang.ref.WeakReference;
import org.junit.jupiter.api.Test;
import org.procura.solver.LazyRows;
import org.procura.solver.SolverListener;
import org.procura.solver.program.Milp;

class LazyHandlerTest {
  private static final class NoRows implements LazyRows {
    @Override
    public int statedRows() {
      return 0;
    }

    @Override
    public void separate(double[] values, boolean whole) {
      // It has no row to add.
    }

    @Override
    public void propose(double[] values) {
      // It keeps no solution.
    }

    @Override
    public double cutoff() {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean enough() {
      return false;
    }
  }

  /** SCIP calls the handler while it frees itself, long after its caller's last use of it. */
  @Test
  void livesAsLongAsItsScip() {
    try (BundledScipInstance scip = new BundledScipInstance(BundledScip.library())) {
      WeakReference<LazyHandler> handler =
          new WeakReference<>(scip.askFor(new Milp(), new NoRows(), SolverListener.SILENT));
      System.gc();
      assertNotNull(handler.get());
    }
  }
}
