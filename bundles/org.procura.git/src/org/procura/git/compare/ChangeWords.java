package org.procura.git.compare;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.procura.base.text.Figures;
import org.procura.base.text.NumberLocale;
import org.procura.base.text.Numbers;
import org.procura.model.Cell;
import org.procura.model.CellValue;
import org.procura.model.Delivered;
import org.procura.model.HedgeStep;
import org.procura.model.Labels;
import org.procura.model.OfferGroup;
import org.procura.model.Period;
import org.procura.model.PlanningModel;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedYear;
import org.procura.model.Review;
import org.procura.model.ShapeSet;
import org.procura.model.Shock;
import org.procura.model.TimeBlock;
import org.procura.model.io.LoneFile;
import org.procura.model.meta.Field;
import org.procura.model.money.MoneyFormat;
import org.procura.model.table.Quantity;

/** How differences and conflicts name places and values, so that both speak alike. */
final class ChangeWords {
  private static final int LONGEST = 70;

  private ChangeWords() {}

  /** Such as "Contract 4, March F1". */
  static String place(EObject element) {
    if (element instanceof CellValue value) {
      return place(value.eContainer()) + ", " + Cell.of(value).label();
    }
    if (element instanceof HedgeStep step) {
      return Labels.kind(step) + ", " + Figures.count(step.getMonthsAhead(), "month") + " ahead";
    } else if (element instanceof Review) {
      return oneLine("Review of " + Labels.name(element));
    } else if (element instanceof Delivered) {
      return Labels.kind(element);
    } else if (element.eContainer() instanceof Delivered delivered) {
      return place(delivered) + ", steps";
    } else if (element instanceof ShapeSet) {
      return element.eContainer() instanceof RealisedYear year
          ? place(year) + ", shapes"
          : "Shapes";
    }
    boolean prefixed =
        element instanceof Period
            || element instanceof TimeBlock
            || element instanceof RealisedYear
            || element instanceof OfferGroup
            || element instanceof Shock;
    String name = element instanceof ProcurementCase ? "Case" : Labels.name(element);
    return oneLine(
        prefixed && !name.startsWith(Labels.kind(element))
            ? Labels.kind(element) + " " + name
            : name);
  }

  /** As the forms call it, with its letter in place of its name in tables. */
  static String field(EStructuralFeature feature) {
    String noun = feature.getEType() == Literals.PERIOD ? " period" : "";
    return Field.of(feature.getEContainingClass(), feature)
        .map(
            field ->
                field.words().replaceFirst(" \\(.*", "")
                    + noun
                    + field.letter().map(" "::concat).orElse(""))
        .orElse(Labels.words(feature.getName()));
  }

  /** What a blank stands for: a default where the field has one, and otherwise nothing. */
  static Object orDefault(EStructuralFeature feature, Object value) {
    if (value == null && feature == Literals.PROCUREMENT_CASE__CURRENCY) {
      return MoneyFormat.EURO.code();
    }
    boolean hasDefault =
        feature.getDefaultValueLiteral() != null
            || feature.getDefaultValue() instanceof Enumerator
            || feature.getDefaultValue() instanceof Boolean;
    return value == null && hasDefault ? feature.getDefaultValue() : value;
  }

  /** A scenario file on its own does not say which currency it is in. */
  static String unit(Quantity quantity, EObject set) {
    MoneyFormat money = MoneyFormat.of(set);
    return quantity == Quantity.DEMAND
        ? "MWh"
        : LoneFile.NO_CURRENCY.equals(money.code()) ? "per MWh" : money.priceUnit();
  }

  /** Such as "price 37.28 → 36.90". */
  static String change(String field, Object from, Object to) {
    List<String> texts = values(from, to);
    return field + " " + texts.get(0) + " → " + texts.get(1);
  }

  /** Values as text. Numbers get as many decimals as each other, up to a price's two. */
  static List<String> values(Object... values) {
    int decimals =
        Math.min(
            2,
            Arrays.stream(values)
                .filter(ChangeWords::isNumber)
                .mapToInt(value -> decimal(value).scale())
                .max()
                .orElse(0));
    return Arrays.stream(values)
        .map(
            value ->
                isNumber(value)
                    ? decimal(value)
                        .setScale(Math.max(decimals, decimal(value).scale()))
                        .toPlainString()
                        .replace('.', NumberLocale.symbols().getDecimalSeparator())
                    : text(value))
        .toList();
  }

  /** Such as " (demand 680.4, buy price 145.8)", for the decimal numbers that an element holds. */
  static String numbers(EObject element) {
    String numbers =
        element.eClass().getEAllAttributes().stream()
            .filter(attribute -> ElementParts.value(element, attribute) instanceof Double)
            .map(attribute -> field(attribute) + " " + values(element.eGet(attribute)).get(0))
            .collect(Collectors.joining(", "));
    return numbers.isEmpty() ? "" : " (" + numbers + ")";
  }

  /** Such as "expected bill €1,250,000, of which €310,000 delivered". */
  static String outlook(Review review) {
    MoneyFormat money = MoneyFormat.of(review);
    return "expected bill "
        + money.amount(review.getExpectedCost())
        + (review.getDelivered() == 0
            ? ""
            : ", of which " + money.amount(review.getDelivered()) + " delivered");
  }

  /** All that an element holds, on one line. */
  static String summary(EObject element) {
    return element.eClass().getEAllStructuralFeatures().stream()
        .filter(element::eIsSet)
        .map(
            feature ->
                field(feature)
                    + " "
                    + (element.eGet(feature) instanceof EObject target
                        ? Labels.name(target)
                        : values(element.eGet(feature)).get(0)))
        .collect(Collectors.joining(", "));
  }

  private static boolean isNumber(Object value) {
    return value instanceof Double number && Double.isFinite(number);
  }

  private static BigDecimal decimal(Object value) {
    return new BigDecimal(Numbers.plain((Double) value));
  }

  private static String text(Object value) {
    if (value == null || value instanceof Double) {
      return "none";
    } else if (value instanceof String text) {
      return "\""
          + oneLine(
              text.length() > LONGEST
                  ? text.substring(0, LONGEST / 2)
                      + "…"
                      + text.substring(text.length() - LONGEST / 2)
                  : text)
          + "\"";
    }
    if (value instanceof ElementParts.Targets targets) {
      return oneLine(
          targets.elements().stream().map(Labels::name).collect(Collectors.joining(" + ")));
    } else if (value instanceof Boolean yes) {
      return yes ? "yes" : "no";
    }
    return value instanceof Enumerator literal
        ? literal instanceof PlanningModel model
            ? '"' + Labels.of(model) + '"'
            : Labels.lower(Labels.choice(literal))
        : value.toString();
  }

  /** Control characters in a name must not reach a terminal. */
  private static String oneLine(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
