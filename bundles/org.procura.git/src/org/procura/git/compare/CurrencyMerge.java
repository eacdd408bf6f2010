package org.procura.git.compare;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.procura.model.Cases;
import org.procura.model.ProcurementCase;
import org.procura.model.ScenarioKind;
import org.procura.model.ScenarioSet;
import org.procura.model.meta.Field;
import org.procura.model.money.MoneyFormat;
import org.procura.model.table.Quantity;

/**
 * Keeps a merge from mixing currencies. Once one side has converted the case, an amount that the
 * other entered is in the wrong one, and no rate is known. A side that only named the currency, and
 * changed no amount, is merged as usual.
 */
final class CurrencyMerge {
  private CurrencyMerge() {}

  /** The conflict, if there is one. It is about the whole case. */
  static Optional<Conflict> conflict(
      ProcurementCase base, ProcurementCase ours, ProcurementCase theirs) {
    if (MoneyFormat.of(ours).equals(MoneyFormat.of(theirs))) {
      return Optional.empty();
    }
    Set<List<Object>> known = amounts(base);
    return known.containsAll(amounts(ours)) || known.containsAll(amounts(theirs))
        ? Optional.empty()
        : Optional.of(new Conflict("The whole case", words(base, ours), words(base, theirs)));
  }

  private static String words(ProcurementCase base, ProcurementCase side) {
    String from = MoneyFormat.of(base).code();
    String to = MoneyFormat.of(side).code();
    return from.equals(to)
        ? "amounts entered in " + to
        : "currency " + from + " → " + to + ", with other amounts";
  }

  private static Set<List<Object>> amounts(ProcurementCase root) {
    Set<List<Object>> amounts = new HashSet<>();
    for (EObject element : Cases.all(root, EObject.class)) {
      for (Field field : Field.of(element.eClass())) {
        if (field.dimension().isMoney()
            && element.eIsSet(field.feature())
            && field.number(element) != 0) {
          amounts.add(List.of(ElementParts.path(element), field.feature(), field.number(element)));
        }
      }
    }
    for (ScenarioSet set : root.getScenarioSets()) {
      if (Cases.quantities(set.getKind()).contains(Quantity.BUY_PRICE)) {
        amounts.add(
            List.of(
                Cases.table(set)
                    .edit()
                    .retain(Cases.quantities(ScenarioKind.PRICE))
                    .build()
                    .digest()));
      }
    }
    return amounts;
  }
}
