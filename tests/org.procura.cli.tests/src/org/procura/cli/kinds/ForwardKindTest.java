package org.procura.cli.kinds;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.procura.model.Forward;
import org.procura.model.edit.ElementEdits;
import org.procura.model.kind.forward.ForwardKind;
import org.procura.model.source.DeliveryTerm;
import org.procura.model.source.SourceKind;

class ForwardKindTest extends KindKit<Forward> {
  @Override
  SourceKind<Forward> kind() {
    return new ForwardKind();
  }

  @Override
  void fillIn(Forward forward) {
    forward.setPrice(70);
    forward.setMinimum(0.5);
    forward.setMaximum(3);
    forward.setLot(0.25);
    forward.setLastPeriod(root.getHorizon().getPeriods().get(1));
    forward.getBlocks().add(root.getHorizon().getBlocks().get(1));
  }

  @Override
  String caption() {
    return "Peak hours at 70.00 €/MWh, 2027-01 to 2027-02, 0.5 to 3 MW in lots of 0.25, €100 fixed";
  }

  @Test
  void itKeepsItsTermWhenAPeriodGoesAndGoesWithItsOnlyBlock() {
    ElementEdits.delete(root.getHorizon().getPeriods().get(1));
    assertEquals("2027-01 to 2027-02", DeliveryTerm.of(source).orElseThrow().words());

    ElementEdits.delete(root.getHorizon().getBlocks().get(1));
    assertEquals(List.of(), root.getSources());
  }
}
