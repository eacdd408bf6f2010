package org.procura.report.overview;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.procura.base.text.Figures;
import org.procura.model.Labels;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.edit.SourcePrice;
import org.procura.model.kind.SourceKinds;
import org.procura.model.money.MoneyFormat;
import org.procura.model.result.OfferWorth;
import org.procura.model.result.Result;
import org.procura.model.result.SourcePlan;
import org.procura.model.source.Deals;
import org.procura.model.source.DeliveryTerm;
import org.procura.model.source.OfferState;
import org.procura.model.source.Wording;
import org.procura.report.Ink;
import org.procura.report.PlanFigures;
import org.procura.report.decision.WorthFigures;
import org.procura.report.flow.Captions;
import org.procura.sheets.listing.ListedValue;
import org.procura.sheets.listing.Listing;

/**
 * All offers, deals and own plants of a case in one table, which leaves the charges out. Each row
 * is about its source.
 *
 * @param plan the case's result, if that is current; it fills the last four columns
 */
public record OfferSheet(ProcurementCase root, Optional<Result> plan) {
  /** The column of the terms in words, which is the one to cut short where room is scarce. */
  public static final int TERMS = 2;

  /** The sources, row by row: what is open, then the deals, then what has lapsed. */
  public static List<Source> sources(ProcurementCase root) {
    return SourceKinds.sources(root).stream()
        .filter(source -> !SourceKinds.of(source).isCharge())
        .sorted(
            Comparator.comparingInt(
                source -> Deals.isDeal(source) ? 1 : Captions.lapse(source).isPresent() ? 2 : 0))
        .toList();
  }

  /** The headings of the columns. */
  public List<String> header() {
    return List.of(
        "Name",
        "Kind",
        "Terms",
        MoneyFormat.of(root).priceUnit(),
        "Term",
        "Valid until",
        "State",
        "Chosen size",
        "Break-even",
        "Fair price");
  }

  /** It can be made of a case with errors. */
  public Listing listing() {
    Listing listing = new Listing("Offers and deals", header());
    sources(root).forEach(source -> listing.add(row(source)).about(source.getId()));
    return listing;
  }

  /** What a source has in each column. */
  public List<ListedValue> row(Source source) {
    Optional<PlanFigures> figures = plan.map(PlanFigures::new);
    Optional<SourcePlan> planned = figures.flatMap(all -> all.source(source.getId()));
    SourcePrice price = new SourcePrice(source);
    return List.of(
        ListedValue.of(Labels.name(source)),
        ListedValue.of(Labels.kind(source)),
        ListedValue.of(terms(source)),
        shown(price, ListedValue.price(price.value().orElse(Double.NaN))),
        ListedValue.of(Captions.term(source)),
        ListedValue.of(
            source instanceof Offer offer && !Deals.isDeal(offer) ? offer.getValidUntil() : null),
        ListedValue.of(state(source, planned)),
        planned.map(part -> size(part, figures.orElseThrow())).orElse(ListedValue.EMPTY),
        turningPoint(source, price, planned),
        planned
            .filter(SourcePlan::isSetFairChange)
            .map(
                part ->
                    shown(price, ListedValue.price(price.value().orElse(0) + part.getFairChange())))
            .orElse(ListedValue.EMPTY));
  }

  /** The colour that goes with a source's state, or null for the plain one. */
  public Ink ink(Source source) {
    if (!(source instanceof Offer offer)) {
      return null;
    }
    return switch (OfferState.of(offer)) {
      case DEAL -> Ink.DEAL;
      case OFFER ->
          plan.flatMap(result -> new PlanFigures(result).source(offer.getId()))
                  .filter(SourcePlan::isSigned)
                  .isPresent()
              ? Ink.CONTRACT
              : null;
      default -> Ink.FADED;
    };
  }

  /** Without the price and the term, which have columns of their own. */
  private String terms(Source source) {
    Wording wording = SourceKinds.of(source).wording(source, root);
    String term = DeliveryTerm.of(source).map(DeliveryTerm::words).orElse("");
    String rest =
        Stream.of(wording.rest().split(", "))
            .filter(part -> !part.equals(term))
            .collect(Collectors.joining(", "));
    String words =
        Stream.of(wording.size(), rest)
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("; "));
    return words.isEmpty() ? wording.sentence() : words;
  }

  /** A spread is text, so that sorting does not take it for a low price. */
  private static ListedValue shown(SourcePrice price, ListedValue value) {
    return price.isSpread() && value.value() != null
        ? ListedValue.of(("spot + " + value.text()).replace("+ -", "− "))
        : value;
  }

  private static String state(Source source, Optional<SourcePlan> planned) {
    if (!(source instanceof Offer offer)) {
      return "Own plant";
    } else if (Deals.isDeal(offer)) {
      return "Signed";
    }
    String standing = Captions.standing(offer);
    return !standing.isEmpty()
        ? standing
        : planned.map(part -> part.isSigned() ? "Chosen" : "Not chosen").orElse("Undecided");
  }

  /** What has volumes by cell has no size, and gives its energy. */
  private static ListedValue size(SourcePlan part, PlanFigures figures) {
    String size = PlanFigures.size(part);
    return PlanFigures.isRejected(part)
        ? ListedValue.EMPTY
        : ListedValue.of(size.isEmpty() ? Figures.energy(Math.abs(figures.energy(part))) : size);
  }

  private Optional<OfferWorth> worth(Source source) {
    return plan.map(Result::getComparison).stream()
        .flatMap(comparison -> comparison.getOffers().stream())
        .filter(worth -> worth.getElementId().equals(source.getId()))
        .findFirst();
  }

  /** The break-even where that is known well enough, and else the price at the margin. */
  private ListedValue turningPoint(Source source, SourcePrice price, Optional<SourcePlan> planned) {
    return worth(source)
        .filter(worth -> WorthFigures.instead(worth).isEmpty())
        .map(worth -> breakEven(price, worth))
        .or(
            () ->
                planned
                    .filter(SourcePlan::isSetWorthToPlan)
                    .map(
                        part ->
                            WorthFigures.tenths(price.value().orElse(0) + part.getWorthToPlan()))
                    .map(
                        found ->
                            ListedValue.of(
                                shown(price, ListedValue.plain(found)).text() + " at the margin")))
        .orElse(ListedValue.EMPTY);
  }

  /** The price at which the plan would change its mind, with only the digits that are sure. */
  private static ListedValue breakEven(SourcePrice price, OfferWorth worth) {
    return WorthFigures.breakEvenPrice(worth, price.value().orElse(0))
        .map(found -> shown(price, ListedValue.plain(found)))
        .orElse(ListedValue.of(worth.isSigned() ? "any price" : "cannot win"));
  }
}
