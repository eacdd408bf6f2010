package org.procura.model.source;

import java.math.BigDecimal;
import java.math.MathContext;
import java.security.MessageDigest;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.procura.base.text.Digests;
import org.procura.model.Cell;
import org.procura.model.CellValue;
import org.procura.model.ClassNotes;
import org.procura.model.Labels;
import org.procura.model.Offer;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.meta.Field;
import org.procura.model.meta.PeriodField;

/**
 * Ties a deal to the quote that it was signed on: by a reference to the offer, and a digest of the
 * offer's terms at that time. Names and the deal's own price play no part.
 */
public final class SignedQuotes {
  private static final int DIGITS = 10;

  /** Workbooks keep no more. */
  private static final MathContext PRECISION = new MathContext(14);

  /** In place of a digest, so that it matches no quote. */
  private static final String PART = "part";

  private SignedQuotes() {}

  /** Records that a deal was signed on an offer as that stands now. */
  public static void tie(Offer deal, Offer offer) {
    deal.setSignedFrom(offer);
    deal.setSignedQuote(digest(offer));
  }

  /** Records that a deal took a part of an offer, whose rest stays open. */
  public static void tieToPart(Offer deal, Offer offer) {
    deal.setSignedFrom(offer);
    deal.setSignedQuote(PART);
  }

  static boolean isPartOf(Offer deal, Offer offer) {
    return deal.getSignedFrom() == offer && PART.equals(deal.getSignedQuote());
  }

  /** Ties the deals that have only their name to go by, or an offer but no digest. */
  public static void complete(ProcurementCase root) {
    List<Offer> offers = offers(root);
    for (Offer deal : offers) {
      if (Deals.isDeal(deal) && deal.getSignedFrom() == null) {
        offers.stream()
            .filter(offer -> isNamedAfter(deal, offer))
            .max(Comparator.comparingInt(offer -> Labels.name(offer).length()))
            .ifPresent(offer -> tie(deal, offer));
      } else if (Deals.isDeal(deal) && deal.getSignedQuote() == null) {
        tie(deal, deal.getSignedFrom());
      }
    }
  }

  /** Makes a change to the offers that is no new quote, as a new period is not. */
  public static void keepThrough(ProcurementCase root, Runnable change) {
    complete(root);
    List<Offer> holding =
        offers(root).stream()
            .filter(deal -> deal.getSignedFrom() != null && holds(deal, deal.getSignedFrom()))
            .toList();
    change.run();
    holding.stream()
        .filter(deal -> deal.getSignedFrom() != null)
        .forEach(deal -> tie(deal, deal.getSignedFrom()));
  }

  /** Whether a source is a deal on an offer's present quote. */
  static boolean holds(Offer deal, Offer offer) {
    if (deal.getSignedFrom() == null) {
      return isNamedAfter(deal, offer);
    }
    return deal.getSignedFrom() == offer
        && Deals.isDeal(deal)
        && deal.eClass() == offer.eClass()
        && sameDelivery(deal, offer)
        && digest(offer)
            .equals(deal.getSignedQuote() == null ? digest(deal) : deal.getSignedQuote());
  }

  /**
   * Whether a source is a deal with an offer's name and terms, such as "Base (deal 1)". That is all
   * that ties a deal of format 2, or one that was entered by hand.
   */
  public static boolean isNamedAfter(Offer deal, Offer offer) {
    if (!Deals.isDeal(deal)
        || Deals.isDeal(offer)
        || deal.eClass() != offer.eClass()
        || !Labels.name(deal).startsWith(Labels.name(offer) + " (")
        || !sameTerms(deal, offer)) {
      return false;
    }
    Map<Cell, CellValue> agreed = Cell.index(ClassNotes.cellValues(deal));
    List<CellValue> quoted = ClassNotes.cellValues(offer);
    return agreed.size() == quoted.size()
        && quoted.stream()
            .allMatch(
                value ->
                    agreed.containsKey(Cell.of(value))
                        && sameTerms(agreed.get(Cell.of(value)), value));
  }

  /** Signing writes a deal's periods, so an end that the offer leaves blank matches any. */
  private static boolean sameDelivery(Offer deal, Offer offer) {
    return terms(offer)
        .filter(EReference.class::isInstance)
        .allMatch(
            term ->
                offer.eGet(term) instanceof List<?> several
                    ? Set.copyOf(several).equals(Set.copyOf((List<?>) deal.eGet(term)))
                    : PeriodField.of(term)
                        .filter(
                            end ->
                                !end.name(offer).isEmpty()
                                    && !end.name(deal).isEmpty()
                                    && !end.name(offer).equals(end.name(deal)))
                        .isEmpty());
  }

  private static boolean sameTerms(EObject deal, EObject offer) {
    return terms(offer)
        .allMatch(
            term ->
                offer.eGet(term) == null && term instanceof EReference
                    || Objects.equals(deal.eGet(term), offer.eGet(term)));
  }

  /** It holds no name, identifier or order, since tables and renames keep none of them. */
  private static String digest(Offer offer) {
    MessageDigest digest = Digests.sha256();
    Stream.concat(Stream.of(offer), ClassNotes.cellValues(offer).stream())
        .flatMap(
            part ->
                terms(part)
                    .filter(term -> term instanceof EAttribute && term != Literals.OFFER__GROUP)
                    .filter(term -> !Objects.equals(part.eGet(term), term.getDefaultValue()))
                    .map(
                        term ->
                            part.eClass().getName()
                                + " "
                                + term.getName()
                                + " "
                                + text(part.eGet(term))))
        .sorted()
        .forEach(term -> Digests.update(digest, term));
    // The letter keeps a spreadsheet from taking it for a number.
    return "q" + HexFormat.of().formatHex(digest.digest()).substring(0, DIGITS);
  }

  private static String text(Object value) {
    return value instanceof Double number && Double.isFinite(number)
        ? new BigDecimal(number, PRECISION).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }

  private static Stream<EStructuralFeature> terms(EObject part) {
    return Field.of(part.eClass()).stream()
        .filter(field -> field.limit() == Field.Limit.NONE)
        .map(Field::feature);
  }

  private static List<Offer> offers(ProcurementCase root) {
    return root.getSources().stream()
        .filter(Offer.class::isInstance)
        .map(Offer.class::cast)
        .toList();
  }
}
