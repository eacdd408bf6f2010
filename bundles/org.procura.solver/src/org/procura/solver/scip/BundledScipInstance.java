package org.procura.solver.scip;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.PointerByReference;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.procura.solver.LazyRows;
import org.procura.solver.MilpResult;
import org.procura.solver.SolverException;
import org.procura.solver.SolverListener;
import org.procura.solver.library.NativeApi;
import org.procura.solver.program.Milp;
import org.procura.solver.program.RowTerms;

/** One instance of the bundled SCIP. The constants are those of SCIP 10's headers. */
final class BundledScipInstance implements ScipInstance {
  private static final int BINARY = 0;
  private static final int INTEGER = 1;
  private static final int CONTINUOUS = 3;
  private static final int OPTIMAL = 1;
  private static final int INFEASIBLE = 2;
  private static final int UNBOUNDED = 3;
  private static final int INFEASIBLE_OR_UNBOUNDED = 4;
  private static final int GAP_LIMIT = 25;
  private static final int FAST = 2;
  private static final int OFF = 3;

  /** SCIP_DECL_MESSAGEINFO. */
  public interface Printer extends Callback {
    void print(Pointer handler, Pointer file, String message);
  }

  private final NativeApi api;
  private final Pointer scip;
  private final List<Pointer> variables = new ArrayList<>();
  private final Queue<String> output = new ConcurrentLinkedQueue<>();

  /**
   * All that SCIP may call. Native code does not keep them alive, so they are held until it is
   * freed.
   */
  private final List<Callback> callbacks = new ArrayList<>();

  BundledScipInstance(NativeApi api) {
    this.api = api;
    Printer printer = (handler, file, message) -> output.add(String.valueOf(message));
    callbacks.add(printer);
    scip = api.created("SCIPcreate", 0);
    Pointer handler =
        api.created("SCIPmessagehdlrCreate", 0, 1, null, 0, printer, printer, printer, null, null);
    api.checked("SCIPsetMessagehdlr", scip, handler);
    api.checked("SCIPmessagehdlrRelease", new PointerByReference(handler));
    api.checked("SCIPincludeDefaultPlugins", scip);
    api.checked("SCIPcreateProbBasic", scip, "procura");
  }

  @Override
  public void set(String parameter, Object value) {
    if (value instanceof Boolean flag) {
      api.checked("SCIPsetBoolParam", scip, parameter, flag ? 1 : 0);
    } else {
      api.checked("SCIPset" + ScipParameters.typeOf(value) + "Param", scip, parameter, value);
    }
  }

  @Override
  public void addVariable(Milp.Variable variable, double cost) {
    Pointer created =
        api.created(
            "SCIPcreateVarBasic",
            1,
            scip,
            variable.name(),
            ScipSolver.toScip(variable.lower()),
            ScipSolver.toScip(variable.upper()),
            cost,
            variable.binary() ? BINARY : variable.integer() ? INTEGER : CONTINUOUS);
    api.checked("SCIPaddVar", scip, created);
    variables.add(created);
    // The problem keeps the variable alive.
    api.checked("SCIPreleaseVar", scip, new PointerByReference(created));
  }

  @Override
  public void addRow(Milp.Row row) {
    RowTerms terms = row.terms();
    long[] addresses = new long[terms.size()];
    Arrays.setAll(addresses, term -> Pointer.nativeValue(variables.get(terms.variables()[term])));
    Pointer created =
        api.created(
            "SCIPcreateConsBasicLinear",
            1,
            scip,
            row.name(),
            terms.size(),
            addresses,
            terms.coefficients(),
            ScipSolver.toScip(row.lower()),
            ScipSolver.toScip(row.upper()));
    api.checked("SCIPaddCons", scip, created);
    api.checked("SCIPreleaseCons", scip, new PointerByReference(created));
  }

  @Override
  public void addStart(double[] values) {
    Pointer start = api.created("SCIPcreateSol", 1, scip, null);
    api.checked("SCIPsetSolVals", scip, start, values.length, addresses(), values);
    api.checked("SCIPaddSolFree", scip, new PointerByReference(start), new IntByReference());
  }

  @Override
  public void solve() {
    api.checked("SCIPsolve", scip);
  }

  @Override
  public void interrupt() {
    api.checked("SCIPinterruptSolve", scip);
    api.checked("SCIPinterruptLP", scip, 1);
  }

  @Override
  public String newOutput() {
    StringBuilder text = new StringBuilder();
    while (!output.isEmpty()) {
      text.append(output.remove());
    }
    return text.toString();
  }

  @Override
  public MilpResult.End end() {
    return switch (api.integer("SCIPgetStatus", scip)) {
      case OPTIMAL, GAP_LIMIT -> MilpResult.End.OPTIMAL;
      case INFEASIBLE, INFEASIBLE_OR_UNBOUNDED -> MilpResult.End.INFEASIBLE;
      case UNBOUNDED -> throw new SolverException("The model is unbounded.");
      default -> MilpResult.End.STOPPED;
    };
  }

  @Override
  public Optional<double[]> bestValues() {
    Pointer best = api.pointer("SCIPgetBestSol", scip);
    if (best == null) {
      return Optional.empty();
    }
    double[] values = new double[variables.size()];
    api.checked("SCIPgetSolVals", scip, best, values.length, addresses(), values);
    return Optional.of(values);
  }

  @Override
  public double primalBound() {
    return api.real("SCIPgetPrimalbound", scip);
  }

  @Override
  public double dualBound() {
    return api.real("SCIPgetDualbound", scip);
  }

  @Override
  public void close() {
    api.checked("SCIPfree", new PointerByReference(scip));
    Reference.reachabilityFence(callbacks);
  }

  /** Has this instance ask for lazy rows, once the model's variables are in. */
  LazyHandler askFor(Milp model, LazyRows lazy, SolverListener listener) {
    api.checked("SCIPsetPresolving", scip, OFF, 1);
    api.checked("SCIPsetHeuristics", scip, FAST, 1);
    api.checked("SCIPsetSeparating", scip, OFF, 1);
    ScipParameters.lazy().forEach(this::set);
    return new LazyHandler(api, scip, addresses(), model, lazy, listener, callbacks::add);
  }

  private long[] addresses() {
    return variables.stream().mapToLong(Pointer::nativeValue).toArray();
  }
}
