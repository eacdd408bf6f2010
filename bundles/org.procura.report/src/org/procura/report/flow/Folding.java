package org.procura.report.flow;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.procura.base.text.Figures;
import org.procura.model.Offer;
import org.procura.model.source.Deals;
import org.procura.model.source.OfferState;

/**
 * Which piles of a crowded diagram are laid out, and not folded into one card.
 *
 * @param kept an element that stays in sight all the same, such as the selected one; may be null
 */
public record Folding(Set<Pile> open, EObject kept) {
  public static final Folding CLOSED = new Folding(Set.of(), null);

  /** What a diagram folds away where there are many, in the order in which they are listed. */
  public enum Pile {
    REJECTED("offer", " not signed"),
    LAPSED("lapsed offer", ""),
    DEALS("deal", "");

    private final String noun;
    private final String rest;

    Pile(String noun, String rest) {
      this.noun = noun;
      this.rest = rest;
    }

    /** The pile that an offer goes to, if it is folded. */
    public static Pile of(Offer offer) {
      return Deals.isDeal(offer) ? DEALS : OfferState.lapse(offer).isPresent() ? LAPSED : REJECTED;
    }

    /** Such as "3 lapsed offers". */
    public String count(int count) {
      return Figures.count(count, noun) + rest;
    }
  }

  /** With an open pile folded, or a folded one open. */
  public Folding toggled(Pile pile) {
    Set<Pile> next = new HashSet<>(open);
    if (!next.remove(pile)) {
      next.add(pile);
    }
    return new Folding(Set.copyOf(next), kept);
  }
}
