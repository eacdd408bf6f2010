package org.procura.ui;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.procura.base.Refusal;
import org.procura.model.Labels;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.meta.Field;
import org.procura.model.meta.PeriodField;
import org.procura.model.money.MoneyFormat;

/**
 * A field of the metamodel in the words of forms and grids: its label, and the things it may name.
 */
public record FieldWords(Field field, ProcurementCase root) {
  /** Such as "Reliability α". */
  public String label() {
    return field
        .letter()
        .map(letter -> field.label().replaceFirst(" \\(.*", "") + " " + letter)
        .orElse(field.label());
  }

  /** Whether it holds a day. */
  public boolean isDay() {
    return field.isDay() || field.feature() == Literals.OFFER__SIGNED_ON;
  }

  /** What an element has in a field that is no number. */
  public String text(EObject element) {
    return field
        .period()
        .map(end -> end.name(element))
        .orElseGet(() -> of(element.eGet(field.feature())));
  }

  public ExpectedUnit unit() {
    return new ExpectedUnit(field.dimension(), MoneyFormat.of(root));
  }

  /**
   * What the field chooses from: literals, or elements of the case. Empty for a number or a text.
   */
  public List<?> options() {
    if (field.feature().getEType() instanceof EEnum choices) {
      return choices.getELiterals().stream().map(EEnumLiteral::getInstance).toList();
    } else if (field.feature().getEType().getInstanceClass() == boolean.class) {
      return List.of(true, false);
    }
    // Only the horizon's parts are referred to, and the case may hold a great many other elements.
    return root.getHorizon().eContents().stream()
        .filter(field.feature().getEType()::isInstance)
        .toList();
  }

  /** Any value but a number, as text. Several are joined by a plus, as in a table. */
  public static String of(Object value) {
    if (value instanceof List<?> several) {
      return several.stream().map(FieldWords::of).collect(Collectors.joining(" + "));
    } else if (value instanceof Boolean ticked) {
      return ticked ? "Yes" : "No";
    } else if (value instanceof Enumerator literal) {
      return Labels.choice(literal);
    }
    return value instanceof EObject element ? Labels.name(element) : Objects.toString(value, "");
  }

  /** The value that a text stands for. Throws a {@link Refusal} that lists what it may be. */
  public Object parse(String text) {
    Class<?> type = field.feature().getEType().getInstanceClass();
    if (isDay() || field.period().isPresent()) {
      try {
        return isDay() ? LocaleDays.current().parse(text).toString() : period(text.strip());
      } catch (Refusal e) {
        throw new Refusal(e.getMessage() + ".", e);
      }
    } else if (type == String.class) {
      return text;
    } else if (type == boolean.class && text.strip().matches("(?i)true|false")) {
      return Boolean.valueOf(text.strip());
    }
    return field.feature().isMany()
        ? Stream.of(text.split("\\+")).map(this::option).distinct().toList()
        : option(text);
  }

  /** Sets the field, or blanks it for null. */
  public void set(EObject element, Object value) {
    if (field.period().isPresent()) {
      field.period().get().set(element, of(value), root.getHorizon());
    } else if (value == null) {
      element.eUnset(field.feature());
    } else {
      element.eSet(field.feature(), value);
    }
  }

  /** The name of a period, which the horizon need not have. */
  private String period(String text) {
    List<String> names = options().stream().map(FieldWords::of).toList();
    return Stream.concat(
            names.stream().filter(text::equals), names.stream().filter(text::equalsIgnoreCase))
        .findFirst()
        .orElseGet(() -> PeriodField.requireDated(text, root.getHorizon()).name());
  }

  private Object option(String text) {
    String wanted = text.strip();
    List<?> options = options();
    return Stream.concat(
            options.stream().filter(option -> of(option).equals(wanted)),
            options.stream()
                .filter(
                    option ->
                        of(option).equalsIgnoreCase(wanted)
                            || option instanceof Enumerator literal
                                && literal.getLiteral().equalsIgnoreCase(wanted)))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    label()
                        + " cannot be \""
                        + wanted
                        + "\". It takes "
                        + options.stream()
                            .limit(4)
                            .map(FieldWords::of)
                            .collect(Collectors.joining(", "))
                        + (options.size() > 4 ? " and so on." : ".")));
  }
}
