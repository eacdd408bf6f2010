package org.procura.model.source;

import java.util.List;
import java.util.Optional;
import org.procura.model.Cases;
import org.procura.model.Commitment;
import org.procura.model.Offer;
import org.procura.model.Period;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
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

  /** Who decides on an offer, once deals are counted. */
  public static Commitment commitment(Offer offer) {
    if (isDeal(offer)) {
      return Commitment.MUST_SIGN;
    }
    return takenAs(offer).isPresent() ? Commitment.EXCLUDED : offer.getCommitment();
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
   * Several deals in a group are no fault: the first stands for them all, and shuts out its offers.
   */
  static Optional<Signing> signing(Source source) {
    return source instanceof Offer offer
        ? Optional.of(
            new Signing(
                SigningChoice.valueOf(commitment(offer).getName()),
                offer.getFixedCost(),
                isDeal(offer) && !leadsGroup(offer) ? "" : group(offer),
                isDeal(offer)))
        : Optional.empty();
  }

  /** Whether a deal comes first among the deals of its group. */
  private static boolean leadsGroup(Offer deal) {
    return Cases.of(deal).getSources().stream()
        .takeWhile(source -> source != deal)
        .noneMatch(source -> isDeal(source) && group((Offer) source).equals(group(deal)));
  }
}
