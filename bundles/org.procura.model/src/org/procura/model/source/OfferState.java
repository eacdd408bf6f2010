package org.procura.model.source;

import java.util.Optional;
import org.procura.base.Keywords;
import org.procura.model.Cases;
import org.procura.model.Commitment;
import org.procura.model.Forward;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.CaseDate;
import org.procura.model.calendar.Days;

/** Where an offer stands on the date of its case. */
public enum OfferState {
  /** It is open to the plan. */
  OFFER,
  DEAL,
  /** A deal was made on just this quote, so it is not bought again. */
  TAKEN,
  /** The buyer has ruled it out. */
  EXCLUDED,
  /** It can no longer be had, even if it must be signed. */
  LAPSED;

  public static OfferState of(Offer offer) {
    if (Deals.isDeal(offer)) {
      return DEAL;
    } else if (lapse(offer).isPresent()) {
      return LAPSED;
    } else if (offer.getCommitment() == Commitment.EXCLUDED) {
      return EXCLUDED;
    }
    return Deals.takenAs(offer).isPresent() ? TAKEN : OFFER;
  }

  /** Why an offer has lapsed, as the rest of a sentence that starts with "It has lapsed:". */
  public static Optional<String> lapse(Offer offer) {
    boolean beyond =
        DeliveryTerm.of(offer)
            .filter(term -> term.from().isOutside(offer) || term.to().isOutside(offer))
            .isPresent();
    if (Deals.isDeal(offer)
        || !(offer.eContainer() instanceof ProcurementCase)
        || Cases.of(offer).getAsOf() == null && !beyond) {
      return Optional.empty();
    }
    CaseDate date = CaseDate.of(Cases.of(offer));
    Optional<Days> term = DeliveryTerm.daysOf(offer, date);
    return CaseDate.parse(offer.getValidUntil())
        .filter(date::isPast)
        .map(day -> "the quote was valid until " + day)
        .or(
            () ->
                term.map(Days::start)
                    .filter(date::isPast)
                    .map(day -> "its delivery began on " + day))
        .or(
            () ->
                term.filter(
                        days ->
                            offer instanceof Forward
                                && days.shareIn(date.horizon().orElseThrow()) < 1)
                    .map(
                        days ->
                            "it reaches beyond the horizon, and its price holds only for the whole"))
        .or(
            () ->
                term.filter(days -> beyond && days.shareIn(date.horizon().orElseThrow()) == 0)
                    .map(days -> "none of its term lies within the horizon"));
  }

  /** Whether its price is one that the market quotes today. */
  public boolean isLive() {
    return this == OFFER || this == TAKEN;
  }

  /** Its word in results and in JSON. */
  public String keyword() {
    return Keywords.of(this);
  }
}
