package org.procura.model.validation.rules;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.procura.model.GroupRule;
import org.procura.model.Labels;
import org.procura.model.Offer;
import org.procura.model.OfferGroup;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.kind.SourceKinds;
import org.procura.model.source.Deals;
import org.procura.model.validation.finding.Findings;
import org.procura.model.validation.finding.ValidationRule;

/**
 * Groups are spelled one way each. Where exactly one offer of a group must be signed, signing one
 * means buying something.
 */
public final class GroupsRule implements ValidationRule {
  @Override
  public void check(ProcurementCase root, Findings findings) {
    checkSpelling(root, findings);
    for (OfferGroup group : root.getGroups()) {
      List<Offer> members =
          SourceKinds.offers(root).stream()
              .filter(offer -> Deals.group(offer).equals(Labels.name(group).strip()))
              .toList();
      if (members.isEmpty()) {
        findings.warning(
            group,
            Literals.NAMED_ELEMENT__NAME,
            "no offer has this group, so its rule does nothing");
      }
      for (Offer offer : members) {
        if (group.getRule() == GroupRule.EXACTLY_ONE && !hasMinimum(offer)) {
          findings.error(
              offer,
              Literals.OFFER__GROUP,
              "exactly one offer of the group \""
                  + Labels.name(group)
                  + "\" is chosen, so it needs a minimum above 0");
        }
      }
    }
  }

  /** "Supplier" and "supplier." are two groups, so an offer of each could be signed. */
  private static void checkSpelling(ProcurementCase root, Findings findings) {
    Map<String, String> spellings = new HashMap<>();
    for (Offer offer : SourceKinds.offers(root)) {
      String group = Deals.group(offer);
      String letters =
          Normalizer.normalize(group, Normalizer.Form.NFKD)
              .toLowerCase(Locale.ROOT)
              .replaceAll("[^\\p{L}\\p{N}]", "");
      String first = spellings.computeIfAbsent(letters, key -> group);
      if (!letters.isEmpty() && !first.equals(group)) {
        findings.warning(
            offer,
            Literals.OFFER__GROUP,
            "the group \""
                + group
                + "\" is not the group \""
                + first
                + "\", so an offer of each may be chosen; spell them alike if they are one");
      }
    }
  }

  private static boolean hasMinimum(Offer offer) {
    // A cell that is missing is an error of its own.
    return SourceKinds.sketch(offer).map(terms -> terms.sizes().hasMinimum()).orElse(true);
  }
}
