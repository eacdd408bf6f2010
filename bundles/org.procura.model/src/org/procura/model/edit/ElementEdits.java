package org.procura.model.edit;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.model.Cases;
import org.procura.model.Delivered;
import org.procura.model.Labels;
import org.procura.model.NamedElement;
import org.procura.model.OfferGroup;
import org.procura.model.Period;
import org.procura.model.ProcurementCase;
import org.procura.model.ScenarioSet;
import org.procura.model.Source;
import org.procura.model.TimeBlock;

/** Rename, duplicate and delete, for whatever an editor has selected. */
public final class ElementEdits {
  private ElementEdits() {}

  /**
   * Renames an element. A blank name changes nothing. A group keeps its offers, and a period its
   * known changes.
   */
  public static void rename(NamedElement element, String name) {
    String clean = Names.clean(name);
    if (element instanceof OfferGroup) {
      GroupEdits.rename(Cases.of(element), Labels.name(element).strip(), clean);
    } else if (!clean.isEmpty()) {
      if (element instanceof Period period) {
        DemandChanges.follow(period, clean);
      }
      element.setName(clean);
    }
  }

  public static boolean canDuplicate(EObject element) {
    return element instanceof Source || isTime(element);
  }

  /** Puts a copy right after the element, and returns it. */
  public static NamedElement duplicate(EObject element) {
    ProcurementCase root = Cases.of(element);
    if (element instanceof Source source) {
      return copy(source, root.getSources());
    }
    return element instanceof Period period
        ? HorizonEdits.addPeriod(root, period)
        : HorizonEdits.addBlock(root, (TimeBlock) element);
  }

  /** The last period and the last block stay, because all numbers would go with them. */
  public static boolean canDelete(EObject element) {
    if (element.eContainer() == null) {
      return false;
    }
    if (isTime(element)) {
      return ((List<?>) element.eContainer().eGet(element.eContainingFeature())).size() > 1;
    }
    return canDuplicate(element)
        || element instanceof ScenarioSet
        || element instanceof OfferGroup
        || element instanceof Delivered;
  }

  /** Deletes an element where {@link #canDelete} allows it. */
  public static void delete(EObject element) {
    if (canDelete(element) && isTime(element)) {
      HorizonEdits.remove((NamedElement) element);
    } else if (canDelete(element) && element instanceof Source source) {
      SourceEdits.remove(source);
    } else if (canDelete(element)) {
      EcoreUtil.remove(element);
    }
  }

  private static boolean isTime(EObject element) {
    return element instanceof Period || element instanceof TimeBlock;
  }

  private static <T extends NamedElement> T copy(T original, List<T> siblings) {
    String name = Names.free(Labels.name(original), siblings);
    T copy = Names.christen(EcoreUtil.copy(original), name, Cases.of(original));
    siblings.add(siblings.indexOf(original) + 1, copy);
    return copy;
  }
}
