package org.procura.sirius.services;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.procura.model.Cases;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.edit.GroupEdits;
import org.procura.model.source.Deals;
import org.procura.report.flow.CardWords;
import org.procura.sirius.OpenHandler;
import org.procura.sirius.bridge.CardOrder;
import org.procura.sirius.bridge.Features;
import org.procura.sirius.diagram.Placement;

/** The frames of groups. A method for a frame takes the offer that it stands on. */
public final class GroupServices {
  public List<Offer> groupLeaders(ProcurementCase root) {
    return CardOrder.leaders(root);
  }

  public String groupName(Offer offer) {
    return Deals.group(offer);
  }

  public String groupLabel(Offer offer) {
    return CardWords.group(Cases.of(offer), Deals.group(offer));
  }

  /** A name that another group has joins the two, under that one's rule. */
  public EObject renameGroup(Offer offer, String name) {
    GroupEdits.rename(Cases.of(offer), Deals.group(offer), name);
    return offer;
  }

  /** Deleting a frame keeps its offers. */
  public EObject dissolve(Offer offer) {
    GroupEdits.dissolve(Cases.of(offer), Deals.group(offer));
    return offer;
  }

  private static boolean isOpenOffer(EObject element) {
    return element instanceof Offer offer && !Deals.isDeal(offer);
  }

  public boolean canStartGroup(EObject element) {
    return isOpenOffer(element) && CardOrder.frame(element).isEmpty();
  }

  public EObject startGroup(EObject element) {
    Offer offer = (Offer) element;
    GroupEdits.move(offer, GroupEdits.freeName(Cases.of(offer)));
    return offer;
  }

  /** An open offer can be dropped on the diagram, on a frame, and on another open offer. */
  public boolean canDropOn(EObject element, EObject view) {
    EObject there = Features.one(view, "target");
    return isOpenOffer(element)
        && (there instanceof ProcurementCase || isOpenOffer(there) && there != element);
  }

  /**
   * The offer leaves its group, joins the one that is there, or starts one with the offer there.
   */
  public EObject dropOn(EObject element, EObject view) {
    Offer offer = (Offer) element;
    if (Features.one(view, "target") instanceof Offer other) {
      GroupEdits.pair(offer, other);
    } else {
      GroupEdits.move(offer, "");
    }
    Placement.dropped(view, offer);
    OpenHandler.select(offer);
    return offer;
  }
}
