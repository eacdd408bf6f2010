package org.procura.sirius.bridge;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.procura.model.Labels;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.ScenarioSet;
import org.procura.model.Source;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.CaseResource;

/** What the viewpoint can show, by the names that procura.odesign gives. */
public enum Representation {
  DIAGRAM("Procurement", "diagram", Literals.PROCUREMENT_CASE),
  OFFERS("Offers", "offers", Literals.PROCUREMENT_CASE),
  HOURS("Hours and rules", "time blocks", Literals.HORIZON),
  SCENARIOS("Scenario sets", "scenarios", Literals.PROCUREMENT_CASE),
  RISK("Risk settings", "risk", Literals.RISK_SETTINGS),
  TIME_BLOCKS("Time blocks", "horizon", Literals.HORIZON),
  CONTRACT_TERMS("Contract terms", "terms", Literals.CONTRACT),
  PRODUCTION_TERMS("Production terms", "terms", Literals.PRODUCTION_UNIT),
  PLAN("Plan", "plan", Literals.PROCUREMENT_CASE);

  private final String description;
  private final String noun;
  private final EClass domain;

  Representation(String description, String noun, EClass domain) {
    this.domain = domain;
    this.description = description;
    this.noun = noun;
  }

  public String description() {
    return description;
  }

  /** The table that has an element's details, if there is one. */
  public static Optional<Representation> detailing(EObject element) {
    if (element instanceof ProcurementCase) {
      return Optional.of(PLAN);
    } else if (element instanceof ScenarioSet) {
      return Optional.of(SCENARIOS);
    }
    return Stream.of(values()).filter(kind -> kind.shows(element)).findFirst();
  }

  /** What it is of, where it is of no source. */
  public EObject subject(ProcurementCase root) {
    return Stream.of(root.getHorizon(), root.getRisk())
        .filter(this::shows)
        .findFirst()
        .orElse(root);
  }

  public boolean shows(EObject element) {
    return domain.isInstance(element);
  }

  /**
   * Such as "Offer A terms". What is about a whole case goes by its file, as the case editor does.
   */
  public String title(EObject target) {
    return (target instanceof Source
            ? Labels.name(target)
            : CaseFiles.stem(((CaseResource) target.eResource()).path()))
        + " "
        + noun;
  }

  /** Whether an object is a representation of this kind, and of a case. */
  public boolean describes(EObject shown) {
    EObject kind = Features.one(shown, "description");
    EObject target = Features.one(shown, "target");
    return kind != null
        && description.equals(Features.value(kind, "name"))
        && target != null
        && target.eResource() instanceof CaseResource;
  }
}
