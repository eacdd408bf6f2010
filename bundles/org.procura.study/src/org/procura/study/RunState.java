package org.procura.study;

import java.util.Locale;
import java.util.Optional;
import org.procura.model.result.Result;

/**
 * How far a run has come.
 *
 * @param summary present once the run has a plan
 * @param message why it failed, or empty
 */
public record RunState(Run run, Stage stage, Optional<RunSummary> summary, String message) {
  /** A kept run is one whose saved result still fits its inputs. */
  public enum Stage {
    WAITING,
    RUNNING,
    SOLVED,
    KEPT,
    FAILED,
    CANCELLED
  }

  static RunState of(Run run, Stage stage) {
    return new RunState(run, stage, Optional.empty(), "");
  }

  static RunState with(Run run, Stage stage, Result result) {
    return new RunState(run, stage, Optional.of(RunSummary.of(result)), "");
  }

  static RunState failed(Run run, String message) {
    return new RunState(run, Stage.FAILED, Optional.empty(), message);
  }

  public boolean isOver() {
    return stage != Stage.WAITING && stage != Stage.RUNNING;
  }

  /** One word for people and scripts: how the solve ended, or else the stage. */
  public String status() {
    return summary
        .map(plan -> plan.result().getStatus().getLiteral())
        .orElse(stage.name().toLowerCase(Locale.ROOT));
  }
}
