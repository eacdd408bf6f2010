package org.procura.solving.translate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.procura.fixtures.SmallCases;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcurementCase;
import org.procura.model.Supply;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.StandardCalendar;
import org.procura.model.edit.Names;
import org.procura.model.edit.NewCase;
import org.procura.model.result.Result;
import org.procura.model.table.Quantity;
import org.procura.planning.search.SolveOptions;
import org.procura.scenarios.RoughCase;
import org.procura.scenarios.ScenarioDrawing;
import org.procura.scenarios.ScenarioSets;
import org.procura.scenarios.market.MarketCurve;
import org.procura.scenarios.market.PricePinning;
import org.procura.solving.run.RunRequest;

class CautionTest {
  /** Certain demand, and prices that the market puts at 63 where the case had expected 91. */
  private static ProcurementCase tied(double premium) {
    ProcurementCase root =
        new RoughCase(
                "Site",
                DatedPeriod.parse("2027-01").orElseThrow(),
                3,
                StandardCalendar.values()[0],
                900,
                0,
                91)
            .create();
    NewCase.hedge(root);
    root.getRisk().setPairs(200);
    PricePinning.toBaseload(63, root);
    ScenarioDrawing.draw(root, 200);
    root.getRisk().setCostWeight(Caution.of(root).orElseThrow().lambda(premium));
    return root;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.05})
  void aFixedPriceWinsUpToThePremiumAndNoFurther(double premium) throws Exception {
    ProcurementCase root = tied(premium);
    assertEquals(63, MarketCurve.of(root).meanForward(), 1e-3);
    double mean =
        Arrays.stream(new ScenarioSets(root).mean(Quantity.BUY_PRICE)).average().orElse(0);
    assertEquals(63, mean, 1.5);
    Supply fixed = Names.christen(ProcuraFactory.eINSTANCE.createSupply(), "Fixed", root);
    root.getSources().add(fixed);
    for (double beyond : new double[] {-0.001, 0.001}) {
      fixed.setPrice(mean * (1 + premium + beyond));
      Result result =
          SmallCases.solve(root, RunRequest.of(root.getRisk(), SolveOptions.DEFAULT.withGap(1e-7)));
      assertEquals(beyond < 0, result.getSources().get(0).isSigned(), "beyond by " + beyond);
      assertEquals(
          premium,
          Caution.of(result).orElseThrow().premium(result.getSettings().getCostWeight()),
          1e-4);
    }
  }

  @Test
  void aPremiumComesBackFromItsCostWeight() {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      Caution caution = new Caution(Math.exp(8 * random.nextDouble() - 6));
      double premium = 0.3 * random.nextDouble();
      double lambda = caution.lambda(premium);
      assertTrue(lambda >= 0 && lambda <= 1);
      assertEquals(Math.min(premium, caution.most()), caution.premium(lambda), 1e-4);
    }
  }

  @Test
  void aCaseWithoutPricesHasNone() throws Exception {
    ProcurementCase root = SmallCases.tiny();
    assertEquals("λ = 0.5 (caution 4%)", Caution.beside(0.5, Caution.of(root)));
    root.getScenarioSets().clear();
    assertEquals("λ = 0.5", Caution.beside(0.5, Caution.of(root)));
  }
}
