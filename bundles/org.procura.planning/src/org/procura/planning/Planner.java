package org.procura.planning;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.procura.planning.rows.ConflictingRules;
import org.procura.planning.search.Answer;
import org.procura.planning.search.Formulation;
import org.procura.planning.search.Monitor;
import org.procura.planning.search.PlanningException;
import org.procura.planning.search.SolveClock;
import org.procura.planning.search.SolveOptions;
import org.procura.planning.tangents.TangentEngine;
import org.procura.planning.tangents.TangentMemory;
import org.procura.planning.tuned.TunedEngine;
import org.procura.planning.tuned.merit.MeritOrder;
import org.procura.planning.whole.WholeEngine;
import org.procura.problem.KnownYear;
import org.procura.problem.Model;
import org.procura.problem.Plan;
import org.procura.problem.Problem;
import org.procura.problem.Question;
import org.procura.problem.ledger.Bill;
import org.procura.problem.ledger.PlanChecker;
import org.procura.problem.ledger.PlanStatistics;
import org.procura.problem.ledger.StepBills;
import org.procura.solver.MilpSolver;
import org.procura.solver.SolverException;

/** The one way to get a plan. Solves on different threads are independent. */
public final class Planner {
  private static final int FAULTS_NAMED = 5;

  /** What a solver's own tolerances may put between its figures and the ledger's, relatively. */
  private static final double SOLVER_NOISE = 1e-6;

  private final Problem problem;
  private final SolveOptions options;
  private final MilpSolver solver;
  private final SolveClock clock;
  private final Question question;
  private final TangentMemory memory;
  private Formulation ran;

  private Planner(
      Problem problem,
      SolveOptions options,
      MilpSolver solver,
      Monitor monitor,
      TangentMemory memory) {
    this.memory = memory;
    this.problem = problem;
    this.options = options;
    this.solver = solver;
    clock = new SolveClock(monitor, options.timeLimit());
    question = Question.of(problem, options.model());
    ran = fitting(options.formulation());
  }

  /**
   * Solves the problem and checks the plan. A time limit or a cancel still gives a plan.
   *
   * @throws PlanningException if the solver cannot be loaded or fails, or the plan fails the check
   * @throws Refusal if the model file cannot be written, or the case does not suit the model
   */
  public static Outcome solve(Problem problem, SolveOptions options, Monitor monitor) {
    return solve(problem, options, monitor, new TangentMemory());
  }

  /** The same, with what earlier solves have left in a memory. This one adds to it. */
  public static Outcome solve(
      Problem problem, SolveOptions options, Monitor monitor, TangentMemory memory) {
    try {
      return new Planner(problem, options, options.backend().open(), monitor, memory).solve();
    } catch (SolverException failure) {
      throw new PlanningException(failure.getMessage(), failure);
    }
  }

  /** The plan of a buyer who knew the year in advance. The options' model is ignored. */
  public static Outcome perfectInformation(
      Problem problem, KnownYear year, SolveOptions options, Monitor monitor) {
    return solve(
        problem.withScenarios(year.asScenarios()), options.withModel(Model.DETERMINISTIC), monitor);
  }

  static Outcome solve(Problem problem, SolveOptions options, MilpSolver solver, Monitor monitor) {
    return new Planner(problem, options, solver, monitor, new TangentMemory()).solve();
  }

  /** The formulation that was asked for, or the fastest that takes the case. */
  private Formulation fitting(Formulation asked) {
    if (asked == Formulation.EXTENDED
        || asked == Formulation.PAPER
        || asked == Formulation.TUNED && MeritOrder.fits(question)) {
      return asked;
    }
    return question.twoStage() ? Formulation.TANGENTS : Formulation.EXTENDED;
  }

  private Outcome solve() {
    Optional<String> conflict = ConflictingRules.tooManyCommitments(problem);
    Optional<Answer> answer = conflict.isPresent() ? Optional.empty() : search();
    if (answer.isEmpty()) {
      return outcome(
          Outcome.Status.INFEASIBLE,
          conflict.orElseGet(() -> ConflictingRules.explain(question, solver)),
          Optional.empty());
    }
    Optional<Solution> solution = answer.map(this::checked);
    if (answer.get().proved()) {
      return outcome(Outcome.Status.OPTIMAL, "The plan is optimal within the gap.", solution);
    }
    String unproved = " The plan is feasible, but not proved optimal.";
    return clock.cancelled()
        ? outcome(Outcome.Status.CANCELLED, "The solve was cancelled." + unproved, solution)
        : outcome(Outcome.Status.TIME_LIMIT, "The time limit was reached." + unproved, solution);
  }

  private Optional<Answer> search() {
    options.modelFile().ifPresent(file -> WholeEngine.write(question, options, file));
    if (ran != options.formulation()) {
      clock.log(
          "The "
              + options.formulation().keyword()
              + " formulation does not fit this case, so "
              + ran.keyword()
              + " solves it.");
    }
    if (ran == Formulation.TANGENTS) {
      return TangentEngine.solve(question, options, solver, clock, memory);
    } else if (ran != Formulation.TUNED) {
      return WholeEngine.solve(question, options, solver, clock);
    }
    Answer tuned = TunedEngine.solve(question, options, solver, clock);
    if (tuned.proved() || clock.stopped()) {
      return Optional.of(tuned);
    }
    clock.log("A linear program failed, so the solver takes over the whole model.");
    ran = Formulation.EXTENDED;
    return WholeEngine.solve(question, options.withStart(tuned.plan()), solver, clock);
  }

  private Solution checked(Answer answer) {
    Plan plan = answer.plan();
    PlanStatistics seen =
        PlanStatistics.of(
            question.problem(),
            plan,
            ran == Formulation.TANGENTS ? memory.bills() : new StepBills());
    List<String> faults = PlanChecker.faults(question.problem(), plan, seen);
    if (!faults.isEmpty()) {
      throw new PlanningException(
          "The solver's plan failed the check and was discarded. "
              + String.join(" ", faults.subList(0, Math.min(FAULTS_NAMED, faults.size()))));
    }
    checkProof(answer, seen, options.gap());
    return new Solution(
        plan,
        options.model() == Model.DETERMINISTIC ? PlanStatistics.of(problem, plan) : seen,
        seen.objective(),
        answer.bound(),
        answer.marginalCosts());
  }

  /** A bound must lie below the checked plan, and close to it if the plan is called optimal. */
  static void checkProof(Answer answer, PlanStatistics statistics, double gap) {
    Bill bill = statistics.expected();
    double objective = statistics.objective();
    double noise =
        SOLVER_NOISE
            * (1 + Math.abs(objective) + Math.abs(bill.offers()) + Math.abs(bill.market()));
    String figures =
        String.format(
            Locale.ROOT,
            "The plan has an objective of %.2f, and the bound is %.2f.",
            objective,
            answer.bound());
    if (!(answer.bound() <= objective + noise)) {
      throw new PlanningException(
          "The solver's bound lies above a checked plan, so its proof is wrong and was discarded. "
              + figures);
    } else if (answer.proved()
        && objective - answer.bound() > gap * Math.max(1, Math.abs(objective)) + noise) {
      throw new PlanningException(
          "The solver calls its plan optimal, but the check does not. "
              + figures
              + " The case's numbers may differ too much in size: lower any maximum that only stands for \"no limit\".");
    }
  }

  private Outcome outcome(Outcome.Status status, String message, Optional<Solution> solution) {
    return new Outcome(
        status, message, solution, clock.seconds(), ran, solver.name(), solver.version());
  }
}
