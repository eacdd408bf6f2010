package org.procura.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.procura.base.Values;
import org.procura.problem.Model;
import org.procura.problem.Plan;
import org.procura.problem.Problem;
import org.procura.problem.Rules;
import org.procura.problem.ledger.PlanChecker;
import org.procura.problem.source.Delivery;
import org.procura.problem.source.FixedPrices;
import org.procura.problem.source.Signing;
import org.procura.problem.source.SigningChoice;
import org.procura.problem.source.Sizes;
import org.procura.problem.source.SourceTerms;
import org.procura.problem.source.Tariff;

class PlanCheckerTest {
  private final Problem problem = OneCell.problem();
  private final Plan good = OneCell.plan(80, 10, 10, 0, false);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          81 | 10 | 10 | 0 | Contract 'Offer', March F1: 81.0 MWh is outside 20.0 to 80.0.
          19 | 10 | 90 | 0 | Contract 'Offer', March F1: 19.0 MWh is outside 20.0 to 80.0.
          80 | 11 | 10 | 0 | Production unit 'Plant', March F1: 11.0 MWh is outside 0.0 to 10.0.
          80 | 10 | 121 | 0 | Market purchase, March F1: 121.0 MWh is outside 0.0 to 120.0.
          80 | 10 | NaN | 0 | Market purchase, March F1: NaN MWh is outside 0.0 to 120.0.
          80 | 5 | 40 | 6 | Market sale, March F1: 6.0 MWh is outside 0.0 to 5.0.
          80 | 10 | 9.999 | 0 | Demand is covered with probability 0.5, below 0.75.
          """)
  void namesTheBrokenRule(
      double contract, double produced, double bought, double sold, String fault) {
    assertEquals(
        List.of(fault),
        PlanChecker.faults(problem, OneCell.plan(contract, produced, bought, sold, false)));
  }

  @Test
  void checksTheSignatures() {
    Plan unsigned = new Plan(List.of(false, false), good.decisions(), good.trades());

    assertEquals(List.of(), PlanChecker.faults(problem, good));
    assertEquals(1, faults(problem.withRisk(problem.risk().withMaxContracts(0)), good));
    assertEquals(1, faults(committed(SigningChoice.EXCLUDED), good));
    assertEquals(1, faults(problem, unsigned));
    assertEquals(2, faults(committed(SigningChoice.MUST_SIGN), unsigned));
    assertEquals(1, faults(problem.withSources(List.of()), good));
  }

  @Test
  void checksLotsTotalsGroupsSharesAndHedges() {
    Signing grouped = new Signing(SigningChoice.SOLVER_DECIDES, 0, "G");
    Tariff price = new FixedPrices(Values.of(50));
    SourceTerms share =
        new SourceTerms(
            "Supply",
            "S",
            Optional.of(grouped),
            Sizes.one(0, 0.8, 0.25),
            Delivery.offtake(1),
            price);
    Rules rules = new Rules(Model.TWO_STAGE, 0, Set.of("G"), new Rules.Hedge(0.1, 1.1), 2500);
    Problem tender =
        problem
            .withSources(
                List.of(
                    share,
                    share,
                    OneCell.CONTRACT.with(OneCell.CONTRACT.sizes().withTotals(30, 50))))
            .withRules(rules)
            .withRisk(problem.risk().withMaxContracts(3));

    assertEquals(List.of(), PlanChecker.faults(tender, sized(0.5, 0, 40)));
    assertEquals(
        List.of("Supply 'S': 0.4 is no whole number of lots of 0.25."),
        PlanChecker.faults(tender, sized(0.4, 0, 40)));
    assertEquals(
        List.of("Contract 'Offer': 25.0 MWh in all is outside 30.0 to 50.0."),
        PlanChecker.faults(tender, sized(0.5, 0, 25)));
    assertEquals(
        List.of("0 offers of the group 'G' are chosen."),
        PlanChecker.faults(tender, sized(0, 0, 40)));
    assertEquals(
        List.of(
            "2 offers of the group 'G' are chosen.",
            "The shares of the supplies sum to 1.25.",
            "March: 118.75 MWh are hedged, which is outside the limits for an offtake of 95.0."),
        PlanChecker.faults(tender, sized(0.5, 0.75, 0)));
  }

  private static Plan sized(double... sizes) {
    return new Plan(
        Arrays.stream(sizes).mapToObj(size -> size > 0).toList(),
        Arrays.stream(sizes).mapToObj(Values::of).toList(),
        Optional.empty());
  }

  private Problem committed(SigningChoice commitment) {
    return problem.withSource(0, contract -> contract.with(commitment));
  }

  private static int faults(Problem checked, Plan plan) {
    return PlanChecker.faults(checked, plan).size();
  }
}
