package org.procura.solving.translate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.procura.analysis.position.Tranche;
import org.procura.analysis.stress.StressTester;
import org.procura.fixtures.SmallCases;
import org.procura.fixtures.WindCase;
import org.procura.model.ProcurementCase;
import org.procura.planning.search.SolveOptions;
import org.procura.solving.current.SolvedCase;
import org.procura.solving.run.InfeasibleException;
import org.procura.solving.run.RunRequest;

/** The market alone costs 1,000 in the wind case, and 960 with the wind. */
class BaselineTest {
  @Test
  void aDealCountsInNoNewOffersButNotInAllOnTheMarket() throws Exception {
    ProcurementCase root = WindCase.create();
    WindCase.offerWind(root);
    SolvedCase offered = compared(root);
    assertEquals(1000, noNewOffers(offered), 1e-6);
    assertEquals(1000, StressTester.of(offered).market().expected(), 1e-6);

    Tranche.of(offered).sign(root, LocalDate.of(2026, 11, 30));
    SolvedCase signed = compared(root);
    assertEquals(960, noNewOffers(signed), 1e-6);
    assertEquals(1000, StressTester.of(signed).market().expected(), 1e-6);
  }

  private static SolvedCase compared(ProcurementCase root) throws InfeasibleException {
    return SolvedCase.of(
        root,
        SmallCases.solve(
            root, RunRequest.of(root.getRisk(), SolveOptions.DEFAULT).withComparison(true)));
  }

  private static double noNewOffers(SolvedCase solved) {
    return solved.result().getComparison().getBaselines().get(0).getExpectedCost();
  }
}
