package org.procura.sirius;

import org.eclipse.emf.ecore.EObject;
import org.procura.model.Horizon;
import org.procura.model.io.CaseResource;
import org.procura.model.text.Labels;

/** What the viewpoint can show, by the names that procura.odesign gives. */
public enum Representation {
  DIAGRAM("Procurement", "diagram"),
  TIME_BLOCKS("Time blocks", "time blocks"),
  CONTRACT_TERMS("Contract terms", "terms"),
  PRODUCTION_TERMS("Production terms", "terms"),
  PLAN("Plan", "plan");

  private final String description;
  private final String noun;

  Representation(String description, String noun) {
    this.description = description;
    this.noun = noun;
  }

  public String description() {
    return description;
  }

  /** Such as "Offer A terms". */
  String title(EObject target) {
    EObject named = target instanceof Horizon ? target.eContainer() : target;
    return Labels.name(named) + " " + noun;
  }

  /** Whether an object is a representation of this kind, and of a case. */
  boolean describes(EObject shown) {
    EObject kind = Features.one(shown, "description");
    EObject target = Features.one(shown, "target");
    return kind != null
        && description.equals(Features.value(kind, "name"))
        && target != null
        && target.eResource() instanceof CaseResource;
  }
}
