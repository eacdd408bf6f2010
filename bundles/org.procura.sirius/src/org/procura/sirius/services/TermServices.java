package org.procura.sirius.services;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.Refusal;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.CellValue;
import org.procura.model.ClassNotes;
import org.procura.model.Labels;
import org.procura.model.Period;
import org.procura.model.ProcuraPackage;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.ProductionUnit;
import org.procura.model.TimeBlock;
import org.procura.model.meta.Field;
import org.procura.model.money.MoneyFormat;
import org.procura.sirius.bridge.Overlay;
import org.procura.ui.ExpectedUnit;
import org.procura.ui.LocaleNumbers;
import org.procura.ui.Ui;
import org.procura.ui.grid.PeriodMarks;

/**
 * The cells of the cross tables of terms. A figure is the name of an attribute, such as "price".
 */
public final class TermServices {
  /** Such as "Price F1" over "€/MWh", for a figure of the class with this name. */
  public String columnHeading(TimeBlock block, String type, String figure) {
    EClass owner = (EClass) ProcuraPackage.eINSTANCE.getEClassifier(type);
    Field field = Field.of(owner, owner.getEStructuralFeature(figure)).orElseThrow();
    return field.label()
        + " "
        + Labels.name(block)
        + " \n"
        + field.dimension().unit(MoneyFormat.of(block));
  }

  /** A period's name, with a mark once it has begun. */
  public String periodHeading(Period period) {
    return new PeriodMarks(Cases.of(period)).heading(period);
  }

  /**
   * The blocks that have a column for what a unit has produced: all, or none while it cannot
   * matter.
   */
  public List<TimeBlock> producedBlocks(ProductionUnit unit) {
    ProcurementCase root = Cases.of(unit);
    return new PeriodMarks(root).shows(unit, Literals.PRODUCTION_TERM__PRODUCED)
        ? root.getHorizon().getBlocks()
        : List.of();
  }

  /** Whether this figure plays no part in a plan, on the date of the case. */
  public boolean isMoot(CellValue term, String figure) {
    return new PeriodMarks(Cases.of(term))
            .whyIdle(
                term.eContainer(), term.getPeriod(), term.eClass().getEStructuralFeature(figure))
        != null;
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
            finding ->
                finding.error()
                    && finding.element() == term
                    && finding.feature().getName().equals(figure));
  }

  /** Takes typed text for one figure of a source. Blank text clears it; other text is refused. */
  public EObject enter(EObject source, Period period, TimeBlock block, String figure, String text) {
    EClass type = ClassNotes.cellList(source.eClass()).orElseThrow().getEReferenceType();
    Field field = Field.of(type, type.getEStructuralFeature(figure)).orElseThrow();
    Cell cell = new Cell(period, block);
    try {
      if (text.isBlank()) {
        term(source, cell).eUnset(field.feature());
      } else {
        double number =
            new ExpectedUnit(field.dimension(), MoneyFormat.of(source))
                .read(text, LocaleNumbers.current());
        term(source, cell).eSet(field.feature(), number);
      }
    } catch (Refusal e) {
      String message = Labels.place(source) + ", " + cell.label() + ": " + e.getMessage();
      Ui.later(() -> Ui.error("Not a Number", message));
    }
    return source;
  }

  /** The term of a cell, which is put in its place if the list lacks it. */
  private static CellValue term(EObject source, Cell cell) {
    EReference list = ClassNotes.cellList(source.eClass()).orElseThrow();
    Map<Cell, CellValue> terms = new HashMap<>(Cell.index(ClassNotes.cellValues(source)));
    if (!terms.containsKey(cell)) {
      terms.put(cell, cell.assign((CellValue) EcoreUtil.create(list.getEReferenceType())));
      source.eSet(
          list,
          Cell.of(Cases.of(source).getHorizon()).stream()
              .map(terms::get)
              .filter(Objects::nonNull)
              .toList());
    }
    return terms.get(cell);
  }
}
