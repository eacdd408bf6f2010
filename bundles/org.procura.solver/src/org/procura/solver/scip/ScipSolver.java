package org.procura.solver.scip;

import java.util.Arrays;
import org.procura.solver.MilpResult;
import org.procura.solver.MilpSettings;
import org.procura.solver.MilpSolver;
import org.procura.solver.SolverListener;
import org.procura.solver.library.NativeCallThread;
import org.procura.solver.program.Milp;

/** Drives SCIP in the same way on both back ends. */
public abstract class ScipSolver implements MilpSolver {
  /** SCIP's stand-in for infinity. */
  static final double HUGE = 1e20;

  public abstract ScipInstance create();

  @Override
  public final MilpResult solve(Milp model, MilpSettings settings, SolverListener listener) {
    long begun = System.nanoTime();
    try (ScipInstance scip = create()) {
      ScipParameters.of(model, settings).forEach(scip::set);
      load(scip, model, model.rowCount());
      settings.start().ifPresent(start -> scip.addStart(withOffset(start, model)));
      run(scip, settings.seconds() - (System.nanoTime() - begun) / 1e9, listener);
      return new MilpResult(
          scip.end(),
          scip.bestValues().map(values -> Arrays.copyOf(values, model.variableCount())),
          fromScip(scip.primalBound()),
          fromScip(scip.dualBound()));
    }
  }

  public static double toScip(double number) {
    return Math.max(-HUGE, Math.min(HUGE, number));
  }

  static void run(ScipInstance scip, double seconds, SolverListener listener) {
    scip.set("limits/time", Math.min(HUGE, Math.max(0, seconds)));
    ScipLog log = new ScipLog(listener);
    NativeCallThread.run(
        scip::solve,
        () -> {
          log.accept(scip.newOutput());
          return listener.cancelled();
        },
        scip::interrupt);
    log.accept(scip.newOutput());
  }

  static double fromScip(double number) {
    return Math.abs(number) < HUGE ? number : number * Double.POSITIVE_INFINITY;
  }

  /** JSCIPOpt cannot set an objective's constant, so a last, fixed variable carries it. */
  static void load(ScipInstance scip, Milp model, int rows) {
    double[] costs = model.costs();
    for (int index = 0; index < costs.length; index++) {
      scip.addVariable(model.variables().get(index), costs[index]);
    }
    scip.addVariable(new Milp.Variable("constant", 1, 1, false), model.offset());
    model.rows().subList(0, rows).forEach(scip::addRow);
  }

  private static double[] withOffset(double[] start, Milp model) {
    double[] values = Arrays.copyOf(start, model.variableCount() + 1);
    values[model.variableCount()] = 1;
    return values;
  }
}
