package org.procura.model.validation.rules;

import org.eclipse.emf.ecore.EObject;
import org.procura.model.Cases;
import org.procura.model.ProcurementCase;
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
        FieldChecks.fault(field, element)
            .ifPresent(cause -> findings.error(element, field.feature(), cause));
      }
    }
  }
}
