package org.procura.model.edit;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.Refusal;
import org.procura.model.Cases;
import org.procura.model.CellValue;
import org.procura.model.ClassNotes;
import org.procura.model.Commitment;
import org.procura.model.Forward;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.Supply;
import org.procura.model.VolumeSpan;
import org.procura.model.calendar.Calendars;
import org.procura.model.calendar.CaseDate;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.Days;
import org.procura.model.calendar.PeriodLength;
import org.procura.model.meta.Dimension;
import org.procura.model.meta.Field;
import org.procura.model.source.Deals;
import org.procura.model.source.DeliveryTerm;
import org.procura.model.source.TypicalValues;

/**
 * What changes when an offer is quoted anew. It serves every kind, in a case with dated periods.
 *
 * @param price for an offer that is priced by cell, the mean over its term; all its prices move
 *     alike. It is NaN where the offer has none to suggest.
 * @param validUntil null for a quote that does not expire
 */
public record NewQuote(double price, LocalDate validUntil, DatedPeriod first, DatedPeriod last) {
  /** Whether an element is an offer that has not been signed, in a case with dated periods. */
  public static boolean suits(EObject element) {
    return element instanceof Offer offer
        && offer.eContainer() instanceof ProcurementCase
        && !Deals.isDeal(offer)
        && CaseDate.of(Cases.of(offer)).horizon().isPresent();
  }

  /**
   * The quote nearest to the offer's own that is live, as long as the horizon has an open period. A
   * term of which nothing is left keeps its length, and starts in the first open period.
   */
  public static NewQuote suggested(Offer offer) {
    ProcurementCase root = Cases.of(offer);
    CaseDate date = CaseDate.of(root);
    Days horizon = date.horizon().orElseThrow();
    Days term = DeliveryTerm.daysOf(offer, date).filter(days -> days.count() > 0).orElse(horizon);
    PeriodLength length = Calendars.requirePeriods(root.getHorizon()).get(0).length();
    DatedPeriod end = length.around(horizon.end().minusDays(1));
    DatedPeriod open = new TypicalValues(root).firstOpen().orElse(length.around(horizon.start()));
    DatedPeriod first = length.around(term.start());
    DatedPeriod last = length.around(term.end().minusDays(1));
    if (last.compareTo(open) < 0 || first.compareTo(end) > 0) {
      last = open.plus(first.until(last));
      first = open;
    }
    boolean whole = offer instanceof Forward || ClassNotes.isByCell(offer.eClass());
    if (first.compareTo(open) < 0 && (whole || date.isPast(first.start()))) {
      first = open;
    }
    if (whole && last.compareTo(end) > 0) {
      last = Collections.max(List.of(first, end));
    }
    Offer moved = (Offer) EcoreUtil.copy(root).getSources().get(root.getSources().indexOf(offer));
    new NewQuote(0, null, first, last).moveTerm(moved);
    return new NewQuote(
        new SourcePrice(moved).value().orElse(Double.NaN), validity(offer, date), first, last);
  }

  /**
   * Gives an offer this quote, dated as its case is. One that was excluded is let in again.
   *
   * @throws Refusal if the term does not suit it, before anything is changed
   */
  public void applyTo(Offer offer) {
    ProcurementCase root = Cases.of(offer);
    List<DatedPeriod> dates = Calendars.requirePeriods(root.getHorizon());
    if (last.compareTo(first) < 0) {
      throw new Refusal(
          "The last period (" + last.name() + ") comes before the first (" + first.name() + ")");
    } else if (ClassNotes.isByCell(offer.eClass()) && !dates.containsAll(List.of(first, last))) {
      throw new Refusal("Its volumes are given by period, so its term must lie within the horizon");
    }
    moveTerm(offer);
    new SourcePrice(offer).set(price);
    offer.setValidUntil(validUntil == null ? null : validUntil.toString());
    CaseDate.of(root).day().ifPresent(day -> offer.setQuotedOn(day.toString()));
    if (offer.getCommitment() == Commitment.EXCLUDED) {
      offer.setCommitment(Commitment.SOLVER_DECIDES);
    }
  }

  /** A quote that has expired holds for as many days as the old one did. */
  private static LocalDate validity(Offer offer, CaseDate date) {
    return CaseDate.parse(offer.getValidUntil())
        .map(
            until ->
                date.isPast(until)
                    ? date.day()
                        .orElseThrow()
                        .plusDays(
                            new Days(CaseDate.parse(offer.getQuotedOn()).orElse(until), until)
                                .count())
                    : until)
        .orElse(null);
  }

  /** Volumes that hold for the whole term grow and shrink with it. */
  private void moveTerm(Offer offer) {
    ProcurementCase root = Cases.of(offer);
    CaseDate date = CaseDate.of(root);
    double before = extent(offer, date);
    DeliveryTerm.of(offer)
        .ifPresentOrElse(
            term -> {
              term.from().set(offer, first.name(), root.getHorizon());
              term.to().set(offer, last.name(), root.getHorizon());
            },
            () -> moveCells(offer, date));
    double after = extent(offer, date);
    boolean yearly = offer instanceof Supply supply && supply.getVolumePer() == VolumeSpan.YEAR;
    for (Field field : Field.of(offer.eClass())) {
      if (field.dimension() == Dimension.ENERGY
          && field.isGiven(offer)
          && !yearly
          && before > 0
          && after != before) {
        offer.eSet(
            field.feature(),
            Math.max(
                sum(offer, Field.Limit.LEAST), Math.floor(field.number(offer) * after / before)));
      }
    }
  }

  /** A period that the term gains takes the terms of the nearest one that it had. */
  private void moveCells(Offer offer, CaseDate date) {
    Days term = new Days(first.start(), last.end());
    Days old = DeliveryTerm.daysOf(offer, date).orElse(term);
    Function<CellValue, LocalDate> start =
        cell -> date.date(cell.getPeriod()).orElseThrow().start();
    BiPredicate<CellValue, Days> within =
        (cell, days) ->
            !start.apply(cell).isBefore(days.start()) && start.apply(cell).isBefore(days.end());
    List<CellValue> cells = ClassNotes.cellValues(offer);
    for (CellValue cell : cells) {
      if (within.test(cell, term) && !within.test(cell, old)) {
        cells.stream()
            .filter(other -> other.getBlock() == cell.getBlock() && within.test(other, old))
            .min(
                Comparator.comparingLong(
                    other ->
                        Math.abs(ChronoUnit.DAYS.between(start.apply(other), start.apply(cell)))))
            .ifPresent(
                nearest ->
                    Field.of(cell.eClass()).stream()
                        .filter(field -> field.isGiven(nearest))
                        .forEach(
                            field -> cell.eSet(field.feature(), nearest.eGet(field.feature()))));
      }
    }
    cells.stream()
        .filter(cell -> !within.test(cell, term))
        .forEach(cell -> DealEdits.settle(cell, 0));
  }

  /** The most that its cells allow, or else the days of its term. */
  private static double extent(Offer offer, CaseDate date) {
    return ClassNotes.isByCell(offer.eClass())
        ? sum(offer, Field.Limit.MOST)
        : DeliveryTerm.daysOf(offer, date).orElseThrow().count();
  }

  private static double sum(Offer offer, Field.Limit limit) {
    return ClassNotes.cellValues(offer).stream().mapToDouble(cell -> size(cell, limit)).sum();
  }

  private static double size(CellValue cell, Field.Limit limit) {
    return Field.of(cell.eClass()).stream()
        .filter(field -> field.limit() == limit)
        .mapToDouble(field -> field.number(cell))
        .sum();
  }
}
