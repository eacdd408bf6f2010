package org.procura.model.meta;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.Refusal;
import org.procura.model.Horizon;
import org.procura.model.Labels;
import org.procura.model.Period;
import org.procura.model.calendar.Calendars;
import org.procura.model.calendar.DatedPeriod;

/**
 * A field that names a period. One of the horizon is a reference, which follows a rename. One that
 * the horizon lacks is its date, in a text beside that reference. To the user, the two are one
 * field.
 */
public record PeriodField(EReference reference, EAttribute text) {
  /** Nothing for any other feature, or for null. */
  public static Optional<PeriodField> of(EStructuralFeature feature) {
    return feature instanceof EReference reference
        ? Optional.ofNullable(EcoreUtil.getAnnotation(reference, "urn:procura:field", "outside"))
            .map(
                name ->
                    new PeriodField(
                        reference,
                        (EAttribute) reference.getEContainingClass().getEStructuralFeature(name)))
        : Optional.empty();
  }

  public static Optional<PeriodField> named(EClass type, String feature) {
    return of(type.getEStructuralFeature(feature));
  }

  /**
   * The period of this name, which the horizon need not have.
   *
   * @throws Refusal unless it is dated as the horizon's periods are
   */
  public static DatedPeriod requireDated(String name, Horizon horizon) {
    List<DatedPeriod> dates = Calendars.periods(horizon).orElse(List.of());
    String start = '"' + name + "\" is no period of the case";
    if (dates.isEmpty()) {
      throw new Refusal(
          start + ". Only a case whose periods are named like 2027-01 can name others");
    }
    return DatedPeriod.parse(name)
        .filter(date -> date.length() == dates.get(0).length())
        .orElseThrow(
            () ->
                new Refusal(
                    start
                        + ", nor one beyond it such as "
                        + dates.get(dates.size() - 1).plus(1).name()));
  }

  public boolean isOutside(EObject element) {
    return element.eGet(text) != null;
  }

  /** Null where the field is blank, or names a period outside the horizon. */
  public Period period(EObject element) {
    return isOutside(element) ? null : (Period) element.eGet(reference);
  }

  /** The date of the period that it names outside the horizon, if it does. */
  public Optional<DatedPeriod> outside(EObject element) {
    return isOutside(element) ? DatedPeriod.parse((String) element.eGet(text)) : Optional.empty();
  }

  /** Empty where the field is blank. */
  public String name(EObject element) {
    return period(element) != null
        ? Labels.name(period(element))
        : Objects.toString(element.eGet(text), "");
  }

  /** Null makes it blank. */
  public void set(EObject element, Period period) {
    element.eSet(reference, period);
    element.eSet(text, null);
  }

  /**
   * Sets it by name, within the horizon or not. An empty name makes it blank.
   *
   * @throws Refusal if the name is no period, before anything is changed
   */
  public void set(EObject element, String name, Horizon horizon) {
    Optional<Period> own =
        horizon.getPeriods().stream()
            .filter(period -> Labels.name(period).equals(name))
            .findFirst();
    if (own.isPresent() || name.isEmpty()) {
      set(element, own.orElse(null));
      return;
    }
    DatedPeriod date = requireDated(name, horizon);
    int place = Calendars.requirePeriods(horizon).indexOf(date);
    if (place < 0) {
      setOutside(element, date);
    } else {
      set(element, horizon.getPeriods().get(place));
    }
  }

  /** Names a period that the horizon lacks, or is about to lose. */
  public void setOutside(EObject element, DatedPeriod date) {
    element.eSet(reference, null);
    element.eSet(text, date.name());
  }
}
