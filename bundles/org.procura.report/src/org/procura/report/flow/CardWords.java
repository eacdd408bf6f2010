package org.procura.report.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.procura.model.Cases;
import org.procura.model.GroupRule;
import org.procura.model.Labels;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.edit.GroupEdits;
import org.procura.model.kind.SourceKinds;
import org.procura.model.result.SourcePlan;
import org.procura.model.source.Deals;
import org.procura.model.source.DeliveryTerm;
import org.procura.model.source.Wording;
import org.procura.report.PlanFigures;
import org.procura.report.Scope;

/**
 * What the card of a source or of the market says, in any editor. Only the last two parts depend on
 * a result, and any but the title may be empty.
 *
 * @param terms its kind, and all terms but the price and the size
 * @param standing why the solver has no say in it, such as "Required"
 * @param chosen the size that the plan takes, such as "1.3 MW"; absent unless it is chosen
 */
public record CardWords(
    String title,
    String price,
    String size,
    String terms,
    String standing,
    Optional<String> chosen,
    String tooltip) {
  public static CardWords of(EObject element, Annotations plan, Scope scope) {
    String name = Labels.name(element);
    String caption = Captions.of(element, scope);
    String tooltip = tooltip(element, caption, plan);
    if (!(element instanceof Source source)) {
      return new CardWords(name, "", "", caption, "", Optional.empty(), tooltip);
    }
    Wording wording = SourceKinds.of(source).wording(source, Cases.of(source));
    return new CardWords(
        name,
        wording.price(),
        wording.size(),
        Stream.of(
                name.startsWith(Labels.kind(source)) ? "" : Labels.kind(source),
                Captions.within(source, scope).map(mean -> mean + " here").orElse(""),
                withShortTerm(wording.rest(), source))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(" · ")),
        Captions.standing(source),
        plan.delivery(source)
            .filter(SourcePlan::isSigned)
            .filter(any -> !Deals.isDeal(source) && !plan.isRejected(source))
            .map(PlanFigures::size),
        tooltip);
  }

  /** Such as "Chosen: 1.3 MW", "Required" or "Signed 2026-11-30". */
  public String state() {
    return chosen.map(this::state).orElse(standing);
  }

  /** The same if the plan took this size. */
  String state(String taken) {
    return (standing.isEmpty() ? "Chosen" : standing) + (taken.isEmpty() ? "" : ": " + taken);
  }

  /** The heading of a group, such as "Supplier: at most one of 4". */
  public static String group(ProcurementCase root, String name) {
    long open =
        GroupEdits.members(root, name).stream()
            .filter(offer -> !Deals.isDeal(offer) && Deals.barring(offer).isEmpty())
            .count();
    if (open == 0) {
      return name + ": taken by a deal";
    } else if (!Deals.running(root, name).isEmpty()) {
      return name + ": one may follow its deal";
    }
    boolean exactly = GroupEdits.rule(root, name) == GroupRule.EXACTLY_ONE;
    return name + (exactly ? ": exactly one of " : ": at most one of ") + open;
  }

  private static String withShortTerm(String terms, Source source) {
    return DeliveryTerm.of(source)
        .map(DeliveryTerm::words)
        .filter(words -> !words.isEmpty())
        .map(words -> terms.replace(words, Captions.term(source)))
        .orElse(terms);
  }

  private static String tooltip(EObject element, String caption, Annotations plan) {
    List<String> lines = new ArrayList<>(List.of(Labels.place(element), caption));
    if (element instanceof Offer offer) {
      Deals.takenAs(offer)
          .ifPresent(
              deal ->
                  lines.add("Taken as \"" + Labels.name(deal) + "\". A new price opens it again."));
      if (!Deals.group(offer).isEmpty()) {
        lines.add("In the group " + Deals.group(offer));
      }
    }
    plan.delivery(element)
        .filter(any -> Captions.lapse(element).isEmpty())
        .ifPresent(
            source -> {
              lines.add(plan.label(source));
              plan.advice(source).filter(any -> source.isSigned()).ifPresent(lines::add);
            });
    return String.join("\n", lines);
  }
}
