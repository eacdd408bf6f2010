package org.procura.model.edit;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EObject;
import org.procura.base.Refusal;
import org.procura.base.text.Figures;
import org.procura.model.Cases;
import org.procura.model.ClassNotes;
import org.procura.model.Source;
import org.procura.model.kind.SourceKinds;
import org.procura.model.meta.Dimension;
import org.procura.model.meta.Field;
import org.procura.model.money.MoneyFormat;

/** What a source costs for each MWh. Where that is given by cell, all cells move alike. */
public record SourcePrice(Source source) implements TypedTerm {
  /** Its own price, or else the mean of the cells in which it delivers, to the cent. */
  public OptionalDouble value() {
    List<EObject> given = parts().stream().filter(SourcePrice::isGiven).toList();
    if (!varies() || given.contains(source)) {
      return given.stream().mapToDouble(SourcePrice::number).findFirst();
    }
    List<EObject> delivering = given.stream().filter(part -> SourceSize.most(part) > 0).toList();
    return (delivering.isEmpty() ? given : delivering)
        .stream().mapToDouble(SourcePrice::number).average().stream()
            .map(mean -> Math.rint(100 * mean) / 100)
            .findFirst();
  }

  /** Moves every price by as much as {@link #value} moves, and fills in those that are blank. */
  public void set(double price) {
    BigDecimal rise = BigDecimal.valueOf(price).subtract(BigDecimal.valueOf(value().orElse(price)));
    for (EObject part : parts()) {
      part.eSet(
          field(part).orElseThrow().feature(),
          isGiven(part) ? BigDecimal.valueOf(number(part)).add(rise).doubleValue() : price);
    }
  }

  /** Whether a price that it needs has not been given. */
  public boolean isMissing() {
    return parts().stream()
        .anyMatch(part -> field(part).orElseThrow().isRequired() && !isGiven(part));
  }

  /** Whether it is paid on top of the market's price. */
  public boolean isSpread() {
    return field(source)
        .flatMap(Field::spreadWith)
        .filter(weight -> weight.number(source) != 0)
        .isPresent();
  }

  /** Runs a change. If that turns a price into a spread or back, the old number is dropped. */
  public void acrossPricing(Runnable change) {
    boolean spread = isSpread();
    change.run();
    if (spread != isSpread()) {
      source.eUnset(field(source).orElseThrow().feature());
      ClassNotes.cellList(source.eClass()).ifPresent(source::eUnset);
    }
  }

  @Override
  public String label() {
    return isSpread() ? "Spread" : "Price";
  }

  @Override
  public Dimension dimension() {
    return Dimension.PRICE;
  }

  @Override
  public String text() {
    return value().stream().mapToObj(Figures::exact).findFirst().orElse("");
  }

  @Override
  public String hint() {
    String unit = " in " + MoneyFormat.of(source).priceUnit();
    if (!varies()) {
      return (isSpread() ? "The spread over spot" : "The price") + unit + ".";
    }
    return (ClassNotes.isByCell(source.eClass()) ? "The mean price" : "The usual price")
        + unit
        + ". Every period and block moves by the same amount.";
  }

  @Override
  public boolean isShown() {
    return !parts().isEmpty()
        && !SourceKinds.of(source).wording(source, Cases.of(source)).price().isEmpty();
  }

  @Override
  public Runnable read(String text, ToDoubleFunction<String> numbers) {
    if (text.isBlank()) {
      throw new Refusal("A number is needed.");
    }
    double price = numbers.applyAsDouble(text);
    return TypedTerm.checked(source, each -> new SourcePrice(each).set(price));
  }

  private boolean varies() {
    return parts().stream()
            .filter(SourcePrice::isGiven)
            .mapToDouble(SourcePrice::number)
            .distinct()
            .count()
        > 1;
  }

  private List<EObject> parts() {
    return SourceEdits.parts(source).stream().filter(part -> field(part).isPresent()).toList();
  }

  private static boolean isGiven(EObject part) {
    return field(part).orElseThrow().isGiven(part);
  }

  private static double number(EObject part) {
    return field(part).orElseThrow().number(part);
  }

  private static Optional<Field> field(EObject part) {
    return Field.of(part.eClass()).stream()
        .filter(field -> field.dimension() == Dimension.PRICE && field.isMain())
        .findFirst();
  }
}
