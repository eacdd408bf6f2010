package org.procura.planning.tangents;

import java.util.Arrays;
import org.procura.planning.rows.Incumbent;
import org.procura.planning.search.SolveClock;
import org.procura.problem.Plan;
import org.procura.problem.Problem;
import org.procura.problem.ledger.Tail;
import org.procura.solver.LazyRows;
import org.procura.solver.program.Sum;

/**
 * Values the master's solutions, keeps the best plan among them, and adds the tangents that they
 * break.
 */
final class Separation implements LazyRows {
  /** The search is exact for this much work, and then settles for the gap that was asked for. */
  private static final long EXACT_WORK = 2_000_000;

  /** What a linear program and a callback cost, in the same measure. */
  private static final long OVERHEAD = 3_000;

  /** The part of the gap by which a solution that is no plan may lie below the true cost. */
  private static final double LOOSE = 0.3;

  private final Problem problem;
  private final Exposure exposure;
  private final Master master;
  private final Incumbent best;
  private final double gap;
  private final int statedRows;
  private final long pointWork;

  private long work;
  private boolean ties;
  private Sum goal;
  private double cutoff;
  private double[] last = new double[0];

  /** The lowest value of a whole solution that was let stand, and so bounds its branch. */
  private double standing = Double.POSITIVE_INFINITY;

  Separation(
      Problem problem,
      Exposure exposure,
      Master master,
      Incumbent best,
      double gap,
      boolean small) {
    work = small ? 0 : EXACT_WORK;
    this.problem = problem;
    this.exposure = exposure;
    this.master = master;
    this.best = best;
    this.gap = gap;
    statedRows = master.program.milp().rowCount();
    pointWork = exposure.work() + OVERHEAD;
    aim(problem.risk().lambda());
  }

  /**
   * From now on minimises the criterion that lambda ignores, among plans as good as the best on the
   * other.
   */
  void turnToTies() {
    double lambda = problem.risk().lambda();
    master.program.atLeastZero(
        "no_worse",
        new Sum()
            .plus(best.objective() + best.part(SolveClock.PRECISION / 10))
            .add(-1, master.weighted(lambda)),
        master.program.scale().money());
    aim(1 - lambda);
    ties = true;
    work = 0;
  }

  boolean seeksTies() {
    return ties;
  }

  double standing() {
    return standing;
  }

  /** How far below the true cost a solution may lie without getting a tangent. */
  double tolerance(boolean whole) {
    return best.part(
        Math.max(SolveClock.PRECISION / 4, exact() || ties ? 0 : gap * LOOSE * (whole ? 0.1 : 1)));
  }

  @Override
  public int statedRows() {
    return statedRows;
  }

  @Override
  public void separate(double[] values, boolean whole) {
    int rows = master.program.milp().rowCount();
    // A solution that its tangents did not move breaks them by less than the solver can see.
    boolean stuck = Arrays.equals(values, last);
    Tangents tangents = tangents(master.point(values));
    if (!stuck) {
      cut(tangents, values, tolerance(whole));
    }
    last = stuck || rows < master.program.milp().rowCount() ? values : new double[0];
    if (whole
        && (ties
            || master.certain.at(values) + objective(tangents)
                < best.objective() + best.part(SolveClock.PRECISION))) {
      propose(values);
    }
    if (whole && rows == master.program.milp().rowCount()) {
      standing = Math.min(standing, goal.at(values));
    }
  }

  @Override
  public void propose(double[] values) {
    if (!ties && goal.at(values) > best.objective() + best.part(1e-6)) {
      // The program never values a solution above its true cost.
      return;
    }
    Plan plan = master.decisions.plan(values);
    double[] clean = master.decisions.values(plan);
    if (master.rules.stream().allMatch(rule -> rule.holds(clean))
        && master.decisions.keepsTotals(plan)) {
      Tangents tangents = tangents(exposure.point(problem, plan));
      double certain = master.certain.at(clean);
      best.offer(plan, certain + tangents.expectedCost(), certain + tail(tangents).mean());
    }
  }

  @Override
  public double cutoff() {
    double wanted =
        (ties ? best.other() : best.objective())
            - best.part(
                exact() ? SolveClock.PRECISION : Math.max(SolveClock.PRECISION, 0.999 * gap));
    cutoff = Math.min(cutoff, wanted / master.program.scale().money());
    return cutoff;
  }

  /** What a plan must lie below to be worth a short search. */
  double improving() {
    return best.objective() - best.part(Math.max(SolveClock.PRECISION, gap / 20));
  }

  /** Ties are sought only within the exact work. */
  @Override
  public boolean enough() {
    return ties && !exact();
  }

  Tangents tangents(double[] point) {
    work += pointWork;
    return exposure.at(point);
  }

  /** The objective at the tangents' own point, without the cost that no scenario changes. */
  double objective(Tangents tangents) {
    return problem.risk().weigh(tangents.expectedCost(), tail(tangents).mean());
  }

  /** Adds those of the tangents that a solution breaks. They may be of another point. */
  void cut(Tangents tangents, double[] values, double tolerance) {
    double lambda = problem.risk().lambda();
    if (ties || lambda > 0) {
      master.cutMean(tangents, values, tolerance / 2);
    }
    if (ties || lambda < 1) {
      master.cutTail(tangents, values, tolerance / 2);
    }
  }

  boolean exact() {
    return work < EXACT_WORK;
  }

  private Tail tail(Tangents tangents) {
    return tangents.tail(problem.risk().beta());
  }

  private void aim(double lambda) {
    goal = master.weighted(lambda).merged();
    master.program.minimise(goal);
    cutoff = Double.POSITIVE_INFINITY;
    last = new double[0];
  }
}
