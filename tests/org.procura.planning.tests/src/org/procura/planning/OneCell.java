package org.procura.planning;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.procura.base.Values;
import org.procura.problem.DemandScenario;
import org.procura.problem.Plan;
import org.procura.problem.PriceScenario;
import org.procura.problem.Problem;
import org.procura.problem.ProblemCell;
import org.procura.problem.Risk;
import org.procura.problem.Rules;
import org.procura.problem.Scenarios;
import org.procura.problem.source.SigningChoice;
import org.procura.problem.source.SourceTerms;

/** Problems of a single cell, small enough to work out by hand. */
final class OneCell {
  /** Between 20 and 80 MWh at 40, for a fixed cost of 100. */
  static final SourceTerms CONTRACT =
      TestSources.contract(
          "Offer", 100, Values.of(40), Values.of(20), Values.of(80), SigningChoice.SOLVER_DECIDES);

  /** Up to 10 MWh at 45. */
  static final SourceTerms UNIT = TestSources.unit("Plant", Values.of(10), Values.of(45));

  private OneCell() {}

  /** Demand of 70, 90, 100 or 120, and a buy price of 30, 50, 60 or 100; all equally likely. */
  static Problem problem() {
    return new Problem(
        List.of(new ProblemCell("March", "F1")),
        List.of(CONTRACT, UNIT),
        Scenarios.joint(demand(70, 90, 100, 120), prices(30, 50, 60, 100)),
        new Risk(0.75, 0.5, 0.5, 1),
        Rules.NONE);
  }

  static List<DemandScenario> demand(double... amounts) {
    return IntStream.range(0, amounts.length)
        .mapToObj(s -> new DemandScenario("D" + s, 1.0 / amounts.length, Values.of(amounts[s])))
        .toList();
  }

  /** The market buys back at half its price. */
  static List<PriceScenario> prices(double... buy) {
    return IntStream.range(0, buy.length)
        .mapToObj(
            s ->
                new PriceScenario(
                    "P" + s, 1.0 / buy.length, Values.of(buy[s]), Values.of(buy[s] / 2)))
        .toList();
  }

  static Plan plan(double contract, double produced, double bought, double sold, boolean twoStage) {
    Plan plan =
        new Plan(
            List.of(contract > 0, false),
            List.of(Values.of(contract), Values.of(produced)),
            Optional.empty());
    return twoStage ? plan : plan.trading(Values.of(bought), Values.of(sold));
  }
}
