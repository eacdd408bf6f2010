package org.procura.cli.kinds;

import org.procura.model.Forward;
import org.procura.model.TradeSide;
import org.procura.model.edit.SourceEdits;
import org.procura.model.kind.forward.ForwardKind;
import org.procura.model.source.SourceKind;

/** A forward that sells back some of a deal. */
class SaleKindTest extends KindKit<Forward> {
  @Override
  SourceKind<Forward> kind() {
    return new ForwardKind();
  }

  @Override
  void fillIn(Forward bid) {
    bid.setSide(TradeSide.SELL);
    bid.setPrice(110);
    bid.setMinimum(0.5);
    bid.setMaximum(6);
    bid.setLot(0.25);
  }

  @Override
  void addOthers() {
    Forward held = SourceEdits.add(root, kind().create(root), "Held");
    held.setId("Held");
    held.setPrice(100);
    held.setMinimum(4);
    held.setMaximum(4);
    held.setSignedOn("2026-11-02");
  }

  @Override
  String caption() {
    return "Sell back baseload at 110.00 €/MWh, 2027-01 to 2027-03, 0.5 to 6 MW in lots of 0.25, €100 fixed";
  }
}
