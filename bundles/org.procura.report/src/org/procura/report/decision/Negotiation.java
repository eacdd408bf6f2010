package org.procura.report.decision;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.procura.base.text.Figures;
import org.procura.model.Labels;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.kind.SourceKinds;
import org.procura.model.money.MoneyFormat;
import org.procura.model.result.OfferWorth;
import org.procura.model.result.Result;
import org.procura.model.result.SourcePlan;
import org.procura.model.source.OfferState;
import org.procura.sheets.listing.ListedValue;
import org.procura.sheets.listing.Listing;
import org.procura.solving.compare.QuotedPrice;
import org.procura.solving.current.SolvedCase;

/** What a compared plan gives a buyer to bargain with. */
public final class Negotiation {
  private final ProcurementCase root;
  private final Result result;

  public Negotiation(SolvedCase solved) {
    root = solved.requireSameData().root();
    result = solved.result();
  }

  /** The offers left out that surely win at the smallest cut, each with the price to ask for. */
  public Listing runnersUp(int most) {
    Map<String, Offer> open =
        SourceKinds.offers(root).stream()
            .filter(offer -> OfferState.of(offer) == OfferState.OFFER)
            .collect(Collectors.toMap(Offer::getId, offer -> offer));
    Listing listing = new Listing("Runners-up", "Offer", "Kind", "Quoted", "Ask for");
    result.getComparison().getOffers().stream()
        .filter(
            worth ->
                !worth.isSigned()
                    && worth.isSetBreakEven()
                    && open.containsKey(worth.getElementId()))
        .sorted(
            Comparator.comparing(WorthFigures::isOutOfReach)
                .thenComparingDouble(worth -> worth.getBreakEvenError() - WorthFigures.room(worth)))
        .limit(most)
        .forEach(
            worth -> {
              Offer offer = open.get(worth.getElementId());
              QuotedPrice price = new QuotedPrice(offer);
              listing.add(
                  worth.getName(),
                  ListedValue.of(
                      WorthFigures.isSale(worth)
                          ? "Sell-back " + Labels.lower(Labels.kind(offer))
                          : Labels.kind(offer)),
                  ListedValue.of(price.words()),
                  ListedValue.of(ask(worth, price.value())));
            });
    return listing;
  }

  private String askAtTheMargin(SourcePlan line, Optional<Double> quoted) {
    MoneyFormat money = MoneyFormat.of(result);
    String words = WorthFigures.atTheMargin(line, money);
    if (WorthFigures.tenths(WorthFigures.room(line)).signum() >= 0) {
      return (line.isSale() ? "any higher bid: " : "any discount: ") + words;
    }
    return quoted
            .map(
                price ->
                    Figures.fixed(price + line.getWorthToPlan(), 1)
                        + " "
                        + money.priceUnit()
                        + ": ")
            .orElse("")
        + words;
  }

  private String ask(OfferWorth worth, Optional<Double> quoted) {
    Optional<SourcePlan> instead = WorthFigures.instead(worth);
    if (instead.isPresent()) {
      return askAtTheMargin(instead.get(), quoted);
    }
    MoneyFormat money = MoneyFormat.of(result);
    boolean sale = WorthFigures.isSale(worth);
    if (WorthFigures.isClose(worth) || WorthFigures.room(worth) > 0) {
      return (sale ? "any higher bid: " : "any discount: ") + WorthFigures.margin(worth, money);
    }
    if (WorthFigures.isOutOfReach(worth)) {
      return "nothing: it " + WorthFigures.CANNOT_WIN;
    }
    String cut = WorthFigures.price(-WorthFigures.room(worth), worth, money);
    return quoted
        .map(
            price ->
                WorthFigures.price(price + worth.getBreakEven(), worth, money)
                    + ", which is "
                    + cut
                    + (sale ? " more" : " less"))
        .orElse(cut + " off each price");
  }
}
