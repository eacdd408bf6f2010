package org.procura.model.source;

import java.util.List;
import java.util.Optional;
import org.procura.model.Cases;
import org.procura.model.Commitment;
import org.procura.model.Labels;
import org.procura.model.Offer;
import org.procura.model.Period;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.calendar.CaseDate;
import org.procura.model.calendar.Days;
import org.procura.problem.source.Signing;
import org.procura.problem.source.SigningChoice;

/**
 * Offers that have been signed. A deal is an offer with a date, whose size is no longer a choice.
 */
public final class Deals {
  private Deals() {}

  public static boolean isDeal(Source source) {
    return source instanceof Offer offer
        && offer.getSignedOn() != null
        && !offer.getSignedOn().isBlank();
  }

  /**
   * The deal that was made on just this quote, if any. Such an offer is not bought twice: it opens
   * again once its price or any other term changes.
   */
  public static Optional<Offer> takenAs(Offer offer) {
    if (isDeal(offer) || offer.eContainer() == null) {
      return Optional.empty();
    }
    return Cases.of(offer).getSources().stream()
        .filter(Deals::isDeal)
        .map(Offer.class::cast)
        .filter(deal -> SignedQuotes.holds(deal, offer))
        .findFirst();
  }

  /** Who decides on an offer, once deals and the date of the case are counted. */
  public static Commitment commitment(Offer offer) {
    return switch (OfferState.of(offer)) {
      case DEAL -> Commitment.MUST_SIGN;
      case OFFER -> offer.getCommitment();
      default -> Commitment.EXCLUDED;
    };
  }

  /** An offer's group, or the empty text. */
  public static String group(Offer offer) {
    return offer.getGroup() == null ? "" : offer.getGroup().strip();
  }

  /** Writes the present horizon into the deals that leave their periods blank. */
  public static void fixTerms(ProcurementCase root) {
    fixTerms(root, root.getHorizon().getPeriods());
  }

  /** The same for the horizon that they were signed in. */
  public static void fixTerms(ProcurementCase root, List<Period> horizon) {
    root.getSources().stream()
        .filter(Deals::isDeal)
        .flatMap(deal -> DeliveryTerm.of(deal).stream())
        .forEach(term -> term.fix(horizon));
  }

  /**
   * Whether a source is a deal that has no open period within the horizon. It then counts towards
   * no limit and no group.
   */
  public static boolean isPast(Source source) {
    if (!isDeal(source) || source.eContainer() == null) {
      return false;
    }
    CaseDate date = CaseDate.of(Cases.of(source));
    return DeliveryTerm.daysOf(source, date)
        .filter(
            days ->
                Cases.of(source).getHorizon().getPeriods().stream()
                    .noneMatch(
                        period ->
                            !date.hasBegun(period)
                                && days.within(Days.of(date.date(period).orElseThrow())).count()
                                    > 0))
        .isPresent();
  }

  /** The deals of a group that still count. Any one of them meets a rule of exactly one. */
  public static List<Offer> running(ProcurementCase root, String group) {
    return root.getSources().stream()
        .filter(source -> isDeal(source) && group((Offer) source).equals(group) && !isPast(source))
        .map(Offer.class::cast)
        .toList();
  }

  /**
   * A deal of an offer's group that shuts it out. In a case with a date, only one whose term
   * overlaps does, so that its successor can be chosen. A part of the offer itself does not.
   */
  public static Optional<Offer> barring(Offer offer) {
    if (isDeal(offer) || group(offer).isEmpty() || offer.eContainer() == null) {
      return Optional.empty();
    }
    CaseDate date = CaseDate.of(Cases.of(offer));
    Optional<Days> own = DeliveryTerm.daysOf(offer, date);
    return running(Cases.of(offer), group(offer)).stream()
        .filter(deal -> !SignedQuotes.isPartOf(deal, offer))
        .filter(
            deal ->
                date.day().isEmpty()
                    || DeliveryTerm.daysOf(deal, date)
                        .flatMap(days -> own.map(days::within))
                        .filter(both -> both.count() > 0)
                        .isPresent())
        .findFirst();
  }

  /** Several deals in a group are no fault, so to planning a deal has no group. */
  static Optional<Signing> signing(Source source) {
    if (!(source instanceof Offer offer)) {
      return Optional.empty();
    }
    Signing.Standing standing =
        isDeal(offer)
            ? isPast(offer) ? Signing.Standing.PAST_DEAL : Signing.Standing.DEAL
            : OfferState.lapse(offer).isPresent()
                ? Signing.Standing.LAPSED
                : Signing.Standing.OFFER;
    return Optional.of(
        new Signing(
            SigningChoice.valueOf(commitment(offer).getName()),
            isDeal(offer) && liesOutside(offer) ? 0 : offer.getFixedCost(),
            isDeal(offer) ? "" : group(offer),
            standing,
            barring(offer).map(Labels::name).orElse("")));
  }

  /** The fixed cost of such a deal belongs to the bill of another horizon. */
  private static boolean liesOutside(Offer deal) {
    return deal.eContainer() != null
        && DeliveryTerm.of(deal).filter(term -> term.periods().isEmpty()).isPresent();
  }
}
