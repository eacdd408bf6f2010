package org.procura.report.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.procura.model.Contract;
import org.procura.model.ProcurementCase;
import org.procura.model.ScenarioSet;
import org.procura.model.result.SourcePlan;
import org.procura.model.text.Figures;
import org.procura.model.validation.Finding;
import org.procura.report.Ink;
import org.procura.report.Scope;
import org.procura.report.flow.Shape.Align;

/**
 * Lays out a case: sources on the left feed the consumer in the middle, and the horizon, scenarios
 * and risk settings stand on the right. The same case always gives the same picture.
 */
public final class FlowLayout {
  /** With more contracts than this, only the signed ones keep an edge of their own. */
  private static final int MOST_IN_COLUMN = 14;

  private static final int GRID_COLUMNS = 4;
  private static final double MARGIN = 14;
  private static final double STEP = Cards.SOURCE_HEIGHT + 5;
  private static final double SOURCE_WIDTH = 226;
  private static final double LABEL_X = MARGIN + SOURCE_WIDTH;
  private static final double BEND_X = LABEL_X + 214;
  private static final double CONSUMER_X = BEND_X + 72;
  private static final double CONSUMER_WIDTH = 190;
  private static final double PANEL_X = CONSUMER_X + CONSUMER_WIDTH + 26;
  private static final double PANEL_WIDTH = 284;
  private static final double WIDTH = PANEL_X + PANEL_WIDTH + MARGIN;
  private static final double WIDEST_EDGE = 12;
  private static final double LOWEST_CONSUMER = 240;

  /** A line between the column of sources and the consumer. */
  private record Edge(double y, double width, Ink ink, boolean dashed, String label, Ink text) {}

  private final ProcurementCase root;
  private final Annotations plan;
  private final Sketch sketch = new Sketch();
  private final Cards cards;
  private final List<Edge> edges = new ArrayList<>();
  private double top = MARGIN;

  private FlowLayout(ProcurementCase root, Annotations plan, Scope scope) {
    this.root = root;
    this.plan = plan;
    cards = new Cards(sketch, plan, scope);
  }

  public static Picture of(
      ProcurementCase root, Annotations plan, Scope scope, List<Finding> findings) {
    FlowLayout layout = new FlowLayout(root, plan, scope);
    return layout.sketch.finish(WIDTH, layout.draw() + MARGIN, findings);
  }

  private double draw() {
    plan.warning().ifPresent(this::banner);
    List<Contract> listed =
        root.getContracts().stream()
            .filter(
                contract ->
                    root.getContracts().size() <= MOST_IN_COLUMN
                        || plan.verdict(contract) == Annotations.Verdict.SIGNED)
            .toList();
    List<Contract> others = new ArrayList<>(root.getContracts());
    others.removeAll(listed);
    double sourcesEnd = sources(listed, others);
    double panelsHeight = panelsHeight();
    double middle = top + Math.min(LOWEST_CONSUMER, Math.max(sourcesEnd - top, panelsHeight) / 2);
    Rect consumer = consumer(middle);
    panels(Math.max(top, middle - panelsHeight / 2), consumer);
    double bottom =
        Math.max(
            Math.max(sourcesEnd, consumer.bottom()),
            Math.max(top + panelsHeight, middle + panelsHeight / 2));
    return others.isEmpty() ? bottom : grid(others, bottom + 16);
  }

  private void banner(String warning) {
    Rect strip = new Rect(MARGIN, top, WIDTH - 2 * MARGIN, 26);
    sketch.box(strip, 6, Ink.WARNING_TINT, null, false);
    sketch.text(strip.grow(-4), warning, Sketch.TITLE, true, Ink.WARNING, Align.CENTRE);
    top = strip.bottom() + 10;
  }

  private double sources(List<Contract> listed, List<Contract> others) {
    double y = top;
    for (Contract contract : listed) {
      y = source(contract, y);
    }
    if (!others.isEmpty() && listed.isEmpty()) {
      Rect bounds = new Rect(MARGIN, y, SOURCE_WIDTH, Cards.SOURCE_HEIGHT);
      sketch.box(bounds, 6, Ink.CONTRACT_TINT, Ink.CONTRACT, true);
      sketch.text(
          bounds.grow(-4),
          Figures.count(others.size(), "contract") + ", listed below",
          Sketch.TITLE,
          false,
          Ink.TEXT,
          Align.CENTRE);
      edges.add(new Edge(bounds.centreY(), 1.5, Ink.CONTRACT, true, "", Ink.MUTED));
      y += STEP;
    }
    for (EObject unit : root.getProductionUnits()) {
      y = source(unit, y);
    }
    y = source(root.getMarket(), y);
    Optional<SourcePlan> sale = plan.sale(root.getMarket());
    if (sale.isPresent()) {
      edges.add(flow(y + 18, sale.get(), Ink.SALE));
      sketch.text(
          new Rect(MARGIN, y + 8, SOURCE_WIDTH - 8, 20),
          "Sold to the market ◂",
          Sketch.SMALL,
          false,
          Ink.MUTED,
          Align.RIGHT);
      y += 30;
    }
    return y - 6;
  }

  private double source(EObject source, double y) {
    Rect bounds = new Rect(MARGIN, y, SOURCE_WIDTH, Cards.SOURCE_HEIGHT);
    cards.source(source, bounds);
    // The edge leaves low, to make room for its label above.
    double level = bounds.bottom() - 8;
    boolean faded = cards.isFaded(source);
    edges.add(
        plan.delivery(source)
            .map(each -> flow(level, each, Cards.ink(source)))
            .orElse(
                new Edge(
                    bounds.centreY(),
                    1.5,
                    faded ? Ink.LINE : Cards.ink(source),
                    faded,
                    "",
                    Ink.MUTED)));
    return y + STEP;
  }

  private Edge flow(double y, SourcePlan source, Ink ink) {
    double weight = plan.weight(source);
    if (weight == 0) {
      return new Edge(y, 1, Ink.LINE, true, plan.label(source), Ink.FADED);
    }
    double width = Math.max(1.5, weight * WIDEST_EDGE);
    return plan.isOutOfDate()
        ? new Edge(y, width, Ink.LINE, false, plan.label(source), Ink.FADED)
        : new Edge(y, width, ink, false, plan.label(source), Ink.TEXT);
  }

  /** The edges arrive side by side, so that together they are as wide as the supply. */
  private Rect consumer(double middle) {
    double stack = edges.stream().mapToDouble(edge -> edge.width() + 1.5).sum();
    double height = Math.max(Cards.panelHeight(plan.consumer().size()), stack + 16);
    Rect bounds = new Rect(CONSUMER_X, Math.max(top, middle - height / 2), CONSUMER_WIDTH, height);
    double y = bounds.centreY() - stack / 2;
    for (Edge edge : edges) {
      sketch.link(
          new Shape.Link(
              LABEL_X - 3,
              edge.y(),
              BEND_X,
              CONSUMER_X + 1,
              y + edge.width() / 2,
              edge.width(),
              edge.ink(),
              edge.dashed()));
      sketch.text(
          new Rect(LABEL_X + 8, edge.y() - edge.width() / 2 - 17, BEND_X - LABEL_X + 6, 16),
          edge.label(),
          Sketch.SMALL,
          false,
          edge.text(),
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
        new Shape.Link(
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

  private double grid(List<Contract> contracts, double y) {
    boolean rejected = contracts.stream().allMatch(cards::isFaded);
    String heading =
        Figures.count(contracts.size(), "contract") + (rejected ? " not signed" : " on offer");
    sketch.text(
        new Rect(MARGIN, y, WIDTH / 2, 20), heading, Sketch.TITLE, true, Ink.MUTED, Align.LEFT);
    double step = (WIDTH - 2 * MARGIN + 10) / GRID_COLUMNS;
    double bottom = y;
    for (int i = 0; i < contracts.size(); i++) {
      Rect bounds =
          new Rect(
              MARGIN + i % GRID_COLUMNS * step,
              y + 28 + i / GRID_COLUMNS * STEP,
              step - 10,
              Cards.SOURCE_HEIGHT);
      cards.source(contracts.get(i), bounds);
      bottom = bounds.bottom();
    }
    return bottom;
  }
}
