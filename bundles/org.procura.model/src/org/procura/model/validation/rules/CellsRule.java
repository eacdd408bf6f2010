package org.procura.model.validation.rules;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.procura.base.text.Figures;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.CellValue;
import org.procura.model.ClassNotes;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.validation.finding.Findings;
import org.procura.model.validation.finding.ValidationRule;

/** No source gives a cell twice, and those with terms by cell give each one. So do the hours. */
public final class CellsRule implements ValidationRule {
  @Override
  public void check(ProcurementCase root, Findings findings) {
    for (Source source : root.getSources()) {
      ClassNotes.cellList(source.eClass())
          .ifPresent(list -> requireEachCell(source, list, findings));
    }
    if (!root.getHorizon().getHours().isEmpty()) {
      requireEachCell(root.getHorizon(), Literals.HORIZON__HOURS, findings);
    }
  }

  /** Checks one list of cell values. */
  public static void requireEachCell(EObject owner, EReference list, Findings findings) {
    Set<Cell> seen = new HashSet<>();
    for (Object entry : (List<?>) owner.eGet(list)) {
      CellValue value = (CellValue) entry;
      if (!seen.add(Cell.of(value))) {
        findings.error(value, Literals.CELL_VALUE__PERIOD, "this cell is given twice");
      }
    }
    List<Cell> missing =
        Cell.of(Cases.of(owner).getHorizon()).stream()
            .filter(cell -> !seen.contains(cell))
            .toList();
    if (!missing.isEmpty() && !ClassNotes.isSparse(list)) {
      String more =
          missing.size() == 1
              ? ""
              : ", and " + Figures.count(missing.size() - 1, "other cell") + " too";
      findings.error(owner, list, "the cell " + missing.get(0).label() + " is missing" + more);
    }
  }
}
