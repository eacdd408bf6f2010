package org.procura.tables.cases;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.procura.base.Refusal;
import org.procura.base.text.Numbers;
import org.procura.model.Cases;
import org.procura.model.Labels;
import org.procura.model.NamedElement;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.Calendars;
import org.procura.model.calendar.CaseDate;
import org.procura.model.meta.Field;
import org.procura.sheets.Row;
import org.procura.sheets.column.HeaderRow;
import org.procura.sheets.column.NamedColumns;

/** The value of a field as a table holds it: a number, or the words for a choice or a reference. */
public final class FieldCells {
  private static final List<String> YES =
      List.of("true", "yes", "y", "on", "1", "wahr", "ja", "vrai", "oui", "vero", "sì", "sí", "si");
  private static final List<String> NO =
      List.of("false", "no", "n", "off", "0", "falsch", "nein", "faux", "non", "falso");

  private final Field field;

  public FieldCells(Field field) {
    this.field = field;
  }

  /** A number or a text. It is empty where the field is blank; a choice never is. */
  public Object write(EObject element) {
    Object value = element.eGet(field.feature());
    if (field.period().isPresent()) {
      return field.period().get().name(element);
    } else if (value instanceof Enumerator choice) {
      return choice.getLiteral();
    } else if (!element.eIsSet(field.feature())
        || value instanceof Double number && !Double.isFinite(number)) {
      return "";
    } else if (value instanceof List<?> targets) {
      return targets.stream()
          .map(target -> Labels.name((EObject) target))
          .collect(Collectors.joining("+"));
    }
    return value instanceof EObject target
        ? Labels.name(target)
        : value instanceof Number ? value : value.toString();
  }

  /** The words that a field may hold in a case; none where any will do. */
  public List<String> choices(ProcurementCase root) {
    if (field.feature().getEType() instanceof EEnum type) {
      return type.getELiterals().stream().map(EEnumLiteral::getLiteral).toList();
    } else if (field.feature() instanceof EReference reference) {
      return targets(reference, root).stream().map(Labels::name).toList();
    }
    if (field.feature().getEType().getInstanceClass() == boolean.class) {
      return List.of("yes", "no");
    }
    return field.namesPlant() ? Cases.table(root.getShapes()).plants() : List.of();
  }

  /**
   * Sets a field from a column of a table, unless that is blank.
   *
   * @throws Refusal if the field cannot hold it
   */
  void read(EObject element, NamedColumns table, String column, int row, ProcurementCase root) {
    if (field.isNumber() && !Double.isNaN(table.number(column, row))) {
      element.eSet(field.feature(), number(table.number(column, row)));
    } else if (field.period().isPresent()) {
      readPeriod(element, table.text(column, row), root);
    } else if (!field.isNumber() && !table.text(column, row).isEmpty()) {
      element.eSet(field.feature(), value(table.text(column, row), root));
    }
  }

  /**
   * Sets a field from typed text, whose decimal mark is a point. An empty text clears it.
   *
   * @throws Refusal if the field cannot hold it
   */
  void set(EObject element, String text, ProcurementCase root) {
    if (field.period().isPresent()) {
      readPeriod(element, text, root);
    } else if (text.isEmpty()) {
      element.eUnset(field.feature());
    } else if (field.isDay() && CaseDate.parse(text).isEmpty()) {
      throw new Refusal(
          field.column() + " must be a day such as 2027-04-01, not " + Row.quote(text));
    } else if (field.isNumber()) {
      try {
        element.eSet(field.feature(), number(Numbers.parse(text)));
      } catch (NumberFormatException e) {
        throw new Refusal(
            field.column() + " must be a number such as 1250.5, not " + Row.quote(text), e);
      }
    } else {
      element.eSet(field.feature(), value(text, root));
    }
  }

  /** A period that the horizon lacks may be named by its date. */
  private void readPeriod(EObject element, String text, ProcurementCase root) {
    List<String> choices = choices(root);
    try {
      field
          .period()
          .orElseThrow()
          .set(
              element,
              text.isEmpty() ? text : match(text, choices).orElse(text),
              root.getHorizon());
    } catch (Refusal undated) {
      throw new Refusal(
          unknown(text, choices).getMessage()
              + Calendars.periods(root.getHorizon())
                  .map(
                      dates ->
                          ". A period beyond those is named like "
                              + dates.get(dates.size() - 1).plus(1).name())
                  .orElse(""),
          undated);
    }
  }

  private Object number(double value) {
    if (field.feature().getEType().getInstanceClass() == double.class) {
      return value;
    } else if (value != (int) value) {
      throw new Refusal(field.column() + " must be a whole number");
    }
    return (int) value;
  }

  private Object value(String text, ProcurementCase root) {
    List<String> choices = choices(root);
    if (field.feature().getEType() instanceof EEnum type) {
      return type.getEEnumLiteralByLiteral(
              match(text, choices)
                  .orElseThrow(
                      () ->
                          new Refusal(
                              "the "
                                  + field.column()
                                  + " "
                                  + Row.quote(text)
                                  + " must be "
                                  + either(choices))))
          .getInstance();
    } else if (field.feature() instanceof EReference reference) {
      List<String> names =
          reference.isMany() && match(text, choices).isEmpty()
              ? Stream.of(text.split("\\+", -1)).map(String::strip).toList()
              : List.of(text);
      List<NamedElement> found =
          names.stream()
              .<NamedElement>map(
                  name ->
                      targets(reference, root)
                          .get(
                              choices.indexOf(
                                  match(name, choices).orElseThrow(() -> unknown(name, choices)))))
              .distinct()
              .sorted(Comparator.comparing(targets(reference, root)::indexOf))
              .toList();
      return reference.isMany() ? found : found.get(0);
    } else if (field.feature().getEType().getInstanceClass() == boolean.class) {
      return YES.contains(
          match(text, CaseTable.join(YES, NO))
              .orElseThrow(
                  () ->
                      new Refusal(field.column() + " must be yes or no, not " + Row.quote(text))));
    }
    // An unknown plant is left for validation, which can say more about it.
    return match(text, choices).orElse(text);
  }

  /**
   * The choice that is spelt just so, or else the only one that differs in letter case or
   * punctuation alone.
   */
  private static Optional<String> match(String text, List<String> choices) {
    List<String> alike =
        choices.stream()
            .filter(choice -> HeaderRow.key(choice).equals(HeaderRow.key(text)))
            .toList();
    return choices.contains(text)
        ? Optional.of(text)
        : alike.stream().findFirst().filter(any -> alike.size() == 1);
  }

  private Refusal unknown(String name, List<String> choices) {
    return new Refusal(
        Row.quote(name)
            + " in "
            + field.column()
            + " is unknown; the case has "
            + (choices.size() > 6
                ? choices.get(0) + " to " + choices.get(choices.size() - 1)
                : String.join(", ", choices)));
  }

  private static String either(List<String> choices) {
    return String.join(", ", choices.subList(0, choices.size() - 1))
        + " or "
        + choices.get(choices.size() - 1);
  }

  private static List<? extends NamedElement> targets(EReference reference, ProcurementCase root) {
    return reference.getEReferenceType() == Literals.PERIOD
        ? root.getHorizon().getPeriods()
        : root.getHorizon().getBlocks();
  }
}
