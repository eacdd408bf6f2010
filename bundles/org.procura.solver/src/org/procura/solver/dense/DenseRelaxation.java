package org.procura.solver.dense;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.procura.solver.Relaxation;
import org.procura.solver.SolverException;
import org.procura.solver.SolverListener;
import org.procura.solver.program.Milp;

/**
 * The dual simplex method for few variables, all bounded, and any number of rows. A solve after a
 * small change takes microseconds.
 *
 * <p>No answer rests on its arithmetic. A bound, or the finding that there is no solution, is
 * worked out again from the multipliers and the model's own rows, and holds whatever their errors
 * are. Where that check keeps failing, a solve throws a {@link SolverException}.
 */
public final class DenseRelaxation implements Relaxation {
  private static final int MOST_VARIABLES = 1_200;
  private static final int PIVOTS_TO_RENEW = 2_000;

  /** A row that has not bound for so many solves is looked at only when all others hold. */
  private static final int IDLE_SOLVES = 12;

  /** How far the proved bound may lie from the objective, relatively. */
  private static final double AGREEMENT = 2e-10;

  private enum End {
    OPTIMAL,
    CUT_OFF,
    TROUBLE
  }

  private final Milp model;
  private final int size;
  private final double[] scales;
  private final ScaledRow[] bounds;
  private final List<ScaledRow> rows = new ArrayList<>();
  private final Vertex vertex;
  private final double[] costs;
  private final double[] reduced;
  private ScaledRow[] watched;
  private int watching;
  private double[] modelCosts = new double[0];
  private double bound;
  private int solves;
  private long pivots;
  private long renewed;

  /** The model must {@link #fits fit}, and gains no variables from now on. */
  public DenseRelaxation(Milp model) {
    this.model = model;
    size = model.variableCount();
    scales = scales(model);
    bounds = new ScaledRow[size];
    Arrays.setAll(bounds, variable -> new ScaledRow(variable, scales[variable]));
    watched = new ScaledRow[2 * size + 1];
    Arrays.stream(bounds).forEach(this::watch);
    vertex = new Vertex(bounds);
    costs = new double[size];
    reduced = new double[size];
  }

  public static boolean fits(Milp model) {
    return model.variableCount() <= MOST_VARIABLES
        && model.variables().stream()
            .allMatch(variable -> Double.isFinite(variable.upper() - variable.lower()));
  }

  @Override
  public Optional<Optimum> solve(double seconds, SolverListener listener) {
    if (seconds <= 0 || listener.cancelled()) {
      return Optional.empty();
    }
    follow();
    return solveBelow(Double.POSITIVE_INFINITY)
        ? Optional.of(new Optimum(bound, values()))
        : Optional.empty();
  }

  @Override
  public Optional<double[]> duals(double seconds, SolverListener listener) {
    return Optional.of(
        rows.stream()
            .mapToDouble(row -> row.slot < 0 ? 0 : vertex.multipliers[row.slot] * row.factor)
            .toArray());
  }

  /** Whether a row was in the basis at the end of any solve. */
  public boolean hasBound(int row) {
    return row < rows.size() && rows.get(row).hasBound;
  }

  @Override
  public void close() {
    // It holds nothing but arrays.
  }

  /** Takes up the model's bounds and objective. */
  void follow() {
    for (int variable = 0; variable < size; variable++) {
      Milp.Variable limits = model.variables().get(variable);
      limit(variable, limits.lower(), limits.upper());
    }
    double[] now = model.costs();
    if (!Arrays.equals(now, modelCosts)) {
      modelCosts = now;
      Arrays.setAll(costs, variable -> now[variable] * scales[variable]);
      vertex.reset(costs);
    }
  }

  /** Bounds a variable until the next {@link #follow}. */
  void limit(int variable, double lower, double upper) {
    bounds[variable].lower = lower / scales[variable];
    bounds[variable].upper = upper / scales[variable];
  }

  /** Whether there is an optimum below a cutoff. It takes up the model's new rows. */
  boolean solveBelow(double cutoff) {
    solves++;
    while (rows.size() < model.rowCount()) {
      rows.add(new ScaledRow(model.rows().get(rows.size()), scales));
    }
    for (int attempt = 0; attempt < 4; attempt++) {
      if (attempt == 2) {
        vertex.reset(costs);
      } else if (attempt > 0 || pivots > renewed + PIVOTS_TO_RENEW) {
        vertex.renew(costs);
        renewed = pivots;
      }
      End end = iterate(cutoff);
      if (end != End.TROUBLE) {
        for (ScaledRow row : vertex.binding) {
          row.lastUsed = solves;
          row.hasBound = true;
        }
        return end == End.OPTIMAL && bound < cutoff;
      }
    }
    throw new SolverException("A small linear program failed for numerical reasons.");
  }

  /** What the last solve proved; infinite if there is no solution. */
  double bound() {
    return bound;
  }

  /** What that bound rises by for each unit that a variable moves up; negative for down. */
  double reducedCost(int variable) {
    return reduced[variable] / scales[variable];
  }

  double[] values() {
    double[] values = new double[size];
    for (int variable = 0; variable < size; variable++) {
      ScaledRow limits = bounds[variable];
      values[variable] =
          Math.max(limits.lower, Math.min(limits.upper, vertex.point[variable])) * scales[variable];
    }
    return values;
  }

  private End iterate(double cutoff) {
    forgetIdleRows();
    long last = pivots + 100L * size + 1_000;
    for (int pass = 0; pivots < last && pass < 10_000; pass++) {
      vertex.settle();
      measure();
      ScaledRow row = worst();
      if (row == null && !watchBrokenRows()) {
        bound = proved() + model.offset();
        double objective = objective();
        return vertex.isSettled()
                && Math.abs(objective - bound)
                    <= AGREEMENT * (1 + Math.abs(objective) + Math.abs(model.offset()))
            ? End.OPTIMAL
            : End.TROUBLE;
      }
      for (row = worst(); row != null && pivots < last; row = worst()) {
        double side = row.activity < row.lower ? 1 : -1;
        int slot = vertex.blocking(row, side);
        if (slot < 0) {
          bound = Double.POSITIVE_INFINITY;
          return contradicts(row, side) ? End.CUT_OFF : End.TROUBLE;
        }
        pivot(slot, row, side);
        if (objective() >= cutoff) {
          bound = proved() + model.offset();
          if (bound >= cutoff) {
            return End.CUT_OFF;
          }
        }
      }
    }
    return End.TROUBLE;
  }

  /** The weights are those of Devex pricing. */
  private void pivot(int slot, ScaledRow row, double side) {
    pivots++;
    ScaledRow leaving = vertex.binding[slot];
    double pivot = vertex.parts[slot];
    double step = (row.limit(side) - row.activity) / pivot;
    double weight = row.weight / (pivot * pivot);
    vertex.pivot(slot, row, side, step);
    for (int place = 0; place < watching; place++) {
      ScaledRow other = watched[place];
      if (other.slot < 0) {
        double rate = other.at(vertex.edge);
        other.activity += step * rate;
        other.weight = rate * rate * weight > other.weight ? rate * rate * weight : other.weight;
      }
    }
    leaving.activity = leaving.at(vertex.point);
    leaving.weight = Math.max(1, weight);
  }

  private void measure() {
    for (int place = 0; place < watching; place++) {
      watched[place].activity = watched[place].at(vertex.point);
      watched[place].weight = 1;
    }
  }

  private ScaledRow worst() {
    ScaledRow worst = null;
    double most = 0;
    for (int place = 0; place < watching; place++) {
      ScaledRow row = watched[place];
      double violation = row.slot < 0 ? row.violation() : 0;
      if (violation * violation > most * row.weight) {
        most = violation * violation / row.weight;
        worst = row;
      }
    }
    return worst;
  }

  /** Rows that end in the same variable are mostly rivals, so only the most broken is taken up. */
  private boolean watchBrokenRows() {
    int before = watching;
    ScaledRow[] worst = new ScaledRow[size];
    for (ScaledRow row : rows) {
      if (!row.watched) {
        row.activity = row.at(vertex.point);
        if (row.violation() > 0) {
          int last = row.variables.length == 0 ? 0 : row.variables[row.variables.length - 1];
          if (worst[last] == null
              || row.violation() / row.factor > worst[last].violation() / worst[last].factor) {
            worst[last] = row;
          }
        }
      }
    }
    for (ScaledRow row : worst) {
      if (row != null) {
        watch(row);
      }
    }
    return watching > before;
  }

  private void watch(ScaledRow row) {
    if (watching == watched.length) {
      watched = Arrays.copyOf(watched, 2 * watching);
    }
    watched[watching++] = row;
    row.watched = true;
    row.weight = 1;
    row.lastUsed = row.hasBound ? solves : solves - IDLE_SOLVES;
  }

  private void forgetIdleRows() {
    int kept = size;
    for (int place = size; place < watching; place++) {
      ScaledRow row = watched[place];
      row.watched = row.slot >= 0 || solves - row.lastUsed <= IDLE_SOLVES;
      if (row.watched) {
        watched[kept++] = row;
      }
    }
    watching = kept;
  }

  private double objective() {
    double sum = model.offset();
    for (int variable = 0; variable < size; variable++) {
      sum += costs[variable] * vertex.point[variable];
    }
    return sum;
  }

  /** Whether a broken row and the binding ones that it was expressed in cannot hold together. */
  private boolean contradicts(ScaledRow row, double side) {
    Arrays.fill(reduced, 0);
    double sum = row.bounded < 0 ? press(row, side) : 0;
    for (int slot = 0; slot < size; slot++) {
      sum += press(vertex.binding[slot], -side * vertex.parts[slot]);
    }
    return sum + leastWithinBounds() > 0;
  }

  /** Lagrange's bound for the multipliers of the binding rows. */
  private double proved() {
    System.arraycopy(costs, 0, reduced, 0, size);
    double sum = 0;
    for (int slot = 0; slot < size; slot++) {
      sum += press(vertex.binding[slot], vertex.multipliers[slot]);
    }
    return sum + leastWithinBounds();
  }

  private double press(ScaledRow row, double multiplier) {
    if (row.bounded >= 0 || !row.admits(multiplier)) {
      return 0;
    }
    for (int term = 0; term < row.variables.length; term++) {
      reduced[row.variables[term]] -= multiplier * row.coefficients[term];
    }
    return multiplier * row.limit(multiplier);
  }

  private double leastWithinBounds() {
    double sum = 0;
    for (int variable = 0; variable < size; variable++) {
      sum += reduced[variable] * bounds[variable].limit(reduced[variable]);
    }
    return sum;
  }

  /** Powers of two that bring each variable's largest coefficient near to 1. */
  private static double[] scales(Milp model) {
    double[] largest = Arrays.stream(model.costs()).map(Math::abs).toArray();
    for (Milp.Row row : model.rows()) {
      int[] variables = row.terms().variables();
      for (int term = 0; term < variables.length; term++) {
        largest[variables[term]] =
            Math.max(largest[variables[term]], Math.abs(row.terms().coefficients()[term]));
      }
    }
    return Arrays.stream(largest)
        .map(size -> size <= 1 ? 1 : Math.scalb(1.0, -Math.getExponent(size)))
        .toArray();
  }
}
