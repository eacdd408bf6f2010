package org.procura.report.flow;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.text.Figures;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.ScenarioSet;
import org.procura.model.Source;
import org.procura.model.kind.SourceKinds;
import org.procura.model.source.Deals;
import org.procura.model.validation.finding.Finding;
import org.procura.report.Ink;
import org.procura.report.Scope;
import org.procura.report.TextSummary;
import org.procura.report.flow.Mark.Align;

/**
 * Lays out a case: sources on the left feed the consumer in the middle, and the horizon, scenarios
 * and risk settings stand on the right. The same case always gives the same picture.
 */
public final class FlowLayout {
  /** With more offers than this, the rejected ones are folded away. */
  public static final int MOST_IN_COLUMN = 14;

  /** With more deals than this, they share one card. */
  public static final int MOST_DEALS = 8;

  private static final int MOST_LAPSED = 4;
  private static final int BANNER_LETTERS = 140;
  private static final double MARGIN = 14;
  private static final double SOURCE_WIDTH = 324;
  private static final double LABEL_X = MARGIN + SOURCE_WIDTH;
  private static final double BEND_X = LABEL_X + 244;
  private static final double CONSUMER_X = BEND_X + 64;
  private static final double CONSUMER_WIDTH = 204;
  private static final double PANEL_X = CONSUMER_X + CONSUMER_WIDTH + 26;
  private static final double PANEL_WIDTH = 284;
  private static final double WIDTH = PANEL_X + PANEL_WIDTH + MARGIN;

  private static final double LOWEST_CONSUMER = 240;

  private final ProcurementCase root;
  private final Annotations plan;
  private final Sketch sketch = new Sketch();
  private final Cards cards;
  private final SourceCards sources;
  private final Groups groups;
  private double top = MARGIN;

  private FlowLayout(ProcurementCase root, Annotations plan, Scope scope) {
    this.root = root;
    this.plan = plan;
    cards = new Cards(sketch, plan, scope);
    sources = new SourceCards(sketch, plan, scope);
    groups = new Groups(root, sketch);
  }

  /** With the rejected offers folded, where there are many. */
  public static Picture of(
      ProcurementCase root, Annotations plan, Scope scope, List<Finding> findings) {
    return of(root, plan, scope, findings, Folding.CLOSED);
  }

  public static Picture of(
      ProcurementCase root,
      Annotations plan,
      Scope scope,
      List<Finding> findings,
      Folding folding) {
    FlowLayout layout = new FlowLayout(root, plan, scope);
    Predicate<Offer> inSight =
        offer ->
            folding.open().contains(Folding.Pile.of(offer))
                || folding.kept() != null && EcoreUtil.isAncestor(offer, folding.kept())
                || findings.stream()
                    .anyMatch(
                        finding ->
                            finding.error() && EcoreUtil.isAncestor(offer, finding.element()));
    return layout.sketch.finish(WIDTH, layout.draw(folding.open(), inSight) + MARGIN, findings);
  }

  private double draw(Set<Folding.Pile> open, Predicate<Offer> inSight) {
    plan.warnings().forEach(this::banner);
    List<Offer> offers = new ArrayList<>(SourceKinds.offers(root));
    List<Offer> deals = take(offers, Deals::isDeal);
    Predicate<Offer> hasLapsed = offer -> Folding.Pile.of(offer) == Folding.Pile.LAPSED;
    Map<Folding.Pile, List<Offer>> piles = new EnumMap<>(Folding.Pile.class);
    if (deals.size() > MOST_DEALS) {
      piles.put(Folding.Pile.DEALS, deals);
    }
    if (offers.size() > MOST_IN_COLUMN || offers.stream().filter(hasLapsed).count() > MOST_LAPSED) {
      piles.put(Folding.Pile.LAPSED, take(offers, hasLapsed));
    }
    if (offers.size() > MOST_IN_COLUMN) {
      piles.put(Folding.Pile.REJECTED, take(offers, plan::isRejected));
    }
    piles.values().removeIf(List::isEmpty);
    List<Offer> waiting =
        offers.size() > MOST_IN_COLUMN
            ? take(offers, offer -> plan.verdict(offer) != Annotations.Verdict.SIGNED)
            : List.of();

    SourceColumn column =
        new SourceColumn(sketch, sources, plan, new Rect(MARGIN, top, SOURCE_WIDTH, 0));
    if (!deals.isEmpty()) {
      column.heading("Deals");
      if (piles.containsKey(Folding.Pile.DEALS)) {
        column.fold(Folding.Pile.DEALS, deals, open);
      } else {
        deals.forEach(column::source);
      }
      column.heading(
          SourceKinds.offers(root).size() == deals.size()
              ? "Other sources"
              : "Offers and other sources");
    }
    column.offers(offers, groups);
    if (!waiting.isEmpty()) {
      column.many(Figures.count(waiting.size(), "offer") + ", listed below");
    }
    Stream.of(Folding.Pile.REJECTED, Folding.Pile.LAPSED)
        .filter(piles::containsKey)
        .forEach(pile -> column.fold(pile, piles.get(pile), open));
    otherSources(column);

    double bottom = legend(centre(column), column.edges());
    Shelf shelf = new Shelf(sketch, sources, groups, MARGIN, WIDTH - 2 * MARGIN);
    bottom =
        shelf.draw(Figures.count(waiting.size(), "offer"), waiting, SourceCards.HEIGHT, bottom);
    for (Map.Entry<Folding.Pile, List<Offer>> pile : piles.entrySet()) {
      boolean explained =
          pile.getValue().stream()
              .anyMatch(
                  offer ->
                      pile.getKey() == Folding.Pile.REJECTED
                          ? plan.delivery(offer).flatMap(plan::advice).isPresent()
                          : !sources.verdict(offer).isEmpty());
      bottom =
          shelf.draw(
              (open.contains(pile.getKey()) ? "" : "Of the ")
                  + pile.getKey().count(pile.getValue().size()),
              pile.getValue().stream().filter(inSight).toList(),
              SourceCards.HEIGHT + (explained ? SourceCards.ADVICE : 0),
              bottom);
    }
    return bottom;
  }

  /** The buyer's own plants and the market, and then the charges, which deliver nothing. */
  private void otherSources(SourceColumn column) {
    Map<Boolean, List<Source>> byCharge =
        SourceKinds.sources(root).stream()
            .filter(source -> !SourceKinds.of(source).isOffer())
            .collect(Collectors.partitioningBy(source -> SourceKinds.of(source).isCharge()));
    byCharge.get(false).forEach(column::source);
    column.source(root.getMarket());
    plan.sale(root.getMarket()).ifPresent(column::sale);
    if (!byCharge.get(true).isEmpty()) {
      column.heading("Charges, whoever supplies");
      byCharge.get(true).forEach(column::aside);
    }
  }

  /** Removes the offers that pass a test from a list, and returns them. */
  private static List<Offer> take(List<Offer> offers, Predicate<Offer> test) {
    List<Offer> taken = offers.stream().filter(test).toList();
    offers.removeAll(taken);
    return taken;
  }

  private void banner(String warning) {
    List<String> lines = TextSummary.wrapped(warning, BANNER_LETTERS);
    Rect strip = new Rect(MARGIN, top, WIDTH - 2 * MARGIN, 8 + 18 * lines.size());
    sketch.box(strip, 6, Ink.WARNING_TINT, null, false);
    for (int line = 0; line < lines.size(); line++) {
      sketch.text(
          new Rect(strip.x() + 4, top + 4 + 18 * line, strip.width() - 8, 18),
          lines.get(line),
          Sketch.SMALL,
          true,
          Ink.WARNING,
          Align.CENTRE);
    }
    top = strip.bottom() + 8;
  }

  /** Draws the consumer and the panels level with the column, and returns the lower edge of all. */
  private double centre(SourceColumn column) {
    double panelsHeight = panelsHeight();
    double middle =
        top + Math.min(LOWEST_CONSUMER, Math.max(column.bottom() - top, panelsHeight) / 2);
    Rect consumer = consumer(middle, column.edges());
    double panelsTop = Math.max(top, middle - panelsHeight / 2);
    panels(panelsTop, consumer);
    return Math.max(Math.max(column.bottom(), consumer.bottom()), panelsTop + panelsHeight);
  }

  /** Explains the two kinds of line, where there are two. */
  private double legend(double y, List<SourceColumn.Edge> edges) {
    if (edges.stream().noneMatch(edge -> edge.ink() == Ink.HEDGE)) {
      return y;
    }
    key(LABEL_X + 8, y + 14, Ink.CONTRACT, "Physical: energy is delivered");
    key(BEND_X + 8, y + 14, Ink.HEDGE, "Financial: only the price is hedged");
    return y + 20;
  }

  private void key(double x, double y, Ink ink, String meaning) {
    sketch.link(new Mark.Link(x, y, x + 32, x + 32, y, 4, ink, ink == Ink.HEDGE));
    sketch.text(
        new Rect(x + 40, y - 8, 230, 16), meaning, Sketch.TINY, false, Ink.MUTED, Align.LEFT);
  }

  /** The edges arrive side by side, so that their widths can be compared. */
  private Rect consumer(double middle, List<SourceColumn.Edge> edges) {
    double stack = edges.stream().mapToDouble(edge -> edge.width() + 1.5).sum();
    double height = Math.max(Cards.panelHeight(plan.consumer().size()), stack + 16);
    Rect bounds = new Rect(CONSUMER_X, Math.max(top, middle - height / 2), CONSUMER_WIDTH, height);
    double y = bounds.centreY() - stack / 2;
    for (SourceColumn.Edge edge : edges) {
      sketch.link(
          new Mark.Link(
              LABEL_X - 3,
              edge.y(),
              BEND_X,
              CONSUMER_X + 1,
              y + edge.width() / 2,
              edge.width(),
              edge.ink(),
              edge.dashed()));
      sketch.text(
          new Rect(LABEL_X + 8, edge.y() - edge.width() / 2 - 17, BEND_X - LABEL_X + 20, 16),
          edge.above(),
          Sketch.SMALL,
          false,
          edge.text(),
          Align.LEFT);
      sketch.text(
          new Rect(LABEL_X + 8, edge.y() + edge.width() / 2, BEND_X - LABEL_X + 20, 15),
          edge.below(),
          Sketch.TINY,
          false,
          Ink.MUTED,
          Align.LEFT);
      y += edge.width() + 1.5;
    }
    cards.panel(root.getConsumer(), bounds, plan.consumer(), Ink.MUTED, "");
    return bounds;
  }

  private double panelsHeight() {
    return cards.riskHeight()
        + 10
        + Cards.horizonHeight(root.getHorizon())
        + root.getScenarioSets().size() * (Cards.panelHeight(0) + 10);
  }

  private void panels(double y, Rect consumer) {
    Rect bounds = attached(y, cards.riskHeight(), consumer);
    cards.risk(root.getRisk(), bounds);
    for (ScenarioSet set : root.getScenarioSets()) {
      bounds = attached(bounds.bottom() + 10, Cards.panelHeight(0), consumer);
      cards.panel(set, bounds, List.of(), Ink.LINE, "");
    }
    cards.horizon(
        root.getHorizon(),
        attached(bounds.bottom() + 10, Cards.horizonHeight(root.getHorizon()), consumer));
  }

  private Rect attached(double y, double height, Rect consumer) {
    sketch.link(
        new Mark.Link(
            consumer.right(),
            consumer.centreY(),
            consumer.right(),
            PANEL_X,
            y + height / 2,
            1,
            Ink.LINE,
            false));
    return new Rect(PANEL_X, y, PANEL_WIDTH, height);
  }
}
