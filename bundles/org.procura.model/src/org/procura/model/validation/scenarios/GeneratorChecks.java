package org.procura.model.validation.scenarios;

import java.util.function.DoublePredicate;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.procura.base.text.Figures;
import org.procura.model.Generator;
import org.procura.model.Labels;
import org.procura.model.validation.finding.Findings;

/** What the rules of both generators share. */
final class GeneratorChecks {
  private GeneratorChecks() {}

  static void requireRange(
      EObject element,
      EAttribute attribute,
      String range,
      DoublePredicate holds,
      Findings findings) {
    if (findings.requireNumber(element, attribute)) {
      double value = (Double) element.eGet(attribute);
      if (!holds.test(value)) {
        findings.error(
            element,
            attribute,
            "the "
                + Labels.words(attribute.getName())
                + " must be "
                + range
                + ", not "
                + Figures.exact(value));
      }
    }
  }

  static void requireShare(Generator generator, EAttribute attribute, Findings findings) {
    requireRange(generator, attribute, "from 0 to 1", value -> value >= 0 && value <= 1, findings);
  }

  static void requirePersistence(Generator generator, EAttribute attribute, Findings findings) {
    requireRange(
        generator, attribute, "at least 0 and below 1", value -> value >= 0 && value < 1, findings);
  }
}
