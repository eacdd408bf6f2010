package org.procura.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.model.table.Quantity;
import org.procura.model.table.ScenarioTable;

/** Look-ups in a case. */
public final class Cases {
  /** The version of the case and result formats that this build writes. */
  public static final int FORMAT_VERSION = 1;

  private Cases() {}

  /** The case that holds an element. */
  public static ProcurementCase of(EObject element) {
    return (ProcurementCase) EcoreUtil.getRootContainer(element);
  }

  /** Every element of one type, in file order. */
  public static <T> List<T> all(ProcurementCase root, Class<T> type) {
    List<T> found = new ArrayList<>();
    root.eAllContents()
        .forEachRemaining(
            element -> {
              if (type.isInstance(element)) {
                found.add(type.cast(element));
              }
            });
    return found;
  }

  /** The first scenario set that gives this quantity. */
  public static Optional<ScenarioSet> setWith(ProcurementCase root, Quantity quantity) {
    return root.getScenarioSets().stream()
        .filter(set -> Quantity.of(set.getKind()).contains(quantity))
        .findFirst();
  }

  /** A set's numbers; an empty table for a set that has none yet. */
  public static ScenarioTable table(ScenarioSet set) {
    return set.getTable() == null ? ScenarioTable.EMPTY : set.getTable();
  }
}
