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
 * @param details whether the plan's card shows more than its three figures
 */
public record Folding(Set<Pile> open, EObject kept, boolean details) {
  public static final Folding CLOSED = new Folding(Set.of(), null, false);

  /** What an editor starts with. It folds nothing that a result decides, so that no card moves. */
  public static final Folding STEADY = CLOSED.toggled(Pile.REJECTED);

  /** What a diagram folds away where there are many, in the order in which they are listed. */
  public enum Pile {
    REJECTED("offer", " not chosen"),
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
    return new Folding(Set.copyOf(next), kept, details);
  }

  public Folding keeping(EObject element) {
    return new Folding(open, element, details);
  }

  public Folding withDetails(boolean shown) {
    return new Folding(open, kept, shown);
  }
}
