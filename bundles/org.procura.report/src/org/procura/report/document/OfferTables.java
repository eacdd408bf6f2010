package org.procura.report.document;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.procura.model.ClassNotes;
import org.procura.model.Labels;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.kind.SourceKinds;
import org.procura.model.meta.Dimension;
import org.procura.model.meta.Field.Limit;
import org.procura.model.money.MoneyFormat;
import org.procura.model.result.Result;
import org.procura.model.result.SourcePlan;
import org.procura.model.source.Deals;
import org.procura.model.source.SourceKind;
import org.procura.report.PlanFigures;
import org.procura.report.flow.Captions;
import org.procura.sheets.listing.ListedValue;
import org.procura.sheets.listing.Listing;
import org.procura.solving.current.SolvedCase;

/** The offers that a plan chose from, as the metamodel describes them. */
final class OfferTables {
  private final ProcurementCase root;
  private final Result result;

  OfferTables(SolvedCase solved) {
    root = solved.root();
    result = solved.result();
  }

  /** Each offer in a supplier's words. */
  Listing inWords() {
    boolean grouped =
        SourceKinds.offers(root).stream().anyMatch(offer -> !Deals.group(offer).isEmpty());
    List<String> header = List.of("Offer", "Kind", "Decision", "Terms", "Group");
    Listing listing = new Listing("Offers", header.subList(0, grouped ? 5 : 4));
    for (Offer offer : SourceKinds.offers(root)) {
      listing.add(
          Labels.name(offer),
          ListedValue.of(Labels.kind(offer)),
          ListedValue.of(decision(offer)),
          ListedValue.of(SourceKinds.caption(offer)),
          ListedValue.of(Deals.group(offer)));
    }
    return listing;
  }

  /**
   * A sheet of all offers, and one with every field for each kind that is not stated cell by cell.
   */
  List<Listing> sheets() {
    MoneyFormat money = MoneyFormat.of(root);
    Listing all =
        new Listing(
            "Offers",
            "Contract",
            "Decision",
            "Fixed cost",
            "Mean price (" + money.priceUnit() + ")",
            "Least (MWh)",
            "Most (MWh)",
            "Kind",
            "Terms",
            "Group");
    for (Offer offer : SourceKinds.offers(root)) {
      boolean byCell = ClassNotes.isByCell(offer.eClass());
      all.add(
          Labels.name(offer),
          ListedValue.of(decision(offer)),
          ListedValue.money(offer.getFixedCost(), money),
          ListedValue.price(
              byCell
                  ? cells(offer, term -> term.field().dimension() == Dimension.PRICE).getAverage()
                  : Double.NaN),
          ListedValue.energy(
              byCell
                  ? cells(offer, term -> term.field().limit() == Limit.LEAST).getSum()
                  : Double.NaN),
          ListedValue.energy(
              byCell
                  ? cells(offer, term -> term.field().limit() == Limit.MOST).getSum()
                  : Double.NaN),
          ListedValue.of(Labels.kind(offer)),
          ListedValue.of(SourceKinds.caption(offer)),
          ListedValue.of(Deals.group(offer)));
    }
    return Stream.concat(
            Stream.of(all),
            SourceKinds.ALL.stream()
                .filter(kind -> !ClassNotes.isByCell(kind.eClass()) && !kind.in(root).isEmpty())
                .map(this::sheet))
        .toList();
  }

  /** Each charge in words, with what it is expected to come to. */
  Listing charges() {
    PlanFigures figures = new PlanFigures(result);
    Listing listing = new Listing("Charges", "Charge", "Terms", "Expected cost");
    SourceKinds.sources(root).stream()
        .filter(source -> SourceKinds.of(source).isCharge())
        .forEach(
            charge ->
                listing.add(
                    Labels.name(charge),
                    ListedValue.of(SourceKinds.caption(charge)),
                    ListedValue.money(
                        figures.cost(figures.source(charge.getId()).orElseThrow()),
                        MoneyFormat.of(root))));
    return listing;
  }

  private Listing sheet(SourceKind<?> kind) {
    List<FieldColumn> terms = FieldColumn.of(kind.eClass());
    Listing listing =
        new Listing(
            kind.plural(),
            Stream.concat(
                    Stream.of(kind.label()),
                    terms.stream().map(term -> term.heading(MoneyFormat.of(root))))
                .toList());
    for (Source source : kind.in(root)) {
      listing.add(Labels.name(source), terms.stream().map(term -> term.value(source)).toList());
    }
    return listing;
  }

  private String decision(Offer offer) {
    String standing = Captions.lapse(offer).orElseGet(() -> Captions.standing(offer));
    boolean signed =
        new PlanFigures(result).source(offer.getId()).filter(SourcePlan::isSigned).isPresent();
    return !standing.isEmpty() ? standing : signed ? "Chosen" : "Not chosen";
  }

  private static DoubleSummaryStatistics cells(Offer offer, Predicate<FieldColumn> wanted) {
    return ClassNotes.cellValues(offer).stream()
        .flatMapToDouble(
            cell ->
                FieldColumn.of(cell.eClass()).stream()
                    .filter(wanted)
                    .mapToDouble(term -> term.field().number(cell)))
        .summaryStatistics();
  }
}
