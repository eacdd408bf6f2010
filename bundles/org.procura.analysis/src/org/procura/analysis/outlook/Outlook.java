package org.procura.analysis.outlook;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.procura.base.Values;
import org.procura.model.ProcurementCase;
import org.procura.problem.Plan;
import org.procura.problem.Problem;
import org.procura.problem.ledger.Ledger;
import org.procura.problem.ledger.Tail;
import org.procura.solving.fresh.FreshDraws;

/**
 * Where the bill of the whole horizon will end, over the case's own scenarios.
 *
 * @param overBudget the chance that it exceeds the budget, if there is one
 */
public record Outlook(
    Band whole, List<PeriodBill> periods, OptionalDouble budget, OptionalDouble overBudget) {
  private static final double OUTSIDE = 0.05;

  /** An expected bill, and the range that holds it in nine scenarios of ten. */
  public record Band(double expected, double low, double high) {
    /** Whether no scenario moves it by as much as a reader would see. */
    public boolean isKnown() {
      return high - low < 0.5;
    }

    static Band of(double[] costs, double[] chances) {
      return new Band(
          Values.of(costs).dot(Values.of(chances)),
          Tail.of(costs, chances, OUTSIDE).valueAtRisk(),
          Tail.of(costs, chances, 1 - OUTSIDE).valueAtRisk());
    }
  }

  /**
   * One period's part. A delivered one may still have a band, where it bears a part of a yearly
   * peak or of a take-or-pay.
   *
   * @param budget its share of the budget, by its expected offtake; NaN without a budget
   */
  public record PeriodBill(String name, boolean delivered, Band bill, double budget) {}

  /** Takes the account of a two-stage plan in the joint scenarios of the case's problem. */
  public static Outlook of(ProcurementCase root, Problem problem, Ledger.Account account) {
    double[] chances = problem.scenarios().priceProbabilities();
    OptionalDouble budget =
        root.getRisk().isSetBudget()
            ? OptionalDouble.of(root.getRisk().getBudget())
            : OptionalDouble.empty();
    Values offtake = Values.of(problem.byPeriod(account.expected().offtake()));
    int blocks = root.getHorizon().getBlocks().size();
    List<PeriodBill> periods = new ArrayList<>();
    for (int period = 0; period < offtake.size(); period++) {
      periods.add(
          new PeriodBill(
              problem.period(period),
              problem.known().has(period * blocks),
              Band.of(account.byPeriod()[period], chances),
              budget.orElse(Double.NaN)
                  * (offtake.sum() > 0
                      ? offtake.get(period) / offtake.sum()
                      : 1.0 / offtake.size())));
    }
    return new Outlook(
        Band.of(account.costs(), chances),
        List.copyOf(periods),
        budget,
        budget.stream()
            .map(
                limit ->
                    Math.min(
                        1,
                        IntStream.range(0, chances.length)
                            .filter(s -> FreshDraws.exceeds(account.costs()[s], limit))
                            .mapToDouble(s -> chances[s])
                            .sum()))
            .findFirst());
  }

  /** The expected bill of the periods that have been delivered. */
  public double delivered() {
    return periods.stream()
        .filter(PeriodBill::delivered)
        .mapToDouble(period -> period.bill().expected())
        .sum();
  }

  static Ledger.Account settle(Problem paired, Plan plan) {
    return new Ledger(paired, plan).settled(paired.scenarios(), 1);
  }
}
