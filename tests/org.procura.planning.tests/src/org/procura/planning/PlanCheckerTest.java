package org.procura.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
    Plan unsigned =
        new Plan(
            List.of(false),
            good.contractEnergy(),
            good.production(),
            good.purchase(),
            good.sale(),
            false);

    assertEquals(List.of(), PlanChecker.faults(problem, good));
    assertEquals(1, faults(problem.withRisk(problem.risk().withMaxContracts(0)), good));
    assertEquals(1, faults(committed(Commitment.EXCLUDED), good));
    assertEquals(1, faults(problem, unsigned));
    assertEquals(2, faults(committed(Commitment.MUST_SIGN), unsigned));
    assertEquals(1, faults(problem.withContracts(List.of()), good));
  }

  private Problem committed(Commitment commitment) {
    return problem.withContracts(List.of(OneCell.CONTRACT.withCommitment(commitment)));
  }

  private static int faults(Problem checked, Plan plan) {
    return PlanChecker.faults(checked, plan).size();
  }
}
