package org.procura.solving.compare;

import java.util.Optional;
import org.procura.model.ClassNotes;
import org.procura.model.Offer;
import org.procura.model.meta.Dimension;
import org.procura.model.meta.Field;
import org.procura.model.money.MoneyFormat;

/** The price on an offer's quote, as its annotations tell it from the other terms. */
public record QuotedPrice(Offer offer) {
  /** No supplier cuts a price by more than this share. */
  private static final double OF_A_PRICE = 0.25;

  /** A spread is mostly margin, so more of it can go. */
  private static final double OF_A_SPREAD = 2.0 / 3;

  /** Absent where it differs from cell to cell. */
  public Optional<Double> value() {
    return field().map(field -> field.number(offer));
  }

  /** Such as "62.00 €/MWh" or "3.20 €/MWh spread". */
  public String words() {
    return value()
        .map(price -> MoneyFormat.of(offer).price(price) + (isSpread() ? " spread" : ""))
        .orElse("varies by period");
  }

  /** The largest change that is a real request. A price of 0 or less gives no measure for one. */
  Optional<Double> reach() {
    return value()
        .or(this::meanOfCells)
        .filter(price -> price > 0)
        .map(price -> price * (isSpread() ? OF_A_SPREAD : OF_A_PRICE));
  }

  private boolean isSpread() {
    return field()
        .flatMap(Field::spreadWith)
        .filter(weight -> weight.number(offer) != 0)
        .isPresent();
  }

  private Optional<Double> meanOfCells() {
    return ClassNotes.cellValues(offer).stream()
        .flatMapToDouble(
            cell ->
                Field.of(cell.eClass()).stream()
                    .filter(field -> field.dimension() == Dimension.PRICE)
                    .mapToDouble(field -> field.number(cell)))
        .average()
        .stream()
        .boxed()
        .findAny();
  }

  private Optional<Field> field() {
    return Field.of(offer.eClass()).stream()
        .filter(
            field ->
                field.dimension() == Dimension.PRICE
                    && field.isRequired()
                    && ClassNotes.cellValues(offer).isEmpty())
        .findFirst();
  }
}
