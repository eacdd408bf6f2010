package org.procura.planning.whole;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.procura.base.Refusal;
import org.procura.base.Values;
import org.procura.planning.rows.Expectations;
import org.procura.planning.rows.Incumbent;
import org.procura.planning.rows.UsefulSizes;
import org.procura.planning.search.Answer;
import org.procura.planning.search.PlanningException;
import org.procura.planning.search.Scale;
import org.procura.planning.search.SolveClock;
import org.procura.planning.search.SolveOptions;
import org.procura.problem.Problem;
import org.procura.problem.Question;
import org.procura.problem.source.SourceTerms;
import org.procura.solver.MilpResult;
import org.procura.solver.MilpSettings;
import org.procura.solver.MilpSolver;
import org.procura.solver.Relaxation;
import org.procura.solver.SolverListener;
import org.procura.solver.format.ModelFile;
import org.procura.solver.program.Milp;
import org.procura.solver.program.Sum;

/** Hands the whole model to the solver as it stands, and reads the plan from its answer. */
public final class WholeEngine {
  private final Question question;
  private final SolveOptions options;
  private final MilpSolver solver;
  private final SolveClock clock;
  private final Incumbent best;
  private final WholeProgram whole;
  private final double money;

  private WholeEngine(
      Question question,
      WholeProgram whole,
      Incumbent best,
      SolveOptions options,
      MilpSolver solver,
      SolveClock clock) {
    this.question = question;
    this.whole = whole;
    this.best = best;
    this.options = options;
    this.solver = solver;
    money = whole.program.scale().money();
    this.clock = clock.inUnitsOf(money);
  }

  /** Empty where the rules contradict each other. */
  public static Optional<Answer> solve(
      Question question, SolveOptions options, MilpSolver solver, SolveClock clock) {
    Expectations outlook = new Expectations(question);
    return Incumbent.first(
            question,
            outlook,
            plan -> Incumbent.Criteria.of(question.problem(), plan),
            options,
            solver,
            clock)
        .map(
            best -> {
              Question useful = UsefulSizes.of(question, outlook, best.objective());
              WholeProgram whole =
                  new WholeProgram(
                      useful,
                      outlook,
                      options.formulation(),
                      Scale.of(question.problem().scenarios()));
              best.raiseBound(whole.program.lowest(whole.expected));
              return new WholeEngine(question, whole, best, options, solver, clock).solve();
            });
  }

  /** Writes the model in MWh and plain money, with users' names in comments alone. */
  public static void write(Question question, SolveOptions options, Path file) {
    Problem problem = question.problem();
    Expectations outlook = new Expectations(question);
    Milp milp =
        new WholeProgram(
                UsefulSizes.of(question, outlook, Double.POSITIVE_INFINITY),
                outlook,
                options.formulation(),
                Scale.PLAIN)
            .program.milp();
    milp.note("Procura, " + options.model().keyword() + " model. Indices count from 1.");
    for (boolean offers : List.of(true, false)) {
      List<SourceTerms> sources =
          problem.sources().stream()
              .filter(source -> source.signing().isPresent() == offers)
              .toList();
      for (int index = 0; index < sources.size(); index++) {
        milp.note(
            sources.get(index).kind().toLowerCase(Locale.ROOT)
                + " "
                + (index + 1)
                + ": "
                + sources.get(index).name());
      }
    }
    for (int cell = 0; cell < problem.cells().size(); cell++) {
      milp.note("cell " + (cell + 1) + ": " + problem.cells().get(cell).label());
    }
    try {
      ModelFile.write(milp, file);
    } catch (IOException failure) {
      String cause =
          failure instanceof NoSuchFileException
              ? "its folder does not exist"
              : failure instanceof AccessDeniedException
                  ? "access is denied"
                  : failure.getMessage();
      throw new Refusal("The model cannot be written to " + file + ": " + cause + ".", failure);
    }
  }

  private Answer solve() {
    best.log("First plan");
    Optional<MilpResult> result = search(MilpSettings.EXACT, clock);
    result.ifPresent(found -> best.raiseBound(found.bound() * money));
    if (result.filter(found -> found.end() == MilpResult.End.INFEASIBLE).isPresent()) {
      throw new PlanningException(
          "The solver calls the model infeasible, although it has a plan. Its numbers may differ too much in size.");
    }
    boolean proved = result.filter(found -> found.end() == MilpResult.End.OPTIMAL).isPresent();
    Optional<Values> worth = Optional.empty();
    if (proved) {
      double[] values = result.get().values().orElseThrow();
      worth = polish(values, true);
      if (question.breaksTies()) {
        breakTies(values);
      }
    }
    return best.answer(proved || best.isWithin(options.gap()), worth);
  }

  /** Empty if there was no time. */
  private Optional<MilpResult> search(MilpSettings settings, SolverListener listener) {
    while (!clock.stopped()) {
      MilpResult result =
          solver.solve(
              whole.program.milp(),
              settings.withLimits(options.gap(), clock.secondsLeft()),
              listener);
      if (result.values().filter(whole.trading::forbids).isEmpty()) {
        result.values().ifPresent(values -> best.offerIfFeasible(whole.plan(values)));
        return Optional.of(result);
      }
    }
    return Optional.empty();
  }

  /**
   * Solves again with the integers fixed, which rids the plan of the slack that integrality has.
   */
  private Optional<Values> polish(double[] values, boolean withWorth) {
    Runnable free = whole.program.fixIntegers(values);
    try (Relaxation program = solver.relax(whole.program.milp())) {
      program
          .solve(clock.secondsLeft(), clock)
          .ifPresent(found -> best.offerIfFeasible(whole.plan(found.values())));
      if (!withWorth) {
        return Optional.empty();
      }
      Runnable restore = whole.trading.askForMore(values);
      Optional<Values> worth =
          program
              .solve(clock.secondsLeft(), clock)
              .flatMap(found -> program.duals(clock.secondsLeft(), clock))
              .map(whole.trading::worth);
      restore.run();
      return worth;
    } finally {
      free.run();
    }
  }

  /** Minimises the criterion that lambda ignores, among the plans that are as good on the other. */
  private void breakTies(double[] values) {
    double lambda = question.problem().risk().lambda();
    whole.program.atLeastZero(
        "no_worse",
        new Sum()
            .plus(best.objective() + best.part(SolveClock.PRECISION / 10))
            .add(-1, whole.weighted(lambda)),
        money);
    whole.program.minimise(whole.weighted(1 - lambda));
    search(MilpSettings.EXACT.withStart(values), clock.cancelsOnly())
        .flatMap(MilpResult::values)
        .ifPresent(tie -> polish(tie, false));
  }
}
