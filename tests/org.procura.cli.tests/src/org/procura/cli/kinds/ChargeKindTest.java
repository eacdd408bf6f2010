package org.procura.cli.kinds;

import org.procura.model.Charge;
import org.procura.model.PeakSpan;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.kind.charge.ChargeKind;
import org.procura.model.meta.PeriodField;
import org.procura.model.source.SourceKind;

class ChargeKindTest extends KindKit<Charge> {
  @Override
  SourceKind<Charge> kind() {
    return new ChargeKind();
  }

  @Override
  void fillIn(Charge charge) {
    charge.setPerMwh(20);
    charge.setPerPeriod(300);
    charge.setPerKw(24);
    charge.setPeakOver(PeakSpan.YEAR);
    charge.getBlocks().add(root.getHorizon().getBlocks().get(1));
    PeriodField.of(Literals.CHARGE__FIRST_PERIOD)
        .orElseThrow()
        .set(charge, "2026-03", root.getHorizon());
  }

  @Override
  String caption() {
    return "20.00 €/MWh + 24.00 €/kW of each year's peak + €300 a period, in peak hours, from 2026-03";
  }
}
