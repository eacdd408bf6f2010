package org.procura.sirius.services;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.model.Cases;
import org.procura.model.Labels;
import org.procura.model.NamedElement;
import org.procura.model.Period;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.TimeBlock;
import org.procura.model.edit.ElementEdits;
import org.procura.model.edit.HorizonEdits;
import org.procura.model.edit.SourceEdits;

/** What the tools do to a case. Sirius runs each within one undoable transaction. */
public final class EditServices {

  /** Adds a period after this element if it is one, and otherwise at the end. */
  public EObject addPeriod(EObject element) {
    return HorizonEdits.addPeriod(
        Cases.of(element), element instanceof Period after ? after : null);
  }

  /** Adds a block after this element if it is one, and otherwise at the end. */
  public EObject addBlock(EObject element) {
    return HorizonEdits.addBlock(
        Cases.of(element), element instanceof TimeBlock after ? after : null);
  }

  public EObject rename(EObject element, String name) {
    ElementEdits.rename((NamedElement) element, name);
    return element;
  }

  public boolean canDelete(EObject element) {
    return ElementEdits.canDelete(element);
  }

  /** Deletes an element with all the numbers that depend on it, and returns the case. */
  public EObject delete(EObject element) {
    ProcurementCase root = Cases.of(element);
    ElementEdits.delete(element);
    return root;
  }

  /**
   * Pastes a source into the case whose periods and blocks it names, and ignores all else. Sirius's
   * own paste would give two elements one identifier.
   */
  public EObject paste(EObject anywhere, EObject copy) {
    ProcurementCase root = Cases.of(anywhere);
    boolean fits =
        copy instanceof Source
            && EcoreUtil.ExternalCrossReferencer.find(copy).keySet().stream()
                .allMatch(named -> EcoreUtil.isAncestor(root, named));
    return fits
        ? SourceEdits.add(root, (Source) EcoreUtil.copy(copy), Labels.name(copy))
        : anywhere;
  }

  public EObject move(EObject element, int places) {
    HorizonEdits.move((NamedElement) element, places);
    return element;
  }
}
