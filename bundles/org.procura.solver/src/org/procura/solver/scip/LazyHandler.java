package org.procura.solver.scip;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.procura.solver.LazyRows;
import org.procura.solver.SolverListener;
import org.procura.solver.library.NativeApi;
import org.procura.solver.program.Milp;
import org.procura.solver.program.RowTerms;

/**
 * Adds lazy rows inside the bundled SCIP's own tree, as a constraint handler. It accepts no
 * solution: the rows' owner keeps the best one, and SCIP prunes by the owner's cutoff.
 */
final class LazyHandler {
  private static final int DID_NOT_FIND = 3;
  private static final int INFEASIBLE = 5;
  private static final int CUTOFF = 7;
  private static final int SEPARATED = 8;
  private static final int SOLVE_LP = 14;

  /** After integrality and after the stated rows. */
  private static final int LAST = -9_999_999;

  /** SCIP_DECL_CONSSEPALP. */
  public interface Separate extends Callback {
    int call(Pointer scip, Pointer handler, Pointer all, int count, int useful, Pointer result);
  }

  /** SCIP_DECL_CONSENFOLP. */
  public interface Enforce extends Callback {
    int call(
        Pointer scip,
        Pointer handler,
        Pointer all,
        int count,
        int useful,
        int infeasible,
        Pointer result);
  }

  /** SCIP_DECL_CONSENFOPS. */
  public interface EnforcePseudo extends Callback {
    int call(
        Pointer scip,
        Pointer handler,
        Pointer all,
        int count,
        int useful,
        int infeasible,
        int tooLow,
        Pointer result);
  }

  /** SCIP_DECL_CONSCHECK. */
  public interface Check extends Callback {
    int call(
        Pointer scip,
        Pointer handler,
        Pointer all,
        int count,
        Pointer solution,
        int whole,
        int rows,
        int print,
        int completely,
        Pointer result);
  }

  /** SCIP_DECL_CONSLOCK. */
  public interface Lock extends Callback {
    int call(
        Pointer scip, Pointer handler, Pointer constraint, int type, int positive, int negative);
  }

  private final NativeApi api;
  private final Pointer scip;
  private final long[] variables;
  private final Milp model;
  private final LazyRows lazy;
  private final SolverListener listener;
  private final Pointer handler;

  private int sentRows;
  private double limit = Double.POSITIVE_INFINITY;
  private Throwable failure;

  /**
   * Hands each callback to a keeper, which must hold it until SCIP is freed: freeing calls them
   * too.
   */
  LazyHandler(
      NativeApi api,
      Pointer scip,
      long[] variables,
      Milp model,
      LazyRows lazy,
      SolverListener listener,
      Consumer<Callback> keeper) {
    this.api = api;
    this.scip = scip;
    this.variables = Arrays.copyOf(variables, model.variableCount());
    this.model = model;
    this.lazy = lazy;
    this.listener = listener;
    sentRows = lazy.statedRows();
    Enforce enforce =
        (own, self, all, count, useful, infeasible, result) -> answer(result, () -> separate(true));
    EnforcePseudo pseudo =
        (own, self, all, count, useful, infeasible, low, result) -> answer(result, () -> SOLVE_LP);
    Check check =
        (own, self, all, count, solution, whole, rows, print, completely, result) ->
            answer(result, () -> hear(solution));
    Lock lock =
        (own, self, constraint, type, positive, negative) ->
            answer(null, () -> lock(type, positive + negative));
    Separate separate =
        (own, self, all, count, useful, result) -> answer(result, () -> separate(false));
    List.of(enforce, pseudo, check, lock, separate).forEach(keeper);
    handler =
        api.created(
            "SCIPincludeConshdlrBasic",
            1,
            scip,
            "lazy",
            "rows on demand",
            LAST,
            LAST,
            -1,
            0,
            enforce,
            pseudo,
            check,
            lock,
            null);
    api.checked("SCIPsetConshdlrSepa", scip, handler, separate, null, 1, 1_000_000, 0);
    lowerLimit();
  }

  /** The cutoff that SCIP has pruned by. */
  double limit() {
    return limit;
  }

  /** Throws what a callback threw, if any did. */
  void rethrow() {
    if (failure instanceof Error error) {
      throw error;
    } else if (failure instanceof RuntimeException known) {
      throw known;
    }
  }

  /**
   * Nothing may be thrown through native code, so a failure ends the solve and is thrown after it.
   */
  private int answer(Pointer result, IntSupplier work) {
    int code = CUTOFF;
    try {
      code = failure == null ? work.getAsInt() : code;
    } catch (RuntimeException | Error thrown) {
      failure = thrown;
      api.integer("SCIPinterruptSolve", scip);
    }
    if (result != null) {
      result.setInt(0, code);
    }
    return NativeApi.OKAY;
  }

  private int separate(boolean whole) {
    if (sentRows == model.rowCount()) {
      lazy.separate(values(null), whole);
    }
    listener.bounds(Double.POSITIVE_INFINITY, Math.min(limit, api.real("SCIPgetDualbound", scip)));
    lowerLimit();
    if (lazy.enough()) {
      api.checked("SCIPinterruptSolve", scip);
    }
    if (sentRows == model.rowCount()) {
      return whole ? CUTOFF : DID_NOT_FIND;
    }
    boolean infeasible = false;
    for (; sentRows < model.rowCount(); sentRows++) {
      infeasible |= send(model.rows().get(sentRows));
    }
    return infeasible ? CUTOFF : SEPARATED;
  }

  private int hear(Pointer solution) {
    lazy.propose(values(solution));
    return INFEASIBLE;
  }

  /** A row to come may stand against any change of any variable. */
  private int lock(int type, int locks) {
    for (long variable : variables) {
      api.checked("SCIPaddVarLocksType", scip, new Pointer(variable), type, locks, locks);
    }
    return 0;
  }

  private void lowerLimit() {
    if (lazy.cutoff() < limit) {
      limit = lazy.cutoff();
      api.checked("SCIPsetObjlimit", scip, limit);
    }
  }

  /** Those of the linear program, where the solution is null. */
  private double[] values(Pointer solution) {
    double[] values = new double[variables.length];
    api.checked("SCIPgetSolVals", scip, solution, values.length, variables, values);
    return values;
  }

  /** Says whether the row leaves the branch without a solution. */
  private boolean send(Milp.Row row) {
    RowTerms terms = row.terms();
    long[] addresses = new long[terms.size()];
    Arrays.setAll(addresses, term -> variables[terms.variables()[term]]);
    Pointer created =
        api.created(
            "SCIPcreateEmptyRowConshdlr",
            1,
            scip,
            handler,
            row.name(),
            ScipSolver.toScip(row.lower()),
            ScipSolver.toScip(row.upper()),
            0,
            0,
            1);
    int[] infeasible = new int[1];
    api.checked("SCIPaddVarsToRow", scip, created, terms.size(), addresses, terms.coefficients());
    api.checked("SCIPaddRow", scip, created, 1, infeasible);
    api.checked("SCIPreleaseRow", scip, new PointerByReference(created));
    return infeasible[0] != 0;
  }
}
