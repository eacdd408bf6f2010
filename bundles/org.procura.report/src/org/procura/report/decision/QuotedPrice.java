package org.procura.report.decision;

import java.util.Optional;
import org.procura.model.ClassNotes;
import org.procura.model.Offer;
import org.procura.model.meta.Dimension;
import org.procura.model.meta.Field;
import org.procura.model.money.MoneyFormat;

/** The price on an offer's quote, as its annotations tell it from the other terms. */
record QuotedPrice(Offer offer) {
  /** Absent where it differs from cell to cell. */
  Optional<Double> value() {
    return field().map(field -> field.number(offer));
  }

  /** Such as "62.00 €/MWh" or "3.20 €/MWh spread". */
  String words() {
    boolean spread =
        field().flatMap(Field::spreadWith).filter(weight -> weight.number(offer) != 0).isPresent();
    return value()
        .map(price -> MoneyFormat.of(offer).price(price) + (spread ? " spread" : ""))
        .orElse("varies by period");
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
