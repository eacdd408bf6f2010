package org.procura.report.document;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.procura.model.Labels;
import org.procura.model.money.MoneyFormat;
import org.procura.sheets.listing.ListedValue;
import org.procura.sheets.listing.ValueFormat;

/** A field of the metamodel as a column of a report. */
record FieldColumn(org.procura.model.meta.Field field) {
  static List<FieldColumn> of(EClass type) {
    return org.procura.model.meta.Field.of(type).stream().map(FieldColumn::new).toList();
  }

  static FieldColumn of(EClass type, EStructuralFeature feature) {
    return new FieldColumn(org.procura.model.meta.Field.of(type, feature).orElseThrow());
  }

  /** Such as "Cap (€/MWh)". */
  String heading(MoneyFormat money) {
    String unit = field.dimension().unit(money);
    return field.label() + (unit.isEmpty() ? "" : " (" + unit + ")");
  }

  ListedValue value(EObject element) {
    if (field.isNumber()) {
      return new ListedValue(
          field.hasNumber(element) ? field.number(element) : null, ValueFormat.PLAIN);
    }
    return ListedValue.of(
        field
            .period()
            .map(end -> end.name(element))
            .orElseGet(() -> words(element.eGet(field.feature()))));
  }

  private static String words(Object value) {
    if (value instanceof List<?> several) {
      return several.stream().map(FieldColumn::words).collect(Collectors.joining(" + "));
    }
    if (value instanceof Boolean yes) {
      return yes ? "yes" : "no";
    }
    return value instanceof EObject element ? Labels.name(element) : Objects.toString(value, "");
  }
}
