package org.procura.cli.kinds;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.procura.base.Values;
import org.procura.model.Ppa;
import org.procura.model.Settlement;
import org.procura.model.kind.ppa.PpaKind;
import org.procura.model.source.SourceKind;
import org.procura.problem.source.Delivery;
import org.procura.problem.steps.CellShape;
import org.procura.problem.steps.Site;
import org.procura.problem.steps.Steps;
import org.procura.problem.steps.YearShape;

class PpaKindTest extends KindKit<Ppa> {
  @Override
  SourceKind<Ppa> kind() {
    return new PpaKind();
  }

  @Override
  void fillIn(Ppa ppa) {
    ppa.setPlant("wind");
    ppa.setPrice(50);
    ppa.setMinimum(1);
    ppa.setMaximum(6);
    ppa.setLot(0.5);
    ppa.setStopBelow(40);
    ppa.setEscalation(0.02);
    ppa.setFloor(45);
    ppa.setFirstPeriod(root.getHorizon().getPeriods().get(1));
    ppa.setSettlement(Settlement.FINANCIAL);
  }

  @Override
  String caption() {
    return "50.00 €/MWh for the output of wind, rising 2% a year, from 2027-02, 1 to 6 MW in lots of 0.5, stops below 40, settled against spot, with a floor at 45, €100 fixed";
  }

  /**
   * Once scaled, the step at 0 comes out a rounding error away from 0, and must not stop the plant.
   */
  @Test
  void aPriceOfZeroIsNotBelowZero() {
    for (int spot = 11; spot < 200; spot++) {
      CellShape steps =
          new CellShape(
              3,
              Optional.of(new double[] {0, 11.3, 19.6}),
              Optional.empty(),
              Map.of("wind", new double[] {1, 1, 1}));
      Steps cell =
          new Site(Values.of(3), new int[] {0}, Map.of())
              .steps(0, 1, spot, spot, new YearShape(List.of(steps), Values.of(3)));
      assertEquals(
          3,
          Delivery.plant(Delivery.Route.PHYSICAL, Values.of(1), "wind", 0).flow(cell, 0).energy(),
          1e-12);
    }
  }
}
