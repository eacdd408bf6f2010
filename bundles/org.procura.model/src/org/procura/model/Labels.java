package org.procura.model;

import java.util.Locale;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EObject;
import org.procura.problem.Model;

/** What model elements are called in messages and on screen. */
public final class Labels {
  private Labels() {}

  /** Such as "Production unit". */
  public static String kind(EObject element) {
    String words = words(element.eClass().getName());
    return ClassNotes.get(element.eClass(), "label")
        .orElse(Character.toUpperCase(words.charAt(0)) + words.substring(1));
  }

  /** A label in the middle of a sentence. An abbreviation such as PPA keeps its capitals. */
  public static String lower(String label) {
    return label.matches("\\p{Lu}{2}.*") ? label : label.toLowerCase(Locale.ROOT);
  }

  /** Turns "fixedCost" into "fixed cost". */
  public static String words(String camelCase) {
    return camelCase.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
  }

  /** The element's own name, or its kind where it has none. */
  public static String name(EObject element) {
    String name = null;
    if (element instanceof NamedElement named) {
      name = named.getName();
    } else if (element instanceof ProcurementCase root) {
      name = root.getName();
    }
    return name == null || name.isBlank() ? kind(element) : name;
  }

  /** Enough to find the element, such as: Contract "Offer A", 2027-03 F1. */
  public static String place(EObject element) {
    if (element instanceof CellValue value) {
      return place(value.eContainer())
          + ", "
          + name(value.getPeriod())
          + " "
          + name(value.getBlock());
    }
    if (element instanceof NamedElement named && !name(named).equals(kind(named))) {
      return kind(named) + " \"" + named.getName().replaceAll("\\p{Cntrl}", " ") + "\"";
    }
    return kind(element);
  }

  /** Any choice of the metamodel, such as "Exactly one". */
  public static String choice(Enumerator literal) {
    if (literal instanceof Commitment commitment) {
      return of(commitment);
    } else if (literal instanceof PlanningModel model) {
      return of(model);
    }
    String words = literal.getLiteral().replace('-', ' ');
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  public static String of(Commitment commitment) {
    return switch (commitment) {
      case SOLVER_DECIDES -> "Solver decides";
      case MUST_SIGN -> "Required";
      case EXCLUDED -> "Excluded";
    };
  }

  public static String of(PlanningModel model) {
    return Model.parse(model.getLiteral()).label();
  }

  public static String of(ScenarioKind kind) {
    return switch (kind) {
      case JOINT -> "Demand and prices";
      case DEMAND -> "Demand";
      case PRICE -> "Prices";
    };
  }
}
