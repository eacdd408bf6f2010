package org.procura.model.validation.rules;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.procura.model.Cases;
import org.procura.model.Labels;
import org.procura.model.NamedElement;
import org.procura.model.Offer;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.ScenarioSet;
import org.procura.model.validation.finding.Findings;
import org.procura.model.validation.finding.ValidationRule;

/** Each element has an identifier of its own, and a name that none of its kind shares. */
public final class NamesRule implements ValidationRule {
  @Override
  public void check(ProcurementCase root, Findings findings) {
    Set<String> ids = new HashSet<>();
    Set<List<Object>> names = new HashSet<>();
    for (NamedElement element : Cases.all(root, NamedElement.class)) {
      String id = element.getId();
      if (id == null || !id.matches("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]*")) {
        findings.error(
            element,
            Literals.NAMED_ELEMENT__ID,
            "it needs an id made of letters, digits, '_', '.' and '-'");
      } else if (!ids.add(id)) {
        findings.error(element, Literals.NAMED_ELEMENT__ID, "the id \"" + id + "\" is used twice");
      }
      String name = element.getName();
      if (name == null || name.isBlank()) {
        findings.error(element, Literals.NAMED_ELEMENT__NAME, "the name is missing");
      } else if (!names.add(List.of(element.eContainer(), family(element), name.strip()))) {
        String kind =
            element instanceof Offer && !sameKind(element, name)
                ? "offer"
                : Labels.lower(Labels.kind(element));
        findings.error(
            element,
            Literals.NAMED_ELEMENT__NAME,
            "duplicate name: another " + kind + " has it too");
      }
    }
    for (ScenarioSet set : root.getScenarioSets()) {
      Set<String> seen = new HashSet<>();
      Cases.table(set).names().stream()
          .filter(name -> !seen.add(name))
          .findFirst()
          .ifPresent(
              name ->
                  findings.error(
                      set,
                      Literals.SCENARIO_SET__TABLE,
                      "duplicate name: two scenarios are called \"" + name + "\""));
    }
  }

  /** Offers of all kinds share their names, because results and quote sheets list them together. */
  private static EClass family(NamedElement element) {
    return element instanceof Offer ? Literals.OFFER : element.eClass();
  }

  private static boolean sameKind(NamedElement element, String name) {
    return Cases.of(element).getSources().stream()
        .anyMatch(
            other ->
                other != element
                    && other.eClass() == element.eClass()
                    && Labels.name(other).strip().equals(name.strip()));
  }
}
