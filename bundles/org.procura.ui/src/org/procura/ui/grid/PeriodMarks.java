package org.procura.ui.grid;

import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.procura.model.ClassNotes;
import org.procura.model.Delivered;
import org.procura.model.Horizon;
import org.procura.model.Labels;
import org.procura.model.Period;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedYear;
import org.procura.model.Source;
import org.procura.model.calendar.CaseDate;
import org.procura.model.edit.DeliveredEdits;

/** What the date of a case makes of its periods, in the words of grids and tables. */
public final class PeriodMarks {
  private final CaseDate date;
  private final Set<Period> delivered;

  public PeriodMarks(ProcurementCase root) {
    date = CaseDate.of(root);
    delivered = Set.copyOf(DeliveredEdits.periods(root));
  }

  /** Such as "2027-07 (delivered)". An open period has only its name. */
  public String heading(Period period) {
    String mark =
        delivered.contains(period) ? "delivered" : date.hasEnded(period) ? "ended" : "begun";
    return Labels.name(period) + (date.hasBegun(period) ? " (" + mark + ")" : "");
  }

  /** What a unit has produced matters only once a period has begun, unless it is given already. */
  public boolean shows(EObject owner, EStructuralFeature figure) {
    return figure != Literals.PRODUCTION_TERM__PRODUCED
        || date.hasBegun()
        || ClassNotes.cellValues(owner).stream().anyMatch(term -> term.eIsSet(figure));
  }

  /** Why a figure of an element's cells plays no part in a period, or null if it does. */
  public String whyIdle(EObject owner, Period period, EStructuralFeature figure) {
    if (owner instanceof Delivered) {
      return date.hasEnded(period) ? null : "This period has not ended on the date of the case.";
    } else if (figure == Literals.PRODUCTION_TERM__PRODUCED) {
      return date.hasBegun(period) ? null : "The plan decides what is produced in an open period.";
    } else if (figure == Literals.PRODUCTION_TERM__CAPACITY) {
      return date.hasBegun(period)
          ? "This period has begun, so only what is produced counts."
          : null;
    }
    return owner instanceof Source || owner instanceof RealisedYear || owner instanceof Horizon
        ? null
        : whyReplaced(period);
  }

  /** Why a forecast plays no part in a period, or null if it does. */
  String whyReplaced(Period period) {
    return delivered.contains(period)
        ? "The delivered demand and prices take the place of this."
        : null;
  }
}
