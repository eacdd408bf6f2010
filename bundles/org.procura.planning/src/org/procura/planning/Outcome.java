package org.procura.planning;

import java.util.Optional;
import org.procura.base.Keywords;
import org.procura.planning.search.Formulation;

/**
 * How a solve ended.
 *
 * @param message a sentence for the user; when infeasible, it names the settings that conflict
 * @param solution present unless the status is {@link Status#INFEASIBLE}
 * @param seconds spent formulating and solving
 * @param formulation the one that ran, which may not be the one that was asked for
 */
public record Outcome(
    Status status,
    String message,
    Optional<Solution> solution,
    double seconds,
    Formulation formulation,
    String solverName,
    String solverVersion) {
  /** Only an optimal plan is proved to be within the gap that was asked for. */
  public enum Status {
    OPTIMAL,
    TIME_LIMIT,
    CANCELLED,
    INFEASIBLE;

    /** The status as scripts read it, such as time-limit. */
    public String keyword() {
      return Keywords.of(this);
    }
  }
}
