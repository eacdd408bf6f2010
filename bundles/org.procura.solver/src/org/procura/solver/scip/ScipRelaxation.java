package org.procura.solver.scip;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.procura.solver.Relaxation;
import org.procura.solver.SolverListener;
import org.procura.solver.library.NativeApi;
import org.procura.solver.library.NativeCallThread;
import org.procura.solver.program.Milp;
import org.procura.solver.program.SparseRows;

/** A relaxation in the bundled SCIP's LP solver, where each solve starts from the last basis. */
final class ScipRelaxation implements Relaxation {
  private static final int MINIMISE = 1;
  private static final int TIME_LIMIT = 11;
  private static final int TIMING = 16;
  private static final int WALL_CLOCK = 2;

  private final NativeApi api;
  private final Milp model;
  private final Pointer program;
  private final double infinity;
  private final List<Milp.Variable> sent = new ArrayList<>();
  private double[] sentCosts = new double[0];
  private int sentRows;

  ScipRelaxation(NativeApi api, Milp model) {
    this.api = api;
    this.model = model;
    program = api.created("SCIPlpiCreate", 0, null, "procura", MINIMISE);
    infinity = api.real("SCIPlpiInfinity", program);
    api.checked("SCIPlpiSetIntpar", program, TIMING, WALL_CLOCK);
  }

  @Override
  public Optional<Optimum> solve(double seconds, SolverListener listener) {

    sendVariables();
    sendRows();
    long begun = System.nanoTime();
    if (!run("SCIPlpiSolveDual", seconds, listener)) {
      // A basis that has gone bad numerically is dropped, and the other simplex method tried.
      api.checked("SCIPlpiClearState", program);
      if (!run("SCIPlpiSolvePrimal", seconds - (System.nanoTime() - begun) / 1e9, listener)) {
        return Optional.empty();
      }
    }
    double[] objective = new double[1];
    double[] values = new double[model.variableCount()];

    api.checked("SCIPlpiGetSol", program, objective, values, null, null, null);
    return Optional.of(new Optimum(objective[0] + model.offset(), values));
  }

  @Override
  public Optional<double[]> duals(double seconds, SolverListener listener) {
    double[] duals = new double[sentRows];
    api.checked("SCIPlpiGetSol", program, null, null, duals, null, null);
    return Optional.of(duals);
  }

  @Override
  public void close() {
    api.checked("SCIPlpiFree", new PointerByReference(program));
  }

  private boolean run(String method, double seconds, SolverListener listener) {
    if (seconds <= 0 || listener.cancelled()) {
      return false;
    }
    api.checked("SCIPlpiSetRealpar", program, TIME_LIMIT, Math.min(seconds, ScipSolver.HUGE));
    api.checked("SCIPlpiInterrupt", program, 0);
    int[] code = new int[1];
    NativeCallThread.run(
        () -> code[0] = api.integer(method, program),
        listener::cancelled,
        () -> api.checked("SCIPlpiInterrupt", program, 1));
    return code[0] == NativeApi.OKAY && api.integer("SCIPlpiIsOptimal", program) != 0;
  }

  private void sendVariables() {
    List<Milp.Variable> variables = model.variables();
    double[] costs = model.costs();
    int[] moved =
        IntStream.range(0, sent.size())
            .filter(index -> !sent.get(index).equals(variables.get(index)))
            .toArray();
    api.checked("SCIPlpiChgBounds", program, moved.length, moved, lower(moved), upper(moved));
    int[] repriced =
        IntStream.range(0, sent.size()).filter(index -> costs[index] != sentCosts[index]).toArray();
    api.checked("SCIPlpiChgObj", program, repriced.length, repriced, pick(costs, repriced));
    int[] added = IntStream.range(sent.size(), variables.size()).toArray();
    api.checked(
        "SCIPlpiAddCols",
        program,
        added.length,
        pick(costs, added),
        lower(added),
        upper(added),
        null,
        0,
        null,
        null,
        null);
    sent.clear();
    sent.addAll(variables);
    sentCosts = costs;
  }

  private void sendRows() {
    SparseRows rows = SparseRows.of(model.rows().subList(sentRows, model.rowCount()), infinity);
    api.checked(
        "SCIPlpiAddRows",
        program,
        rows.lower().length,
        rows.lower(),
        rows.upper(),
        null,
        rows.values().length,
        rows.starts(),
        rows.variables(),
        rows.values());
    sentRows = model.rowCount();
  }

  private double[] lower(int[] indices) {
    return Arrays.stream(indices)
        .mapToDouble(index -> Math.max(-infinity, model.variables().get(index).lower()))
        .toArray();
  }

  private double[] upper(int[] indices) {
    return Arrays.stream(indices)
        .mapToDouble(index -> Math.min(infinity, model.variables().get(index).upper()))
        .toArray();
  }

  private static double[] pick(double[] numbers, int[] indices) {
    return Arrays.stream(indices).mapToDouble(index -> numbers[index]).toArray();
  }
}
