package org.procura.tables.offers;

import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.procura.base.text.Figures;
import org.procura.model.ClassNotes;
import org.procura.model.Forward;
import org.procura.model.Labels;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.Supply;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.DeliveryProfile;
import org.procura.model.calendar.Product;
import org.procura.model.calendar.ProductName;
import org.procura.model.meta.Field;
import org.procura.model.money.MoneyFormat;
import org.procura.model.source.DeliveryTerm;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.CurrencyExchange;
import org.procura.sheets.ReadingDecision;
import org.procura.sheets.ReadingNotes;

/** Questions terms that are valid, but more likely a slip in filling in the form. */
final class OfferDoubts {
  /** Losses and margins raise an index by some per cent, and never double it. */
  private static final double HIGHEST_WEIGHT = 2;

  /** No supplier works for less than this share of the market's price. */
  private static final double LOWEST_SPREAD = 0.002;

  /** A cap under this share of the market's price would give the power away. */
  private static final double LOWEST_CAP = 0.4;

  private final ProcurementCase root;
  private final ReadingNotes notes;
  private final double level;

  OfferDoubts(ProcurementCase root, ReadingNotes notes) {
    this.root = root;
    this.notes = notes;
    level = CurrencyExchange.level(root);
  }

  void check(Offer offer, String place) {
    BiConsumer<String, String> doubt =
        (taken, effect) ->
            notes.decide(
                ReadingDecision.assumed(
                        place, Ambiguity.Topic.TERMS, Labels.place(offer) + " " + taken)
                    .unless("", "", effect));
    boolean indexed = offer instanceof Supply supply && supply.getIndexWeight() != 0;
    if (!indexed
        && Stream.<EObject>concat(Stream.of(offer), ClassNotes.cellValues(offer).stream())
            .anyMatch(OfferDoubts::isFree)) {
      doubt.accept(
          "really has a price of 0",
          "A formula over empty cells gives 0 too, and every plan would take it");
    }
    checkDelivery(offer, doubt);
    if (offer instanceof Supply supply) {
      checkIndex(supply, doubt);
    } else if (offer instanceof Forward forward) {
      checkHours(forward, doubt);
    }
  }

  private static boolean isFree(EObject terms) {
    return Field.of(terms.eClass()).stream()
            .anyMatch(field -> field.column().equals("price") && field.number(terms) == 0)
        && ClassNotes.cellValues(terms).isEmpty()
        && Field.of(terms.eClass()).stream()
            .noneMatch(field -> field.column().equals("max") && field.number(terms) == 0);
  }

  private void checkIndex(Supply supply, BiConsumer<String, String> doubt) {
    MoneyFormat money = MoneyFormat.of(root);
    double weight = supply.getIndexWeight();
    if (weight > HIGHEST_WEIGHT) {
      doubt.accept(
          "costs " + Figures.exact(weight) + " times the spot price",
          "If that is in per cent, the index weight is " + Figures.upTo(weight / 100, 4));
    }
    if (weight != 0 && supply.getPrice() > 0 && supply.getPrice() < LOWEST_SPREAD * level) {
      doubt.accept(
          "has a spread of only " + money.price(supply.getPrice()),
          "If it means "
              + Figures.upTo(100 * supply.getPrice(), 2)
              + "% of the spot price, that is about "
              + money.price(supply.getPrice() * level)
              + "; write an index weight of "
              + Figures.upTo(1 + supply.getPrice(), 4)
              + " and a spread of 0");
    }
    if (weight != 0
        && supply.isSetCap()
        && supply.getCap() > 0
        && supply.getCap() < LOWEST_CAP * level) {
      doubt.accept(
          "is capped at "
              + money.price(supply.getCap())
              + ", far below the market's "
              + money.price(level),
          "If that is in cents for a kWh, the cap is " + money.price(10 * supply.getCap()));
    }
  }

  /** A name such as "Acme Q2-27" on a longer term. A month may be the date of the quote. */
  private void checkDelivery(Offer offer, BiConsumer<String, String> doubt) {
    Product named =
        ProductName.of(Labels.name(offer))
            .map(ProductName::product)
            .filter(product -> product.months() > 1 && product.months() < 12)
            .orElse(null);
    if (named != null
        && DeliveryTerm.of(offer).stream()
            .flatMap(term -> Stream.of(term.from().name(offer), term.to().name(offer)))
            .flatMap(name -> DatedPeriod.parse(name).stream())
            .anyMatch(period -> !named.covers(period))) {
      doubt.accept(
          "delivers outside " + named.name() + ", which its name says",
          "If the name is right, correct first_period and last_period");
    }
  }

  private void checkHours(Forward forward, BiConsumer<String, String> doubt) {
    boolean base =
        forward.getBlocks().isEmpty()
            || forward.getBlocks().size() == root.getHorizon().getBlocks().size();
    DeliveryProfile.in(forward.getName(), false)
        .filter(
            named ->
                root.getHorizon().getBlocks().size() > 1 && (named == DeliveryProfile.BASE) != base)
        .ifPresent(
            named ->
                doubt.accept(
                    (base ? "is baseload" : "is no baseload")
                        + ", although its name says "
                        + named.label(),
                    "If the name is right, write " + named.label() + " in the column blocks"));
  }
}
