package org.procura.ui.scenarios.page;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.Shock;
import org.procura.model.edit.Shocks;
import org.procura.ui.grid.GridPosition;
import org.procura.ui.session.CaseSession;

/** The shocks of a case, a row each. The first edit makes the usual ones the case's own. */
final class ShocksGridModel extends ElementsGridModel<Shock> {
  private static final List<EStructuralFeature> COLUMNS =
      List.of(
          Literals.NAMED_ELEMENT__NAME,
          Literals.SHOCK__PRICE_FACTOR,
          Literals.SHOCK__DEMAND_FACTOR,
          Literals.SHOCK__OUTPUT_FACTOR,
          Literals.SHOCK__PLANT);
  private static final List<String> HEADERS =
      List.of("Shock", "Prices ×", "Demand ×", "Output ×", "Of the plant");

  ShocksGridModel(CaseSession session) {
    super(session, () -> Shocks.of(session.root()), COLUMNS, HEADERS);
  }

  @Override
  public void set(Map<GridPosition, Object> values) {
    List<Shock> own = Shocks.own(root());
    values.forEach((at, value) -> put(own.get(at.row()), COLUMNS.get(at.column()), value));
  }
}
