package org.procura.sirius.services;

import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.CellValue;
import org.procura.model.Commitment;
import org.procura.model.Contract;
import org.procura.model.NamedElement;
import org.procura.model.Period;
import org.procura.model.ProcurementCase;
import org.procura.model.ProductionUnit;
import org.procura.model.TimeBlock;
import org.procura.model.edit.ElementEdits;
import org.procura.model.edit.HorizonEdits;
import org.procura.model.edit.Names;
import org.procura.model.edit.ScenarioEdits;
import org.procura.model.edit.SourceEdits;
import org.procura.model.text.Labels;

/** What the tools do to a case. Sirius runs each within one undoable transaction. */
public final class EditServices {
  public EObject addContract(EObject anywhere) {
    return SourceEdits.addContract(Cases.of(anywhere));
  }

  public EObject addUnit(EObject anywhere) {
    return SourceEdits.addUnit(Cases.of(anywhere));
  }

  public boolean canAddScenarios(EObject anywhere) {
    return ScenarioEdits.nextKind(Cases.of(anywhere)).isPresent();
  }

  /** Adds the set that the case lacks, or splits a joint set into demand and prices. */
  public EObject addScenarios(EObject anywhere) {
    ProcurementCase root = Cases.of(anywhere);
    return ScenarioEdits.addSet(root, ScenarioEdits.nextKind(root).orElseThrow());
  }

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

  public boolean canDuplicate(EObject element) {
    return ElementEdits.canDuplicate(element);
  }

  public EObject duplicate(EObject element) {
    return ElementEdits.duplicate(element);
  }

  /**
   * Pastes a source into the case whose cells its terms name, and ignores all else. Sirius's own
   * paste would give two elements one identifier.
   */
  public EObject paste(EObject anywhere, EObject copy) {
    ProcurementCase root = Cases.of(anywhere);
    if (copy instanceof Contract contract && fits(contract.getTerms(), root)) {
      return add(contract, root.getContracts(), root);
    }
    return copy instanceof ProductionUnit unit && fits(unit.getTerms(), root)
        ? add(unit, root.getProductionUnits(), root)
        : anywhere;
  }

  public EObject move(EObject element, int places) {
    HorizonEdits.move((NamedElement) element, places);
    return element;
  }

  /** Whether an element is a contract that has another commitment than this one. */
  public boolean canCommit(EObject element, String commitment) {
    return element instanceof Contract contract
        && contract.getCommitment() != Commitment.get(commitment);
  }

  public EObject commit(EObject contract, String commitment) {
    ((Contract) contract).setCommitment(Commitment.get(commitment));
    return contract;
  }

  private static boolean fits(List<? extends CellValue> terms, ProcurementCase root) {
    return terms.stream().map(Cell::of).allMatch(Set.copyOf(Cell.of(root.getHorizon()))::contains);
  }

  private static <T extends NamedElement> T add(T copy, List<T> siblings, ProcurementCase root) {
    T pasted = Names.christen(EcoreUtil.copy(copy), Names.free(Labels.name(copy), siblings), root);
    siblings.add(pasted);
    return pasted;
  }
}
