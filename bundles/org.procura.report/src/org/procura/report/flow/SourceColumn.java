package org.procura.report.flow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.model.Cases;
import org.procura.model.Labels;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.result.SourcePlan;
import org.procura.model.source.Deals;
import org.procura.report.Ink;
import org.procura.report.PlanFigures;
import org.procura.report.flow.Mark.Align;

/**
 * Stacks the cards of sources from the top down, writes what the plan makes of each beside it, and
 * collects the edges that leave them.
 */
final class SourceColumn {
  private static final double GAP = 5;
  private static final double WIDEST_EDGE = 10;
  private static final double STRIP = 26;

  /** A line from the column to the consumer. */
  record Edge(double y, double width, Ink ink, boolean dashed) {}

  private final Sketch sketch;
  private final SourceCards cards;
  private final Annotations plan;
  private final Viewing viewing;
  private final Rect area;
  private final Rect labels;
  private final List<Edge> edges = new ArrayList<>();
  private double y;

  /** The area gives the corner and the width of the cards, and the labels those of their words. */
  SourceColumn(Sketch sketch, Annotations plan, Viewing viewing, Rect area, Rect labels) {
    this.sketch = sketch;
    this.plan = plan;
    this.viewing = viewing;
    this.area = area;
    this.labels = labels;
    cards = new SourceCards(sketch, plan, viewing);
    y = area.y();
  }

  List<Edge> edges() {
    return edges;
  }

  double bottom() {
    return y - GAP;
  }

  void heading(String text) {
    y = sketch.text(area.at(y), text, Face.STRONG, Ink.MUTED, Align.LEFT).bottom() + 3;
  }

  /** A dashed card that only says something. */
  Rect strip(String text, Ink fill, Ink outline, double least) {
    Rect line = new Rect(area.x() + 8, y, area.width() - 16, 0);
    double height = sketch.height(text, Face.SMALL, line.width());
    Rect bounds = area.at(y).downTo(y + Math.max(least, height + 8));
    sketch.box(bounds, 6, fill, outline, true);
    sketch.text(line.at(bounds.centreY() - height / 2), text, Face.SMALL, Ink.TEXT, Align.CENTRE);
    y = bounds.bottom() + GAP;
    return bounds;
  }

  /** A card from which nothing flows, with its cost in the place of an edge. */
  void charge(EObject charge) {
    Rect card = card(charge);
    aside(card, plan.delivery(charge).map(plan::label).orElse(""), "", figureInk());
  }

  void source(EObject source) {
    Rect card = card(source);
    Optional<String> lapse = Captions.lapse(source);
    Optional<SourcePlan> part = plan.delivery(source);
    Optional<SourcePlan> sale = plan.sale(source);
    boolean financial = SourceCards.isFinancial(source);
    if (lapse.isPresent()) {
      y = Math.max(y, card.y() + sketch.height(lapse.get(), Face.SMALL, labels.width()) + GAP);
      aside(card, lapse.get(), "", Ink.MUTED);
    } else if (part.isEmpty()) {
      if (!plan.isRejected(source)) {
        edges.add(
            new Edge(card.centreY(), financial ? 3 : 1.5, SourceCards.ink(source), financial));
        beside(card, 3, SourceCards.isSale(source) ? "◂ sells back" : "", "", Ink.MUTED);
      }
    } else if (plan.weight(part.get()) == 0 && sale.isEmpty()) {
      boolean rejected = PlanFigures.isRejected(part.get());
      aside(
          card,
          rejected ? plan.verdict(part.get()) : plan.label(part.get()),
          plan.advice(part.get()).orElse(""),
          Ink.MUTED);
    } else {
      double weight = Math.max(plan.weight(part.get()), sale.map(plan::weight).orElse(0.0));
      boolean onlySells = plan.weight(part.get()) == 0;
      edge(
          card,
          Math.max(financial ? 3 : 1.5, weight * WIDEST_EDGE),
          onlySells ? Ink.SALE : SourceCards.ink(source),
          financial,
          onlySells ? "nothing bought" : (part.get().isSale() ? "◂ " : "") + plan.label(part.get()),
          sale.map(sold -> "◂ sells " + plan.label(sold))
              .or(() -> plan.advice(part.get()))
              .orElse(""));
    }
  }

  /** Those without a group first, and then each group in its frame. */
  void offers(List<Offer> offers) {
    offers.stream()
        .sorted(Comparator.comparing(offer -> !Deals.group(offer).isEmpty()))
        .collect(Collectors.groupingBy(Deals::group, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (name, members) -> {
              if (name.isEmpty()) {
                members.forEach(this::source);
              } else {
                group(name, members);
              }
            });
  }

  /**
   * The card that folds and unfolds a pile. Returns the offers that stay in sight. Folded deals
   * deliver all the same, so they share an edge.
   */
  List<Offer> fold(Folding.Pile pile, List<Offer> offers) {
    boolean open = viewing.folding().open().contains(pile);
    List<Offer> shown = offers.stream().filter(offer -> open || mustShow(offer)).toList();
    String count = pile.count(offers.size());
    if (pile != Folding.Pile.DEALS || open) {

      sketch.fold(pile, strip((open ? "▾ " : "▸ ") + count, Ink.PAPER, Ink.FADED, STRIP));
      return shown;
    }
    Rect bounds = strip("▸ " + count, Ink.CONTRACT_TINT, Ink.DEAL, 44);
    sketch.fold(pile, bounds);
    List<SourcePlan> hidden =
        offers.stream()
            .filter(deal -> !shown.contains(deal))
            .flatMap(deal -> plan.delivery(deal).stream())
            .toList();
    double weight =
        hidden.stream().mapToDouble(deal -> (deal.isSale() ? -1 : 1) * plan.weight(deal)).sum();
    edge(
        bounds,
        Math.max(1.5, Math.min(1, weight) * WIDEST_EDGE),
        Ink.DEAL,
        false,
        hidden.isEmpty() ? "" : plan.label(hidden),
        hidden.isEmpty() ? "" : plan.hedge(hidden));
    return shown;
  }

  private boolean mustShow(Offer offer) {
    EObject kept = viewing.folding().kept();
    return kept != null && EcoreUtil.isAncestor(offer, kept)
        || viewing.findings().stream()
            .anyMatch(finding -> finding.error() && EcoreUtil.isAncestor(offer, finding.element()));
  }

  private void group(String name, List<Offer> members) {
    ProcurementCase root = Cases.of(members.get(0));
    String heading = CardWords.group(root, name);
    double top = y;
    Rect title =
        sketch.text(
            new Rect(area.x() + 8, y + 3, area.width() - 16, 0),
            heading,
            Face.STRONG,
            Ink.MUTED,
            Align.LEFT);
    y = title.bottom() + 3;
    members.forEach(this::source);
    Rect bounds = new Rect(area.x() - GAP, top, area.width() + 2 * GAP, y - top);
    sketch.box(bounds, 9, null, Ink.FADED, false);
    sketch.group(name, bounds, title);
    root.getGroups().stream()
        .filter(group -> Labels.name(group).strip().equals(name))
        .limit(1)
        .forEach(group -> sketch.node(group, title, title, heading));
    y += GAP;
  }

  private Rect card(EObject source) {
    Rect bounds = cards.draw(source, area.at(y));
    y = bounds.bottom() + GAP;
    return bounds;
  }

  private void edge(Rect card, double width, Ink ink, boolean dashed, String above, String below) {
    edges.add(new Edge(card.centreY(), width, plan.isOutOfDate() ? Ink.LINE : ink, dashed));
    beside(card, width, above, below, figureInk());
  }

  /**
   * Words above an edge and below it. A row has room for two lines, so long figures take both, and
   * leave the remark to the tooltip.
   */
  private void beside(Rect card, double edge, String above, String below, Ink ink) {
    List<String> lines = viewing.lettering().wrap(above, Face.SMALL, labels.width());
    Rect lower = labels.at(card.centreY() + edge / 2 + 1);
    Rect upper = labels.at(card.centreY() - edge / 2 - 1 - Face.SMALL.line());
    sketch.text(upper, lines.isEmpty() ? "" : lines.get(0), Face.SMALL, ink, Align.LEFT);
    if (lines.size() > 1) {
      sketch.text(
          lower, String.join(" ", lines.subList(1, lines.size())), Face.SMALL, ink, Align.LEFT);
    } else if (sketch.width(below, Face.SMALL) <= labels.width()) {
      sketch.text(lower, below, Face.SMALL, plan.isOutOfDate() ? Ink.FADED : Ink.MUTED, Align.LEFT);
    }
  }

  /** Words in the place of an edge, with a remark under them if the row has room for it. */
  private void aside(Rect card, String text, String remark, Ink ink) {
    double height = sketch.height(text, Face.SMALL, labels.width());
    double more = sketch.height(remark, Face.SMALL, labels.width());
    boolean fits = height + more <= card.height() + GAP;
    double top = Math.max(card.y() - 2, card.centreY() - (height + (fits ? more : 0)) / 2);
    Rect first = sketch.text(labels.at(top), text, Face.SMALL, ink, Align.LEFT);
    sketch.text(labels.at(first.bottom()), fits ? remark : "", Face.SMALL, ink, Align.LEFT);
  }

  private Ink figureInk() {
    return plan.isOutOfDate() ? Ink.FADED : Ink.TEXT;
  }
}
