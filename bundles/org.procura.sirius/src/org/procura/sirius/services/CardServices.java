package org.procura.sirius.services;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.procura.base.text.Figures;
import org.procura.model.Cases;
import org.procura.model.Consumer;
import org.procura.model.Horizon;
import org.procura.model.Labels;
import org.procura.model.NamedElement;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.RiskSettings;
import org.procura.model.Source;
import org.procura.model.kind.SourceKinds;
import org.procura.model.source.Deals;
import org.procura.report.Ink;
import org.procura.report.flow.Annotations;
import org.procura.report.flow.Captions;
import org.procura.report.flow.CardWords;
import org.procura.report.flow.Folding;
import org.procura.report.flow.SourceCards;
import org.procura.sirius.bridge.CardOrder;
import org.procura.sirius.bridge.Features;
import org.procura.sirius.bridge.Overlay;
import org.procura.sirius.diagram.Mappings;
import org.procura.sirius.entry.Entry;
import org.procura.sirius.entry.RiskEntries;

/**
 * The cards and edges of the diagram, in the words and colours of the case editor's. A result
 * changes labels, styles and what is in sight, but never which nodes there are: it is drawn outside
 * the undo stack, and an undo must still find the nodes that it knew.
 */
public final class CardServices {
  private static final int WIDEST_EDGE = 8;
  private static final int MOST_NAMES = 30;

  /** The cards of a case that have no frame, or those in an offer's frame. */
  public List<? extends NamedElement> cards(EObject holder) {
    return holder instanceof Offer leader
        ? CardOrder.framed(leader)
        : CardOrder.cards(Cases.of(holder)).stream()
            .filter(card -> CardOrder.frame(card).isEmpty())
            .toList();
  }

  /** The consumer, for a card that has an edge to it. */
  public List<Consumer> fed(EObject card) {
    return CardOrder.isCharge(card) ? List.of() : List.of(Cases.of(card).getConsumer());
  }

  /** The text of the line whose mapping has this name. */
  public String words(EObject element, String line) {
    // GMF would end a line in the middle of 2027-12.
    return text(element, line).replaceAll("(?<=\\d)-(?=\\d)", "\u2011");
  }

  private String text(EObject element, String line) {
    if (element instanceof ProcurementCase root) {
      return PlanLines.of(root, line);
    } else if (element instanceof RiskSettings risk) {
      return RiskEntries.label(risk, line) + ": " + Entry.of(risk, line).text();
    }
    return switch (line) {
      case "Price" -> join(" · ", card(element).price(), card(element).terms());
      case "Size" -> join(" · ", card(element).size(), state(element));
      case "Balance" ->
          plan(element).consumer().stream()
              .map(item -> item.label() + ": " + item.value())
              .collect(Collectors.joining("\n"));
      default ->
          join(
              "\n",
              Captions.of(element, Overlay.of(element).scope()),
              element instanceof Horizon horizon ? blocks(horizon) : "");
    };
  }

  private static String blocks(Horizon horizon) {
    return join(
        "\n",
        Figures.count(horizon.getBlocks().size(), "block")
            + ": "
            + horizon.getBlocks().stream().map(Labels::name).collect(Collectors.joining(", ")),
        Captions.date(Cases.of(horizon)));
  }

  /** What the plan makes of a source. One that has no edge gives its reason or its cost here. */
  private String state(EObject element) {
    if (!(element instanceof Source source)) {
      return "";
    }
    String own = Captions.lapse(source).orElseGet(card(source)::state);
    return own.isEmpty() && (isRejected(source) || CardOrder.isCharge(source))
        ? plan(source).delivery(source).map(plan(source)::label).orElse("")
        : own;
  }

  /** Whether a node, a line or an edge is shown, and not folded away or empty. */
  public boolean isInSight(EObject view) {
    EObject element = Features.one(view, "target");
    if (element == null || element.eResource() == null) {
      return true;
    }
    Overlay overlay = Overlay.of(element);
    return switch (Features.mapping(view)) {
      case Mappings.CARD -> !overlay.hides(element);
      case Mappings.GROUP -> !CardOrder.framed((Offer) element).stream().allMatch(overlay::hides);
      case Mappings.FOLDED -> !overlay.folded().isEmpty();
      case Mappings.FLOW -> !isRejected(element) && !overlay.hides(element);
      default -> !words(element, Features.mapping(view)).isEmpty();
    };
  }

  public String foldedLabel(EObject element) {
    return SourceKinds.offers(Cases.of(element)).stream()
        .filter(Overlay.of(element)::hides)
        .collect(Collectors.groupingBy(Folding.Pile::of, TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(pile -> pile.getKey().count(pile.getValue().size()))
        .collect(Collectors.joining(", ", "▸ ", ""));
  }

  /** The names of the first folded offers. */
  public String foldedNames(ProcurementCase root) {
    return SourceKinds.sources(root).stream()
        .filter(Overlay.of(root)::hides)
        .map(Labels::name)
        .limit(MOST_NAMES)
        .collect(Collectors.joining("\n", "Double-click to show:\n", ""));
  }

  /** All other figures of the plan, and how far they can be trusted. */
  public String moreFigures(EObject element) {
    return Stream.concat(
            plan(element).details().stream().map(item -> item.label() + ": " + item.value()),
            // A tooltip does not wrap.
            Stream.of(plan(element).evidence().replace(". ", ".\n")))
        .collect(Collectors.joining("\n"));
  }

  public boolean isRejected(EObject element) {
    return plan(element).isRejected(element);
  }

  public boolean isFinancial(EObject element) {
    return SourceCards.isFinancial(element);
  }

  public boolean sellsBack(EObject element) {
    return SourceCards.isSale(element);
  }

  /** Energy, share and cost, above the sales to the market or the break-even. */
  public String flow(EObject card) {
    Annotations plan = plan(card);
    return plan.delivery(card)
        .map(
            part ->
                join(
                    "\n",
                    plan.label(part),
                    plan.sale(card)
                        .map(sold -> "◂ sells " + plan.label(sold))
                        .or(() -> plan.advice(part).filter(any -> !isRejected(card)))
                        .orElse("")))
        .orElse("");
  }

  /** Many heavy edges share the width that two would have, so that they can be told apart. */
  public int flowWidth(EObject card) {
    double all =
        SourceKinds.sources(Cases.of(card)).stream().mapToDouble(CardServices::weight).sum();
    return weight(card) == 0
        ? 1
        : (int) Math.max(2, Math.round(weight(card) * WIDEST_EDGE * Math.min(1, 2 / all)));
  }

  private static double weight(EObject card) {
    return plan(card).delivery(card).map(plan(card)::weight).orElse(0.0);
  }

  /** The red (0), green (1) or blue (2) of a part of an element's card or edge. */
  public int shade(EObject element, String part, int channel) {
    // Sirius paints no pure white background, which would leave dark text on a dark theme.
    return Math.min(0xFE, ink(element, part).rgb(false) >> 8 * (2 - channel) & 0xFF);
  }

  private Ink ink(EObject element, String part) {
    boolean deal = element instanceof Source source && Deals.isDeal(source);
    boolean old = plan(element).isOutOfDate();
    return switch (part) {
      case "fill" ->
          deal
              ? Ink.DEAL
              : isRejected(element) ? Ink.PAPER : isChosen(element) ? Ink.CONTRACT_TINT : Ink.CARD;
      case "outline" ->
          isRejected(element)
              ? Ink.FADED
              : deal || isChosen(element) || !(element instanceof Offer)
                  ? SourceCards.ink(element)
                  : Ink.LINE;
      case "title" -> deal ? Ink.PAPER : isRejected(element) ? Ink.MUTED : Ink.TEXT;
      case "state" -> deal ? Ink.PAPER : isChosen(element) && !old ? Ink.CONTRACT : Ink.MUTED;
      case "flow" -> old ? Ink.LINE : SourceCards.ink(element);
      default -> old || plan(element).bill().isEmpty() ? Ink.FADED : Ink.TEXT;
    };
  }

  public boolean isChosen(EObject element) {
    return plan(element).verdict(element) == Annotations.Verdict.SIGNED
        && !isRejected(element)
        && !Deals.isDeal((Source) element);
  }

  private static CardWords card(EObject element) {
    return CardWords.of(element, plan(element), Overlay.of(element).scope());
  }

  private static Annotations plan(EObject element) {
    return Overlay.of(element).drawn();
  }

  static String join(String separator, String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(separator));
  }
}
