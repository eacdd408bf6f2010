package org.procura.sirius.services;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.procura.model.Cases;
import org.procura.model.GroupRule;
import org.procura.model.Offer;
import org.procura.model.OfferGroup;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcurementCase;
import org.procura.model.edit.GroupEdits;
import org.procura.model.edit.Names;
import org.procura.model.source.Deals;
import org.procura.sirius.bridge.OfferGroups;
import org.procura.sirius.bridge.Overlay;

/** The nodes of groups. Each method takes the offer that a node stands on. */
public final class GroupServices {
  public List<Offer> groupLeaders(ProcurementCase root) {
    return OfferGroups.leaders(root);
  }

  public List<Offer> members(Offer offer) {
    return OfferGroups.members(offer);
  }

  public String groupName(Offer offer) {
    return Deals.group(offer);
  }

  /** Such as "Lot 1" over "at most one". */
  public String groupLabel(Offer offer) {
    return Deals.group(offer) + "\n" + rule(offer).getLiteral().replace('-', ' ');
  }

  /** A group stays in sight for as long as one of its offers does. */
  public boolean showsGroup(EObject offer) {
    return !OfferGroups.members((Offer) offer).stream().allMatch(Overlay.of(offer)::hides);
  }

  /** A name that another group has joins the two, under that one's rule. */
  public EObject renameGroup(Offer offer, String name) {
    GroupEdits.rename(Cases.of(offer), Deals.group(offer), name);
    return offer;
  }

  /** Deleting a group's node keeps its offers. */
  public EObject dissolve(Offer offer) {
    GroupEdits.dissolve(Cases.of(offer), Deals.group(offer));
    return offer;
  }

  /** Whether an element is an offer whose group has another rule than this one. */
  public boolean canRule(EObject element, String rule) {
    return element instanceof Offer offer
        && !Deals.group(offer).isEmpty()
        && rule(offer) != GroupRule.get(rule);
  }

  public EObject setRule(EObject element, String rule) {
    Offer offer = (Offer) element;
    ProcurementCase root = Cases.of(offer);
    if (OfferGroups.stated(offer).isEmpty()) {
      root.getGroups()
          .add(
              Names.christen(
                  ProcuraFactory.eINSTANCE.createOfferGroup(), Deals.group(offer), root));
    }
    OfferGroups.stated(offer).orElseThrow().setRule(GroupRule.get(rule));
    return offer;
  }

  private static GroupRule rule(Offer offer) {
    return OfferGroups.stated(offer).map(OfferGroup::getRule).orElse(GroupRule.AT_MOST_ONE);
  }
}
