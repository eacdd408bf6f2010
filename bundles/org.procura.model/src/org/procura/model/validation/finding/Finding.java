package org.procura.model.validation.finding;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.procura.model.Labels;

/**
 * One thing wrong with a case. An error prevents solving; a warning does not.
 *
 * @param feature the part of the element that is at fault
 * @param cause what is wrong, as the rest of a sentence that starts with the element
 */
public record Finding(boolean error, EObject element, EStructuralFeature feature, String cause) {
  /** The element and the cause. */
  public String message() {
    return Labels.place(element) + ": " + cause;
  }

  /** The cause alone, as a sentence for a place that shows the element already. */
  public String sentence() {
    return sentence(cause);
  }

  public static String sentence(String cause) {
    return Character.toUpperCase(cause.charAt(0)) + cause.substring(1) + ".";
  }
}
