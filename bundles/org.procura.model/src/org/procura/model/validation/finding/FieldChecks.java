package org.procura.model.validation.finding;

import java.util.Optional;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.procura.base.text.Figures;
import org.procura.model.Labels;
import org.procura.model.calendar.CaseDate;
import org.procura.model.meta.Field;
import org.procura.model.money.MoneyFormat;

/** What is wrong with one field of an element. Rules and forms share this. */
public final class FieldChecks {
  private FieldChecks() {}

  /** The rest of a sentence that starts with the element. */
  public static Optional<String> fault(Field field, EObject element) {
    if (!field.isGiven(element)
        || element.eGet(field.feature()) instanceof String text && text.isBlank()) {
      return field.isRequired() && !(field.feature().getEType() instanceof EEnum)
          ? Optional.of("the " + name(field) + " is missing")
          : Optional.empty();
    }
    if (field.isDay() && CaseDate.parse((String) element.eGet(field.feature())).isEmpty()) {
      return Optional.of(
          '"'
              + String.valueOf(element.eGet(field.feature()))
              + "\" in "
              + field.label()
              + " is no day such as 2027-04-01");
    }
    return field.isNumber()
        ? number(field, element).or(() -> neighbours(field, element))
        : Optional.empty();
  }

  private static Optional<String> number(Field field, EObject element) {
    double value = field.number(element);
    boolean whole = element.eGet(field.feature()) instanceof Integer;
    if (!whole && !Findings.usable(value)) {
      return Optional.of("the " + name(field) + " must lie within ±1,000,000,000");
    } else if (field.range().holds(value)) {
      return Optional.empty();
    } else if (field.range().isAmount() && !whole) {
      return Optional.of("the " + name(field) + " (" + Figures.exact(value) + ") is negative");
    }
    return Optional.of(
        "the "
            + name(field)
            + " must be "
            + field.range().words()
            + ", not "
            + Figures.exact(value));
  }

  private static Optional<String> neighbours(Field field, EObject element) {
    return field
        .needs()
        .filter(other -> !element.eIsSet(other.feature()))
        .map(other -> "a " + name(field) + " needs a " + name(other))
        .or(
            () ->
                field
                    .notAbove()
                    .filter(other -> other.hasNumber(element) && number(other, element).isEmpty())
                    .filter(other -> field.number(element) > other.number(element))
                    .map(
                        other ->
                            "the "
                                + valued(field, element)
                                + " is above the "
                                + valued(other, element)));
  }

  /** The labels From and To name no thing. */
  private static String name(Field field) {
    return field.feature() instanceof EReference
        ? Labels.words(field.feature().getName())
        : field.words();
  }

  private static String valued(Field field, EObject element) {
    return name(field)
        + " ("
        + (Figures.exact(field.number(element))
                + " "
                + field.dimension().unit(MoneyFormat.of(element)))
            .strip()
        + ")";
  }
}
