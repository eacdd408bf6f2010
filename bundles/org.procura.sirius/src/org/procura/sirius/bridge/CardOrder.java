package org.procura.sirius.bridge;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.procura.model.Cases;
import org.procura.model.Market;
import org.procura.model.NamedElement;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.edit.GroupEdits;
import org.procura.model.kind.SourceKinds;
import org.procura.model.source.Deals;

/**
 * The cards of a diagram, from the top down. A group is only a name that offers share, so its frame
 * stands on the first of them. Deals stand apart, outside any frame.
 */
public final class CardOrder {
  private CardOrder() {}

  /** Deals, offers without a group, those with one, own plants, the market, and charges. */
  public static List<NamedElement> cards(ProcurementCase root) {
    return Stream.<NamedElement>concat(
            SourceKinds.sources(root).stream(), Stream.of(root.getMarket()))
        .sorted(Comparator.comparingInt(CardOrder::rank))
        .toList();
  }

  private static int rank(EObject card) {
    if (card instanceof Offer offer) {
      return Deals.isDeal(offer) ? 0 : frame(offer).isEmpty() ? 1 : 2;
    }
    return card instanceof Market ? 4 : isCharge(card) ? 5 : 3;
  }

  public static boolean isCharge(EObject card) {
    return card instanceof Source source && SourceKinds.of(source).isCharge();
  }

  /** The group in whose frame a card stands, or nothing. */
  public static String frame(EObject card) {
    return card instanceof Offer offer && !Deals.isDeal(offer) ? Deals.group(offer) : "";
  }

  /** The offer that each frame stands on. */
  public static List<Offer> leaders(ProcurementCase root) {
    Set<String> seen = new HashSet<>(Set.of(""));
    return SourceKinds.offers(root).stream().filter(offer -> seen.add(frame(offer))).toList();
  }

  /** The offers that share this one's frame; none if it has no frame. */
  public static List<Offer> framed(Offer offer) {
    return frame(offer).isEmpty()
        ? List.of()
        : GroupEdits.members(Cases.of(offer), frame(offer)).stream()
            .filter(each -> !Deals.isDeal(each))
            .toList();
  }
}
