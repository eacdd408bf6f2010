package org.procura.model.edit;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.procura.model.CellValue;
import org.procura.model.Delivered;
import org.procura.model.Period;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.MadeFor;

/** The periods of a case that were delivered. */
public final class DeliveredEdits {
  private DeliveredEdits() {}

  /** The delivered periods of a case, which is given an empty list of them if it has none. */
  public static Delivered own(ProcurementCase root) {
    if (root.getDelivered() == null) {
      // An identifier from the name lets two branches that each did this be merged.
      root.setDelivered(
          NewCase.named(
              ProcuraFactory.eINSTANCE.createDelivered(), "Delivered", Names.takenIds(root)));
      MadeFor.now(root.getDelivered(), root.getHorizon());
    }
    return root.getDelivered();
  }

  /** The periods for which a case has delivered numbers, in the order of its horizon. */
  public static List<Period> periods(ProcurementCase root) {
    Set<Period> known =
        Stream.ofNullable(root.getDelivered())
            .flatMap(delivered -> delivered.getValues().stream())
            .map(CellValue::getPeriod)
            .collect(Collectors.toSet());
    return root.getHorizon().getPeriods().stream().filter(known::contains).toList();
  }
}
