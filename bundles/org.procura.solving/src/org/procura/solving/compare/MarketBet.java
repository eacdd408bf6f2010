package org.procura.solving.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.procura.model.ProcurementCase;
import org.procura.model.result.ForwardGap;
import org.procura.model.result.Result;
import org.procura.model.result.ResultFactory;
import org.procura.model.result.SourcePlan;
import org.procura.model.result.SourceRole;
import org.procura.problem.Plan;
import org.procura.problem.Problem;
import org.procura.problem.Scenarios;
import org.procura.problem.ledger.Ledger;
import org.procura.scenarios.market.MarketCurve;
import org.procura.solving.translate.Baseline;
import org.procura.solving.translate.SourcePlans;

/** Measures how much of a plan's promise rests on expecting other prices than the forwards. */
public final class MarketBet {
  private MarketBet() {}

  /**
   * The gap of a result whose sources and cells are filled in. Deals are left out, since they are
   * no choice of this plan's.
   */
  public static ForwardGap of(ProcurementCase root, Problem problem, Result result) {
    double[] expected = problem.scenarios().mean().prices().get(0).buy().toArray();
    MarketCurve curve = MarketCurve.of(root, expected);
    ForwardGap gap = ResultFactory.eINSTANCE.createForwardGap();
    gap.setCells((int) curve.quoted().count());
    if (gap.getCells() == 0) {
      return gap;
    }
    List<SourcePlan> chosen =
        result.getSources().stream()
            .filter(source -> source.getRole() == SourceRole.OFFER && !source.isDeal())
            .toList();
    IntToDoubleFunction above = cell -> expected[cell] - curve.forward()[cell];
    gap.setExpected(curve.meanExpected());
    gap.setForward(curve.meanForward());
    gap.setHedgedGain(
        curve.quoted().mapToDouble(cell -> hedge(chosen, cell) * above.applyAsDouble(cell)).sum());
    gap.setOpenGain(
        curve
            .quoted()
            .mapToDouble(
                cell ->
                    Math.max(
                            0,
                            result.getCells().get(cell).getOfftake()
                                - hedge(result.getSources(), cell))
                        * -above.applyAsDouble(cell))
            .sum());
    gap.setSaving(saving(root, problem, result));
    return gap;
  }

  /** What the chosen offers take off the expected bill, with the market balancing either way. */
  private static double saving(ProcurementCase root, Problem problem, Result result) {
    Plan plan = SourcePlans.plan(root, result);

    Scenarios mean = problem.scenarios().meanInEachShape();
    ToDoubleFunction<Plan> bill =
        each -> new Ledger(problem, each).settled(mean, 1).expected().total();
    return bill.applyAsDouble(Baseline.NO_NEW_OFFERS.restOf(root, plan))
        - bill.applyAsDouble(new Plan(plan.signed(), plan.decisions(), Optional.empty()));
  }

  private static double hedge(List<SourcePlan> sources, int cell) {
    return sources.stream()
        .filter(source -> !source.getHedge().isEmpty())
        .mapToDouble(source -> source.getHedge().get(cell))
        .sum();
  }
}
