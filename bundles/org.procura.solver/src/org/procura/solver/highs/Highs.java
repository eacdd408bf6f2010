package org.procura.solver.highs;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import java.lang.ref.Reference;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.procura.solver.MilpResult;
import org.procura.solver.MilpSettings;
import org.procura.solver.MilpSolver;
import org.procura.solver.SolverException;
import org.procura.solver.SolverListener;
import org.procura.solver.library.NativeApi;
import org.procura.solver.library.NativeCallThread;
import org.procura.solver.library.NativeFiles;
import org.procura.solver.program.Milp;
import org.procura.solver.program.SparseRows;

/** The HiGHS that OR-Tools ships, on one thread: the benchmark's yardstick. It has no log. */
public final class Highs implements MilpSolver {
  private static final int ROW_WISE = 2;
  private static final int MINIMISE = 1;
  private static final int FEASIBLE = 2;
  private static final int OPTIMAL = 7;
  private static final int INFEASIBLE = 8;
  private static final int INFEASIBLE_OR_UNBOUNDED = 9;
  private static final int TIME_LIMIT = 13;

  private static final int INTERRUPTED = 17;
  private static final int MIP_INTERRUPT_CALLBACK = 6;

  /** HighsCCallbackType. The first field of the reply asks for an interrupt. */
  public interface Poll extends Callback {
    void poll(int type, Pointer message, Pointer state, Pointer reply, Pointer user);
  }

  private final NativeApi api = library();

  public static NativeApi library() {
    NativeFiles files = NativeFiles.forThisMachine();
    return NativeApi.load(
        files, List.of(files.pick("libhighs.so.1", "libhighs.1.dylib", "highs.dll")));
  }

  @Override
  public String name() {
    return "HiGHS";
  }

  @Override
  public String version() {
    return api.pointer("Highs_version").getString(0);
  }

  @Override
  public MilpResult solve(Milp model, MilpSettings settings, SolverListener listener) {
    Pointer highs = api.pointer("Highs_create");
    AtomicBoolean stop = new AtomicBoolean();
    Poll poll = (type, message, state, reply, user) -> reply.setInt(0, stop.get() ? 1 : 0);
    try {
      configure(highs, settings);
      load(highs, model);
      settings
          .start()
          .ifPresent(start -> call("Highs_setSolution", highs, start, null, null, null));
      call("Highs_setCallback", highs, poll, null);
      call("Highs_startCallback", highs, MIP_INTERRUPT_CALLBACK);
      NativeCallThread.run(
          () -> call("Highs_run", highs), listener::cancelled, () -> stop.set(true));
      return result(highs, model);
    } finally {
      api.run("Highs_destroy", highs);
      Reference.reachabilityFence(poll);
    }
  }

  private void configure(Pointer highs, MilpSettings settings) {
    call("Highs_setBoolOptionValue", highs, "output_flag", 0);
    call("Highs_setIntOptionValue", highs, "threads", 1);
    call("Highs_setDoubleOptionValue", highs, "mip_rel_gap", settings.gap());
    call("Highs_setDoubleOptionValue", highs, "mip_abs_gap", settings.gap());
    call("Highs_setDoubleOptionValue", highs, "time_limit", Math.max(0, settings.seconds()));
  }

  private void load(Pointer highs, Milp model) {
    SparseRows rows = SparseRows.of(model.rows(), Double.POSITIVE_INFINITY);
    List<Milp.Variable> variables = model.variables();
    call(
        "Highs_passMip",
        highs,
        variables.size(),
        model.rowCount(),
        rows.values().length,
        ROW_WISE,
        MINIMISE,
        model.offset(),
        model.costs(),
        variables.stream().mapToDouble(Milp.Variable::lower).toArray(),
        variables.stream().mapToDouble(Milp.Variable::upper).toArray(),
        rows.lower(),
        rows.upper(),
        rows.starts(),
        rows.variables(),
        rows.values(),
        variables.stream().mapToInt(variable -> variable.integer() ? 1 : 0).toArray());
  }

  private MilpResult result(Pointer highs, Milp model) {
    int status = api.integer("Highs_getModelStatus", highs);
    MilpResult.End end =
        switch (status) {
          case OPTIMAL -> MilpResult.End.OPTIMAL;
          case INFEASIBLE, INFEASIBLE_OR_UNBOUNDED -> MilpResult.End.INFEASIBLE;
          case TIME_LIMIT, INTERRUPTED -> MilpResult.End.STOPPED;
          default -> throw new SolverException("HiGHS ended with status " + status + ".");
        };
    int[] state = new int[1];
    call("Highs_getIntInfoValue", highs, "primal_solution_status", state);
    if (state[0] != FEASIBLE) {
      return new MilpResult(
          end, Optional.empty(), Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    }
    double[] values = new double[model.variableCount()];
    call("Highs_getSolution", highs, values, null, null, null);
    double objective = api.real("Highs_getObjectiveValue", highs);
    double[] bound = {end == MilpResult.End.OPTIMAL ? objective : Double.NEGATIVE_INFINITY};
    if (model.integerCount() > 0) {
      call("Highs_getDoubleInfoValue", highs, "mip_dual_bound", bound);
    }
    return new MilpResult(end, Optional.of(values), objective, bound[0]);
  }

  private void call(String function, Object... arguments) {
    if (api.integer(function, arguments) < 0) {
      throw new SolverException("HiGHS failed in " + function + ".");
    }
  }
}
