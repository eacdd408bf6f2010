package org.procura.report.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.procura.model.Offer;
import org.procura.model.result.SourcePlan;
import org.procura.report.Ink;
import org.procura.report.TextSummary;
import org.procura.report.flow.Mark.Align;

/** Stacks the cards of sources from the top down, and collects the edge that leaves each. */
final class SourceColumn {
  private static final double GAP = 4;
  private static final double WIDEST_EDGE = 12;
  private static final double STRIP = 26;
  private static final int ASIDE_LETTERS = 40;
  private static final double ASIDE_WIDTH = 256;

  /** A line between the column and the consumer, with words above it and below. */
  record Edge(
      double y, double width, Ink ink, boolean dashed, String above, String below, Ink text) {}

  private final Sketch sketch;
  private final SourceCards cards;
  private final Annotations plan;
  private final Rect area;
  private final List<Edge> edges = new ArrayList<>();
  private double y;

  /** The area gives the column's corner and width. */
  SourceColumn(Sketch sketch, SourceCards cards, Annotations plan, Rect area) {
    this.sketch = sketch;
    this.cards = cards;
    this.plan = plan;
    this.area = area;
    y = area.y();
  }

  List<Edge> edges() {
    return edges;
  }

  double bottom() {
    return y - GAP;
  }

  void heading(String text) {
    sketch.text(
        new Rect(area.x() + 2, y, area.width(), 17),
        text,
        Sketch.TINY,
        true,
        Ink.MUTED,
        Align.LEFT);
    y += 18;
  }

  /** A card from which nothing flows, with its cost or the reason in the place of an edge. */
  void aside(EObject source) {
    Rect bounds = new Rect(area.x(), y, area.width(), SourceCards.HEIGHT);
    cards.draw(source, bounds);
    boolean lapsed = Captions.lapse(source).isPresent();
    List<String> lines = TextSummary.wrapped(cards.verdict(source), ASIDE_LETTERS);
    for (int line = 0; line < lines.size(); line++) {
      sketch.text(
          new Rect(
              bounds.right() + 8,
              bounds.centreY() + 15 * (line - lines.size() / 2.0),
              ASIDE_WIDTH,
              15),
          lines.get(line),
          lapsed ? Sketch.TINY : Sketch.SMALL,
          false,
          lapsed ? Ink.MUTED : plan.isOutOfDate() ? Ink.FADED : Ink.TEXT,
          Align.LEFT);
    }
    y = bounds.bottom() + GAP;
  }

  void source(EObject source) {
    if (Captions.lapse(source).isPresent()) {
      aside(source);
      return;
    }
    Rect bounds = new Rect(area.x(), y, area.width(), SourceCards.HEIGHT);
    cards.draw(source, bounds);
    boolean faded = plan.isRejected(source);
    boolean financial = SourceCards.isFinancial(source);
    Ink ink = faded ? Ink.LINE : SourceCards.ink(source);
    Edge edge =
        plan.delivery(source)
            .map(each -> flow(bounds.y() + 24, each, ink))
            .orElse(
                new Edge(
                    bounds.centreY(),
                    financial && !faded ? 3 : 1.5,
                    ink,
                    faded || financial,
                    SourceCards.isSale(source) && !faded ? "◂ sells back" : "",
                    "",
                    Ink.MUTED));
    edges.add(edge);
    y =
        Math.max(bounds.bottom(), edge.below().isEmpty() ? 0 : edge.y() + edge.width() / 2 + 14)
            + GAP;
  }

  /** Each group in its frame. */
  void offers(List<Offer> offers, Groups groups) {
    Groups.of(offers)
        .forEach(
            (name, members) -> {
              double top = y;
              y += name.isEmpty() ? 0 : Groups.HEAD;
              members.forEach(this::source);
              if (!name.isEmpty()) {
                groups.frame(
                    name,
                    new Rect(area.x() - Groups.PAD, top, area.width() + 2 * Groups.PAD, y - top));
                y += GAP + 1;
              }
            });
  }

  /** One card in place of many offers, which share an edge. */
  void many(String text) {
    Rect bounds = strip(text, Ink.CONTRACT_TINT, Ink.CONTRACT);
    edges.add(new Edge(bounds.centreY(), 1.5, Ink.CONTRACT, false, "", "", Ink.MUTED));
  }

  /** The card that folds and unfolds a pile. Deals deliver all the same, so they share an edge. */
  void fold(Folding.Pile pile, List<Offer> offers, Set<Folding.Pile> open) {
    String count = pile.count(offers.size());
    String text = open.contains(pile) ? "▾ " + count + ", listed below" : "▸ " + count;
    boolean deals = pile == Folding.Pile.DEALS;
    Rect bounds = strip(text, deals ? Ink.CONTRACT_TINT : Ink.PAPER, deals ? Ink.DEAL : Ink.FADED);
    sketch.fold(pile, bounds);
    if (deals) {
      double weight =
          offers.stream()
              .flatMap(deal -> plan.delivery(deal).stream())
              .mapToDouble(deal -> (deal.isSale() ? -1 : 1) * plan.weight(deal))
              .sum();
      boolean old = plan.isOutOfDate();
      edges.add(
          new Edge(
              bounds.centreY(),
              Math.max(1.5, Math.min(1, weight) * WIDEST_EDGE),
              old ? Ink.LINE : Ink.DEAL,
              false,
              plan.label(offers).orElse(""),
              "",
              old ? Ink.FADED : Ink.TEXT));
    }
  }

  void sale(SourcePlan sale) {
    edges.add(flow(y + 20, sale, Ink.SALE));
    sketch.text(
        new Rect(area.x(), y + 10, area.width() - 8, 20),
        "Sold to the market ◂",
        Sketch.SMALL,
        false,
        Ink.MUTED,
        Align.RIGHT);
    y += 32;
  }

  private Rect strip(String text, Ink fill, Ink outline) {
    Rect bounds = new Rect(area.x(), y, area.width(), STRIP);
    sketch.box(bounds, 6, fill, outline, true);
    sketch.text(bounds.grow(-4), text, Sketch.SMALL, false, Ink.TEXT, Align.CENTRE);
    y += STRIP + GAP;
    return bounds;
  }

  private Edge flow(double level, SourcePlan source, Ink ink) {
    double weight = plan.weight(source);
    if (weight == 0) {
      return new Edge(
          level,
          1,
          Ink.LINE,
          true,
          plan.label(source),
          "",
          plan.advice(source).isPresent() ? Ink.MUTED : Ink.FADED);
    }
    boolean old = plan.isOutOfDate();
    return new Edge(
        level,
        Math.max(source.isFinancial() ? 3 : 1.5, weight * WIDEST_EDGE),
        old ? Ink.LINE : ink,
        source.isFinancial(),
        (source.isSale() ? "◂ " : "") + plan.label(source),
        plan.advice(source).orElse(""),
        old ? Ink.FADED : Ink.TEXT);
  }
}
