package org.procura.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.procura.base.Parallel;
import org.procura.base.Secant;
import org.procura.base.Values;
import org.procura.planning.search.Monitor;
import org.procura.planning.search.PlanningException;
import org.procura.planning.search.SolveClock;
import org.procura.planning.search.SolveOptions;
import org.procura.planning.tangents.FreeSizes;
import org.procura.planning.tangents.TangentMemory;
import org.procura.problem.Plan;
import org.procura.problem.Problem;
import org.procura.problem.Question;
import org.procura.problem.ledger.SourceCosts;
import org.procura.problem.source.Delivery;
import org.procura.problem.source.SourceTerms;
import org.procura.solver.MilpSolver;
import org.procura.solver.SolverException;

/**
 * For each offer, the change of its prices at which a little more of it than a plan has is just
 * worth buying, while {@link FreeSizes all sizes adjust}.
 */
public final class WorthToPlan {
  /** A step in price that is not worth another program. */
  private static final double SMALL = 0.02;

  /** One or two are usual. The rest are for a slope that jumps where other years turn bad. */
  private static final int MOST_STEPS = 40;

  private final Question question;
  private final Plan plan;
  private final MilpSolver solver;
  private final SolveClock clock;
  private final TangentMemory memory;

  /** The objective's rise for each further unit of an offer, and that unit's MWh. */
  private record Slope(int offer, double rise, double energy) {}

  private WorthToPlan(
      Question question, Plan plan, MilpSolver solver, SolveClock clock, TangentMemory memory) {
    this.question = question;
    this.plan = plan;
    this.solver = solver;
    this.clock = clock;
    this.memory = memory;
  }

  /**
   * The changes by the offers' numbers. An offer has none if it delivers nothing, if the limits
   * leave its size no room, or if the work was cancelled first. The time limit is for searches: the
   * sooner it ends those, the more these figures are needed.
   */
  public static Map<Integer, Double> of(
      Question question, Plan plan, SolveOptions options, Monitor monitor, TangentMemory memory) {
    try {
      SolveClock clock = new SolveClock(monitor, Double.POSITIVE_INFINITY);
      return new WorthToPlan(question, plan, options.backend().open(), clock, memory).changes();
    } catch (SolverException failure) {
      throw new PlanningException(failure.getMessage(), failure);
    }
  }

  private Map<Integer, Double> changes() {
    List<Slope> slopes = new ArrayList<>();
    try (FreeSizes free = new FreeSizes(question, plan, solver, clock, memory)) {
      for (int index = 0; index < plan.decisions().size() && !clock.stopped(); index++) {
        int offer = index;
        double energy = energy(offer);
        if (energy != 0) {
          free.slope(offer, energy).ifPresent(rise -> slopes.add(new Slope(offer, rise, energy)));
        }
      }
    }
    return Parallel.map(slopes, slope -> Map.entry(slope.offer(), change(slope))).stream()
        .filter(entry -> Double.isFinite(entry.getValue()))
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  /** A unit of a source that is sized by cell is one MWh, wherever it is of most use. */
  private double energy(int offer) {
    SourceTerms source = question.problem().sources().get(offer);
    if (!FreeSizes.isPriced(question, source)) {
      return 0;
    }
    return source.sizes().byCell()
        ? 1
        : SourceCosts.of(question.problem(), source, Values.of(1)).energy();
  }

  /** Where the energy differs by scenario, a change of price also changes which years are bad. */
  private double change(Slope slope) {
    SourceTerms source = question.problem().sources().get(slope.offer());
    TangentMemory own = memory.copy();
    return Secant.root(
        change -> rise(slope, change, own),
        0,
        slope.rise(),
        slope.energy(),
        SMALL,
        source.delivery().form() == Delivery.Form.EVEN ? 0 : MOST_STEPS);
  }

  private double rise(Slope slope, double change, TangentMemory own) {
    Problem moved =
        question
            .problem()
            .withSource(slope.offer(), source -> source.with(source.tariff().plus(change)));
    try (FreeSizes free = new FreeSizes(question.with(moved), plan, solver, clock, own)) {
      return free.slope(slope.offer(), slope.energy()).orElse(Double.NaN);
    }
  }
}
