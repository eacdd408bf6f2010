package org.procura.model.validation.rules;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.procura.model.Cases;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.meta.Field;
import org.procura.model.validation.finding.FieldChecks;
import org.procura.model.validation.finding.Findings;
import org.procura.model.validation.finding.ValidationRule;

/**
 * Every annotated field is filled in where it must be, lies in its range, and agrees with its
 * neighbours.
 */
public final class FieldsRule implements ValidationRule {
  @Override
  public void check(ProcurementCase root, Findings findings) {
    for (EObject element : Cases.all(root, EObject.class)) {
      for (Field field : Field.of(element.eClass())) {
        Optional<String> fault = FieldChecks.fault(field, element);
        if (fault.isPresent() && !lacksEverywhere(field, element)) {
          findings.error(element, field.feature(), fault.get());
        } else if (fault.isPresent() && cells(element).get(0) == element) {
          findings.error(element, field.feature(), fault.get() + ", here and in every other cell");
        }
      }
    }
  }

  /** A number that a source lacks in all its cells, as a new one does its price, is one fault. */
  private static boolean lacksEverywhere(Field field, EObject element) {
    return element.eContainer() instanceof Source
        && cells(element).size() > 1
        && cells(element).stream().noneMatch(cell -> field.isGiven((EObject) cell));
  }

  private static List<?> cells(EObject cell) {
    return (List<?>) cell.eContainer().eGet(cell.eContainingFeature());
  }
}
