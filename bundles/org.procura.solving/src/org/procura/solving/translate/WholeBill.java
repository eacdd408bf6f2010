package org.procura.solving.translate;

import org.procura.model.ProcurementCase;
import org.procura.problem.Plan;
import org.procura.problem.Problem;
import org.procura.problem.Scenarios;
import org.procura.problem.ledger.Ledger;
import org.procura.problem.ledger.Tail;

/** What a plan made in advance costs, once its surplus is resold and its shortfalls are bought. */
public record WholeBill(double expected, Tail tail) {
  /** Over the scenarios of a problem that was made from this case. */
  public static WholeBill of(ProcurementCase root, Problem problem, Plan plan) {
    Scenarios paired = problem.paired().scenarios();
    Ledger.Account bills =
        new Ledger(problem, plan).settled(paired, root.getMarket().getBalancingMultiple());
    return new WholeBill(
        bills.expected().total(),
        Tail.of(bills.costs(), paired.priceProbabilities(), problem.risk().beta()));
  }
}
