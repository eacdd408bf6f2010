package org.procura.model.edit;

import org.procura.model.GroupRule;
import org.procura.model.Labels;
import org.procura.model.OfferGroup;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcurementCase;

/** The rules of groups. A group has an element only while its rule is not the usual one. */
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

  private static boolean isNamed(OfferGroup element, String group) {
    return Labels.name(element).strip().equals(group);
  }
}
