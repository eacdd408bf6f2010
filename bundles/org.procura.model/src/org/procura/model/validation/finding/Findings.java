package org.procura.model.validation.finding;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.procura.base.text.Numbers;
import org.procura.model.Labels;
import org.procura.model.Limits;

/** Collects what the rules find. */
public final class Findings {
  private final List<Finding> found = new ArrayList<>();

  public void error(EObject element, EStructuralFeature feature, String cause) {
    found.add(new Finding(true, element, feature, cause));
  }

  public void warning(EObject element, EStructuralFeature feature, String cause) {
    found.add(new Finding(false, element, feature, cause));
  }

  /** Requires a number of a size that the solver can handle, and says whether there is one. */
  public boolean requireNumber(EObject element, EAttribute attribute) {
    String name = "the " + Labels.words(attribute.getName());
    if (!element.eIsSet(attribute)) {
      error(element, attribute, name + " is missing");
      return false;
    }
    if (!usable((Double) element.eGet(attribute))) {
      error(element, attribute, name + " must lie within ±1,000,000,000");
      return false;
    }
    return true;
  }

  /** Requires a number that is zero or more, and says whether there is one. */
  public boolean requireAmount(EObject element, EAttribute attribute) {
    if (!requireNumber(element, attribute)) {
      return false;
    }
    double value = (Double) element.eGet(attribute);
    if (value < 0) {
      String name = Labels.words(attribute.getName());
      error(element, attribute, "the " + name + " (" + Numbers.plain(value) + ") is negative");
    }
    return value >= 0;
  }

  public static boolean usable(double value) {
    return Math.abs(value) <= Limits.MAGNITUDE;
  }

  public List<Finding> toList() {
    return List.copyOf(found);
  }
}
