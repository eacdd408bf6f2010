package org.procura.planning.search;

import java.nio.file.Path;
import java.util.Optional;
import org.procura.base.Refusal;
import org.procura.problem.Model;
import org.procura.problem.Plan;
import org.procura.solver.backend.Backend;
import org.procura.solver.format.ModelFile;

/**
 * How to solve. Start from {@link #DEFAULT}.
 *
 * @param gap the relative distance between objective and bound at which a plan counts as optimal
 * @param timeLimit in seconds, or infinity
 * @param modelFile an .lp or .mps file to write the whole model to
 * @param start a plan to start from, such as that of a neighbouring setting; it need not be
 *     feasible
 */
public record SolveOptions(
    Model model,
    Formulation formulation,
    double gap,
    double timeLimit,
    Backend backend,
    Optional<Path> modelFile,
    Optional<Plan> start) {
  public static final SolveOptions DEFAULT =
      new SolveOptions(
          Model.CHANCE,
          Formulation.TUNED,
          1e-4,
          Double.POSITIVE_INFINITY,
          Backend.SCIP,
          Optional.empty(),
          Optional.empty());

  public SolveOptions {
    modelFile.ifPresent(ModelFile::checkName);
    if (Double.isNaN(gap) || gap < 0 || gap > 1) {
      throw new Refusal("The gap must be between 0 and 1, not " + gap + ".");
    }
    if (Double.isNaN(timeLimit) || timeLimit < 0) {
      throw new Refusal("The time limit must be 0 seconds or more, not " + timeLimit + ".");
    }
  }

  public SolveOptions withModel(Model other) {
    return new SolveOptions(other, formulation, gap, timeLimit, backend, modelFile, start);
  }

  public SolveOptions withFormulation(Formulation other) {
    return new SolveOptions(model, other, gap, timeLimit, backend, modelFile, start);
  }

  public SolveOptions withGap(double other) {
    return new SolveOptions(model, formulation, other, timeLimit, backend, modelFile, start);
  }

  public SolveOptions withTimeLimit(double seconds) {
    return new SolveOptions(model, formulation, gap, seconds, backend, modelFile, start);
  }

  public SolveOptions withBackend(Backend other) {
    return new SolveOptions(model, formulation, gap, timeLimit, other, modelFile, start);
  }

  public SolveOptions withModelFile(Path file) {
    return new SolveOptions(model, formulation, gap, timeLimit, backend, Optional.of(file), start);
  }

  public SolveOptions withStart(Plan plan) {
    return new SolveOptions(
        model, formulation, gap, timeLimit, backend, modelFile, Optional.of(plan));
  }

  /** The same for another problem, without the model file and the start. */
  public SolveOptions forVariation() {
    return new SolveOptions(
        model, formulation, gap, timeLimit, backend, Optional.empty(), Optional.empty());
  }
}
