package org.procura.planning.tuned.merit;

import java.util.List;
import org.procura.problem.ProblemCell;
import org.procura.problem.Risk;
import org.procura.problem.Scenarios;

/** A problem in the paper's terms. The market's fee is part of its buy prices. */
public record MeritProblem(
    List<ProblemCell> cells,
    List<MeritContract> contracts,
    List<MeritUnit> units,
    Scenarios scenarios,
    Risk risk) {
  MeritProblem withContracts(List<MeritContract> other) {
    return new MeritProblem(cells, other, units, scenarios, risk);
  }
}
