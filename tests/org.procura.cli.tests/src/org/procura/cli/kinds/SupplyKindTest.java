package org.procura.cli.kinds;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.procura.base.Values;
import org.procura.model.Cell;
import org.procura.model.ProcuraFactory;
import org.procura.model.Supply;
import org.procura.model.SupplyPrice;
import org.procura.model.kind.supply.SupplyKind;
import org.procura.model.source.CaseGrid;
import org.procura.model.source.SourceKind;
import org.procura.problem.source.SourceTerms;
import org.procura.problem.steps.CellShape;
import org.procura.problem.steps.Site;
import org.procura.problem.steps.Year;
import org.procura.problem.steps.YearShape;

class SupplyKindTest extends KindKit<Supply> {
  @Override
  SourceKind<Supply> kind() {
    return new SupplyKind();
  }

  @Override
  void fillIn(Supply supply) {

    supply.setPrice(3.2);
    supply.setIndexWeight(1);
    supply.setFloor(0);
    supply.setCap(90);
    supply.setMinimumShare(0.2);
    supply.setMaximumShare(0.8);
    supply.setVolume(5000);
    supply.setTolerance(0.1);
    supply.setPenalty(5);
    supply.setTakeOrPay(0.7);
    SupplyPrice own =
        Cell.of(root.getHorizon()).get(1).assign(ProcuraFactory.eINSTANCE.createSupplyPrice());
    own.setPrice(4);
    supply.getPrices().add(own);
  }

  @Override
  String caption() {
    return "PUN + 3.20 to 4.00 €/MWh on 20% to 80% of demand, with a floor at 0, capped at 90, within ±10% of 5,000 MWh, take-or-pay 70%, €100 fixed";
  }

  /**
   * Four steps take 10, 20, 30 and 40 MWh at 40, 50, 100 and 160, under a collar from 50 to 150.
   * Only the third floats, since the second lies on the floor.
   */
  @ParameterizedTest
  @CsvSource({"1, 10700, 70", "0.6, 6500, 82", "1.038, 11099, 70", "0, 200, 100"})
  void aCollarHedgesTheStepsOutsideIt(double weight, double cost, double hedge) {
    SourceTerms.Unit unit =
        unit(
            100,
            supply -> {
              supply.setPrice(2);
              supply.setIndexWeight(weight);
              supply.setFloor(50);
              supply.setCap(150);
            });

    assertEquals(cost, unit.cost()[0], 1e-9);
    assertEquals(hedge, unit.hedge()[0], 1e-9);
  }

  /**
   * The same steps at a fixed 120, so the offtake's spot price is 108, or 87.5 by the hours.
   * Against a stated 200 ± 10% with a penalty of 3, 100 MWh lie 80 below the band, at 15 each:
   * 1,200.
   */
  @ParameterizedTest
  @CsvSource({
    "100, 200, 0.55, 13200", // 10 untaken MWh cost 1,200 too
    "100, 200, 0.52, 13200", // 4 untaken cost less than the band
    "100, 200, 0.9, 21600", // 80 untaken cost 9,600, which is more
    "0, 200, 0, 6390", // 180 below the band, at 120 - 87.5 + 3
    "100, 50, 0, 12000" // 45 above it, but the supplier gains by that
  })
  void theLargerOfTheTwoShortfallChargesIsPaid(
      double demand, double volume, double takeOrPay, double bill) {
    SourceTerms.Unit unit =
        unit(
            demand,
            supply -> {
              supply.setPrice(120);
              supply.setVolume(volume);
              supply.setTolerance(0.1);
              supply.setPenalty(3);
              supply.setTakeOrPay(takeOrPay);
            });

    assertEquals(bill, unit.cost()[0], 1e-9);
  }

  private SourceTerms.Unit unit(double demand, Consumer<Supply> terms) {
    Supply supply = ProcuraFactory.eINSTANCE.createSupply();
    terms.accept(supply);
    root.getSources().add(supply);
    Values hours = Values.of(4);
    CellShape steps =
        new CellShape(
            4,
            Optional.of(new double[] {40, 50, 100, 160}),
            Optional.of(new double[] {1, 2, 3, 4}),
            Map.of());
    Year year =
        new Year(
            new Site(hours, new int[] {0}, Map.of()),
            Values.of(demand),
            Values.of(87.5),
            Values.of(80),
            new YearShape(List.of(steps), hours));
    return kind()
        .terms(supply, new CaseGrid(Cell.of(root.getHorizon()).subList(0, 1), hours))
        .unit(year);
  }
}
