package org.procura.review;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.InputException;
import org.procura.base.text.Figures;
import org.procura.model.Cell;
import org.procura.model.Forward;
import org.procura.model.Labels;
import org.procura.model.Offer;
import org.procura.model.PriceCell;
import org.procura.model.PriceGenerator;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.CaseDate;
import org.procura.model.calendar.Quote;
import org.procura.model.kind.SourceKinds;
import org.procura.model.kind.forward.ForwardKind;
import org.procura.model.source.OfferState;
import org.procura.model.table.CellKey;
import org.procura.scenarios.check.CaseChecks;
import org.procura.scenarios.market.PricePinning;
import org.procura.scenarios.redraw.Redrawing;
import org.procura.tables.quotes.QuotedForwards;

/**
 * Takes the quotes of the day, pins the expected prices to those that are live, and draws the
 * scenarios again.
 */
final class Requoting {
  private final AdvanceLog log;
  private final Set<String> wereOpen;

  /** A forward price in these cells came from a quote, or was overtaken by one. */
  private final Set<CellKey> wereQuoted;

  Requoting(ProcurementCase before, AdvanceLog log) {
    this.log = log;
    List<Offer> live = live(before);
    wereOpen = live.stream().map(Offer::getId).collect(Collectors.toSet());
    wereQuoted = quoted(before);
  }

  /** Takes the valid case with its new date. */
  void applyTo(ProcurementCase root, List<Quote> quotes) throws InputException {
    if (!quotes.isEmpty()) {
      QuotedForwards forwards = QuotedForwards.byDelivery(quotes, root);
      forwards.notes().forEach(note -> log.warn(note + "."));
      forwards.applyTo(root).forEach(line -> log.did(line + "."));
      expireOvertaken(root);
    }
    List<Offer> lapsed =
        SourceKinds.offers(root).stream()
            .filter(
                offer ->
                    wereOpen.contains(offer.getId()) && OfferState.of(offer) == OfferState.LAPSED)
            .toList();
    if (!lapsed.isEmpty()) {
      log.did("Lapsed: " + names(lapsed) + ".");
    }
    CaseDate date = CaseDate.of(root);
    List<Offer> old =
        live(root).stream()
            .filter(
                offer ->
                    offer.getValidUntil() == null
                        && CaseDate.parse(offer.getQuotedOn())
                            .filter(day -> !date.isPast(day))
                            .isEmpty())
            .toList();
    if (!old.isEmpty()) {
      log.warn(
          "Still open at an earlier price, since no last day is stated: "
              + names(old)
              + ". Check that the price holds.");
    }
    unpin(root, date);
    if (PricePinning.isPossible(root)) {
      PricePinning pinning = PricePinning.toOffers(EcoreUtil.copy(root));
      pinning.applyTo(root);
      log.did(pinning.summary());
      pinning.warnings().forEach(log::warn);
    } else if (root.getHorizon().getPeriods().stream().anyMatch(period -> !date.hasBegun(period))) {
      log.warn("No forward is live, so nothing ties the expected prices to today's market.");
    }
    if (!CaseChecks.stale(root, List.of()).isEmpty()) {
      Redrawing.of(EcoreUtil.copy(root), share -> {}).applyTo(root);
      log.did("The scenarios are drawn again.");
    }
  }

  /**
   * An older quote for cells that have a new one would be bought for being stale, and would bend
   * the curve. It stays only if it states how long it holds.
   */
  private static void expireOvertaken(ProcurementCase root) {
    Map<Boolean, List<Forward>> byAge =
        live(root).stream()
            .filter(Forward.class::isInstance)
            .map(Forward.class::cast)
            .collect(
                Collectors.partitioningBy(forward -> root.getAsOf().equals(forward.getQuotedOn())));
    List<Cell> fresh =
        Cell.of(root.getHorizon()).stream()
            .filter(
                cell ->
                    byAge.get(true).stream().anyMatch(forward -> ForwardKind.covers(forward, cell)))
            .toList();
    String yesterday = CaseDate.of(root).day().orElseThrow().minusDays(1).toString();
    byAge.get(false).stream()
        .filter(
            forward ->
                forward.getValidUntil() == null
                    && fresh.stream().anyMatch(cell -> ForwardKind.covers(forward, cell)))
        .forEach(forward -> forward.setValidUntil(yesterday));
  }

  /**
   * A price that nobody quotes any more must not hold the expected one. Those that were typed stay.
   */
  private void unpin(ProcurementCase root, CaseDate date) {
    PriceGenerator generator = root.getMarket().getGenerator();
    Set<CellKey> quoted = quoted(root);
    int typed = 0;
    for (PriceCell cell : generator == null ? List.<PriceCell>of() : generator.getCells()) {
      CellKey key = Cell.of(cell).key();
      if (wereQuoted.contains(key) || quoted.contains(key) || date.hasEnded(cell.getPeriod())) {
        cell.unsetForward();
      }
      typed += cell.isSetForward() ? 1 : 0;
    }
    if (typed > 0) {
      log.warn(
          "The forward prices of "
              + Figures.count(typed, "cell")
              + " came from no offer, and stay as they were. Check that they hold.");
    }
  }

  private static List<Offer> live(ProcurementCase root) {
    return SourceKinds.offers(root).stream()
        .filter(offer -> OfferState.of(offer).isLive())
        .toList();
  }

  private static Set<CellKey> quoted(ProcurementCase root) {
    List<Offer> live = live(root);
    return Cell.of(root.getHorizon()).stream()
        .filter(
            cell ->
                live.stream()
                    .anyMatch(
                        offer ->
                            offer instanceof Forward forward && ForwardKind.covers(forward, cell)))
        .map(Cell::key)
        .collect(Collectors.toSet());
  }

  private static String names(List<Offer> offers) {
    return offers.stream().map(Labels::name).collect(Collectors.joining(", "));
  }
}
