package org.procura.planning.tangents;

import java.util.Optional;
import java.util.function.Supplier;
import org.procura.base.Values;
import org.procura.planning.rows.Expectations;
import org.procura.planning.rows.Incumbent;
import org.procura.planning.rows.UsefulSizes;
import org.procura.planning.search.Answer;
import org.procura.planning.search.SolveClock;
import org.procura.planning.search.SolveOptions;
import org.procura.problem.Plan;
import org.procura.problem.Problem;
import org.procura.problem.Question;
import org.procura.solver.MilpResult;
import org.procura.solver.MilpSettings;
import org.procura.solver.MilpSolver;
import org.procura.solver.Relaxation;
import org.procura.solver.SolverException;
import org.procura.solver.dense.DenseRelaxation;
import org.procura.solver.program.Milp;

/**
 * Solves the two-stage model with any source, without a variable for any step.
 *
 * <p>A scenario's bill is convex in the decisions, so its tangents never exceed it, and a program
 * that holds only some of them gives a valid bound. Linear programs gather tangents around the
 * relaxed optimum, and a tree then adds more as it goes.
 */
public final class TangentEngine {
  /** How far a trial lies from the best point so far toward the program's solution. */
  private static final double STEP = 0.4;

  private static final int MOST_ROUNDS = 400;

  private final Problem problem;
  private final MilpSolver solver;
  private final SolveClock clock;
  private final Incumbent best;
  private final double gap;
  private final Exposure exposure;
  private final Master master;
  private final Milp milp;
  private final double money;
  private final Separation separation;
  private final TangentMemory memory;

  private TangentEngine(
      Question question,
      Exposure exposure,
      TangentMemory memory,
      Incumbent best,
      double gap,
      MilpSolver solver,
      SolveClock clock) {
    problem = question.problem();
    this.best = best;
    this.gap = gap;
    this.solver = solver;
    this.memory = memory;
    this.exposure = exposure;
    master = new Master(question, exposure);
    milp = master.program.milp();
    money = master.program.scale().money();
    this.clock = clock.inUnitsOf(money);
    separation = new Separation(problem, exposure, master, best, gap, memory.seeksExactly());
    master.recall(memory.cuts());
  }

  /** Empty where the rules contradict each other. */
  public static Optional<Answer> solve(
      Question question,
      SolveOptions options,
      MilpSolver solver,
      SolveClock clock,
      TangentMemory memory) {
    Expectations outlook = memory.turnTo(question);
    Exposure exposure = memory.exposure();
    Optional<Incumbent> first =
        Incumbent.first(
            question,
            outlook,
            plan -> exposure.criteria(question.problem(), plan),
            options,
            solver,
            clock);
    if (first.isEmpty()) {
      return Optional.empty();
    }
    Incumbent best = first.get();
    Question useful = UsefulSizes.of(question, outlook, best.objective());
    best.raiseBound(UsefulSizes.floor(useful.problem(), outlook));
    best.log("First plan");
    if (clock.stopped()) {
      return Optional.of(best.answer(best.isWithin(options.gap()), Optional.empty()));
    }
    Supplier<TangentEngine> engines =
        () -> new TangentEngine(useful, exposure, memory, best, options.gap(), solver, clock);
    Optional<Plan> guide = options.start().filter(plan -> plan.fits(useful.problem()));
    TangentEngine engine = engines.get();
    if (solver.leavesSmallPrograms() && DenseRelaxation.fits(engine.milp)) {
      try {
        return Optional.of(
            engine.solve(new DenseRelaxation(engine.milp), guide, question.breaksTies()));
      } catch (SolverException trouble) {
        clock.log(trouble.getMessage() + " The solver takes over.");
        engine = engines.get();
      }
    }
    try (Relaxation relaxation = solver.relax(engine.milp)) {
      return Optional.of(engine.solve(relaxation, guide, question.breaksTies()));
    }
  }

  private Answer solve(Relaxation relaxation, Optional<Plan> guide, boolean breaksTies) {
    Optional<OwnSearch> own =
        relaxation instanceof DenseRelaxation dense
            ? Optional.of(new OwnSearch(master, dense, separation, memory.history(), clock))
            : Optional.empty();
    Runnable dive =
        () -> {
          new Dive(milp, relaxation, separation, clock).run();
          best.log("Dived");
        };
    boolean guided = own.isPresent() && guide.isPresent();
    if (guided) {
      own.get().follow(guide.get(), best, dive);
    }
    relax(relaxation);
    best.log("Relaxed optimum, with " + (milp.rowCount() - separation.statedRows()) + " tangents");
    if (!guided) {
      dive.run();
    }
    boolean proved = best.isWithin(separation.exact() ? 0 : 0.999 * gap) || search(own);
    memory.ended(separation.exact());
    Optional<Values> worth =
        polish(relaxation)
            .flatMap(found -> relaxation.duals(clock.secondsLeft(), clock))
            .map(master.flat::worth);
    if (proved && breaksTies) {
      separation.turnToTies();
      polish(relaxation);
      search(own);
      polish(relaxation);
    }
    best.log("Finished");
    memory.keep(master.cuts(relaxation));
    return best.answer(proved || best.isWithin(gap), worth);
  }

  /**
   * Solves the program without its integers. Tangents at its own solutions would jump from one
   * extreme to another, so they are taken part of the way there from the best point so far.
   */
  private void relax(Relaxation relaxation) {
    double[] start = master.decisions.values(best.plan());
    double[] centre = exposure.point(problem, best.plan());
    double centreCost = master.certain.at(start);
    double least = best.objective();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Optional<Relaxation.Optimum> found = relaxation.solve(clock.secondsLeft(), clock);
      found.ifPresent(optimum -> best.raiseBound(optimum.objective() * money));
      if (found.isEmpty()
          || least - found.get().objective() * money
              <= Math.max(separation.tolerance(false), best.part(gap / 10))) {
        return;
      }
      double[] values = found.get().values();
      double[] point = master.point(values);
      int rows = milp.rowCount();
      for (double step : new double[] {STEP, 1}) {
        double[] trial = new double[point.length];
        for (int place = 0; place < trial.length; place++) {
          trial[place] = centre[place] + step * (point[place] - centre[place]);
        }
        double trialCost = centreCost + step * (master.certain.at(values) - centreCost);
        Tangents tangents = separation.tangents(trial);
        separation.cut(tangents, values, separation.tolerance(false));
        if (trialCost + separation.objective(tangents) < least) {
          least = trialCost + separation.objective(tangents);
          centre = trial;
          centreCost = trialCost;
        }
        if (milp.rowCount() > rows) {
          break;
        }
      }
      if (milp.rowCount() == rows) {
        return;
      }
    }
  }

  /** Says whether the search came to its end. */
  private boolean search(Optional<OwnSearch> own) {
    return own.flatMap(search -> search.run(best, this::raiseBound))
        .orElseGet(this::searchBySolver);
  }

  private void raiseBound(double proved) {
    if (!separation.seeksTies()) {
      best.raiseBound(Math.min(proved * money, Math.min(separation.standing(), best.objective())));
    }
  }

  /** Its own tangents go with it. */
  private boolean searchBySolver() {
    if (clock.stopped()) {
      return false;
    }
    int rows = milp.rowCount();
    MilpSettings settings = MilpSettings.EXACT.withLimits(gap, clock.secondsLeft());
    MilpResult result =
        solver.search(
            milp, separation, settings, separation.seeksTies() ? clock.cancelsOnly() : clock);
    master.truncate(rows);
    raiseBound(result.bound());
    return result.end() != MilpResult.End.STOPPED;
  }

  /** Finds the best sizes for the best plan's signatures and lots. */
  private Optional<Relaxation.Optimum> polish(Relaxation relaxation) {
    Runnable free = master.program.fixIntegers(master.decisions.values(best.plan()));
    Optional<Relaxation.Optimum> found = Optional.empty();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      found = relaxation.solve(clock.secondsLeft(), clock);
      int rows = milp.rowCount();
      found.ifPresent(optimum -> separation.separate(optimum.values(), true));
      if (milp.rowCount() == rows) {
        break;
      }
    }
    free.run();
    return found;
  }
}
