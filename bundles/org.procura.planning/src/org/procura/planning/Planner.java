package org.procura.planning;

/** The one way to get a plan. Solves on different threads are independent. */
public final class Planner {
  private Planner() {}

  /**
   * Solves the problem and checks the plan. A time limit or a cancel still gives a plan.
   *
   * @throws PlanningException if the solver cannot be loaded or fails, the model file cannot be
   *     written, or the plan fails the check
   */
  public static Outcome solve(Problem problem, SolveOptions options, Monitor monitor) {
    throw new PlanningException("No formulation is available.");
  }

  /** The plan of a buyer who knew the year in advance. The options' model is ignored. */
  public static Outcome perfectInformation(
      Problem problem, RealisedYear year, SolveOptions options, Monitor monitor) {
    return solve(
        problem.withScenarios(year.asScenarios()), options.withModel(Model.DETERMINISTIC), monitor);
  }
}
