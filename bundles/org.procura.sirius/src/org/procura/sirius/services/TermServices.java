package org.procura.sirius.services;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.procura.model.Cell;
import org.procura.model.CellValue;
import org.procura.model.Contract;
import org.procura.model.Horizon;
import org.procura.model.Period;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProductionUnit;
import org.procura.model.TimeBlock;
import org.procura.model.text.Labels;
import org.procura.sirius.Overlay;
import org.procura.ui.LocaleNumbers;
import org.procura.ui.Ui;

/**
 * The cells of the cross tables of terms. A figure is the name of an attribute, such as "price".
 */
public final class TermServices {
  /** Such as "Price F1" over "€/MWh". */
  public String columnHeading(TimeBlock block, String title, String unit) {
    return title + " " + Labels.name(block) + " \n" + unit;
  }

  public String figure(CellValue term, String figure) {
    EStructuralFeature attribute = term.eClass().getEStructuralFeature(figure);
    return term.eIsSet(attribute)
        ? LocaleNumbers.current().format((Double) term.eGet(attribute))
        : "";
  }

  /** Whether validation has found fault with this figure. */
  public boolean isFaulty(CellValue term, String figure) {
    return Overlay.of(term).findings().stream()
        .anyMatch(
            finding -> finding.element() == term && finding.feature().getName().equals(figure));
  }

  /** Takes typed text for one figure of a source. Blank text clears it; other text is refused. */
  public EObject enter(EObject source, Period period, TimeBlock block, String figure, String text) {
    LocaleNumbers numbers = LocaleNumbers.current();
    OptionalDouble number = numbers.parse(text);
    Cell cell = new Cell(period, block);
    if (number.isEmpty() && !text.isBlank()) {
      String message = Labels.place(source) + ", " + cell.label() + ": " + numbers.complaint(text);
      Ui.later(() -> Ui.error("Not a Number", message));
      return source;
    }
    CellValue term =
        source instanceof Contract contract
            ? term(contract.getTerms(), cell, ProcuraFactory.eINSTANCE::createContractTerm)
            : term(
                ((ProductionUnit) source).getTerms(),
                cell,
                ProcuraFactory.eINSTANCE::createProductionTerm);
    EStructuralFeature attribute = term.eClass().getEStructuralFeature(figure);
    number.ifPresentOrElse(value -> term.eSet(attribute, value), () -> term.eUnset(attribute));
    return source;
  }

  /** The term of a cell, which is put in its place if the list lacks it. */
  private static <T extends CellValue> T term(List<T> terms, Cell cell, Supplier<T> factory) {
    T term = Cell.index(terms).get(cell);
    if (term == null) {
      List<Cell> cells = Cell.of((Horizon) cell.period().eContainer());
      Set<Cell> earlier = Set.copyOf(cells.subList(0, cells.indexOf(cell)));
      term = cell.assign(factory.get());
      terms.add((int) terms.stream().map(Cell::of).filter(earlier::contains).count(), term);
    }
    return term;
  }
}
