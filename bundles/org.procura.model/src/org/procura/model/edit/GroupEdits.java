package org.procura.model.edit;

import java.util.List;
import java.util.stream.Stream;
import org.procura.model.Cases;
import org.procura.model.GroupRule;
import org.procura.model.Labels;
import org.procura.model.Offer;
import org.procura.model.OfferGroup;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcurementCase;
import org.procura.model.kind.SourceKinds;
import org.procura.model.source.Deals;

/**
 * Groups and their rules. A group is a name that offers share, and has an element only while its
 * rule is not the usual one.
 */
public final class GroupEdits {
  private GroupEdits() {}

  public static GroupRule rule(ProcurementCase root, String group) {
    return root.getGroups().stream()
        .filter(each -> isNamed(each, group))
        .map(OfferGroup::getRule)
        .findFirst()
        .orElse(GroupRule.AT_MOST_ONE);
  }

  public static void setRule(ProcurementCase root, String group, GroupRule rule) {
    if (rule != rule(root, group)) {
      root.getGroups().removeIf(each -> isNamed(each, group));
      if (rule != GroupRule.AT_MOST_ONE) {
        OfferGroup stated =
            Names.christen(ProcuraFactory.eINSTANCE.createOfferGroup(), group, root);
        stated.setRule(rule);
        root.getGroups().add(stated);
      }
    }
  }

  /** The names of the groups that have an offer or a deal. */
  public static List<String> names(ProcurementCase root) {
    return SourceKinds.offers(root).stream()
        .map(Deals::group)
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  /** A name such as "Group 1" that no group has. */
  public static String freeName(ProcurementCase root) {
    return Names.free(
        "Group 1",
        Stream.concat(names(root).stream(), root.getGroups().stream().map(Labels::name)).toList());
  }

  public static List<Offer> members(ProcurementCase root, String group) {
    return SourceKinds.offers(root).stream()
        .filter(offer -> Deals.group(offer).equals(group))
        .toList();
  }

  /**
   * Puts an offer into a group, or for the empty name into none. A rule goes with its last offer.
   */
  public static void move(Offer offer, String group) {
    String left = Deals.group(offer);
    if (!left.equals(group)) {
      offer.setGroup(group.isEmpty() ? null : group);
      if (members(Cases.of(offer), left).isEmpty()) {
        Cases.of(offer).getGroups().removeIf(each -> isNamed(each, left));
      }
    }
  }

  /** Puts an offer into the group of another, which is started if that has none. */
  public static void pair(Offer offer, Offer other) {
    if (Deals.group(other).isEmpty()) {
      move(other, freeName(Cases.of(other)));
    }
    move(offer, Deals.group(other));
  }

  /**
   * A name that another group has joins the two, under that one's rule. A blank changes nothing.
   */
  public static void rename(ProcurementCase root, String group, String name) {
    String clean = Names.clean(name);
    if (!clean.isEmpty() && !clean.equals(group)) {
      boolean taken =
          names(root).contains(clean)
              || root.getGroups().stream().anyMatch(each -> isNamed(each, clean));
      members(root, group).forEach(offer -> offer.setGroup(clean));
      root.getGroups().removeIf(each -> taken && isNamed(each, group));
      root.getGroups().stream()
          .filter(each -> isNamed(each, group))
          .forEach(each -> each.setName(clean));
    }
  }

  /** Ends a group, and keeps its offers. */
  public static void dissolve(ProcurementCase root, String group) {
    members(root, group).forEach(offer -> move(offer, ""));
  }

  private static boolean isNamed(OfferGroup element, String group) {
    return Labels.name(element).strip().equals(group);
  }
}
