package org.procura.report.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.kind.SourceKinds;
import org.procura.model.source.Deals;
import org.procura.model.validation.finding.Finding;
import org.procura.report.Ink;
import org.procura.report.Scope;

/**
 * Lays out a case in the width that it is given. Sources on the left feed the consumer on the
 * right, under which the plan stands. Text is wrapped, and never shrunk or cut. The places of the
 * cards follow from the case alone, so that a result moves none of them.
 */
public final class FlowLayout {
  /** With more offers than this, those that are not chosen can be folded away. */
  public static final int MOST_IN_COLUMN = 14;

  /** With more deals than this, they share one card. */
  public static final int MOST_DEALS = 8;

  private static final int MOST_LAPSED = 4;
  private static final double LEAST_WIDTH = 890;
  private static final double MOST_WIDTH = 1320;
  private static final double WIDEST_CARD = 560;
  private static final double LEAST_BEND = 48;
  private static final double MARGIN = 14;
  private static final double TOP = 10;
  private static final double GAP = 10;

  /** The words beside a card have room for this. */
  private static final String LONG_LABEL = "hedges 88,888 MWh · costs €888,888";

  private final ProcurementCase root;
  private final Annotations plan;
  private final Viewing viewing;
  private final Sketch sketch;

  private FlowLayout(ProcurementCase root, Annotations plan, Viewing viewing) {
    this.root = root;
    this.plan = plan;
    this.viewing = viewing;
    sketch = new Sketch(viewing.lettering());
  }

  /** For a report: where there are many offers, those that are not chosen are folded. */
  public static Picture of(
      ProcurementCase root, Annotations plan, Scope scope, List<Finding> findings) {
    return of(root, plan, Viewing.onPaper(scope, findings, Folding.CLOSED));
  }

  public static Picture of(ProcurementCase root, Annotations plan, Viewing viewing) {
    return new FlowLayout(root, plan, viewing).draw();
  }

  private Picture draw() {
    double width = Math.floor(Math.max(LEAST_WIDTH, Math.min(MOST_WIDTH, viewing.width())));
    double side = Math.floor(Math.max(264, width / 4));
    Rect right = new Rect(width - MARGIN - side, TOP, side, 0);
    double label = sketch.width(LONG_LABEL, Face.SMALL);
    double card = Math.min(WIDEST_CARD, right.x() - LEAST_BEND - label - GAP - MARGIN);
    Rect sources = new Rect(MARGIN, TOP, card, 0);
    double spare = right.x() - LEAST_BEND - label - GAP - sources.right();
    Rect labels = new Rect(sources.right() + GAP, TOP, label + Math.floor(spare / 2), 0);

    Cards cards = new Cards(sketch, plan, viewing.scope(), root);
    SourceColumn column = new SourceColumn(sketch, plan, viewing, sources, labels);
    offers(column);
    otherSources(column);
    Rect consumer = cards.consumer(right);
    edges(column.edges(), sources.right(), labels.right(), consumer);
    Picture.Answer answer =
        new AnswerCard(sketch, plan, viewing, right.at(consumer.bottom() + GAP)).draw();
    double bottom =
        cards.settings(new Rect(MARGIN, column.bottom() + GAP, right.x() - GAP - MARGIN, 0));
    return sketch.finish(
        width, Math.max(bottom, answer.bounds().bottom()) + TOP, answer, viewing.findings());
  }

  private void offers(SourceColumn column) {
    List<Offer> offers = new ArrayList<>(SourceKinds.offers(root));
    List<Offer> deals = offers.stream().filter(Deals::isDeal).toList();
    offers.removeAll(deals);
    if (!deals.isEmpty()) {
      column.heading("Deals");
      (deals.size() > MOST_DEALS ? column.fold(Folding.Pile.DEALS, deals) : deals)
          .forEach(column::source);
      column.heading(offers.isEmpty() ? "Other sources" : "Offers and other sources");
    } else if (offers.isEmpty() && viewing.live()) {
      column.strip("Drag a kind of offer from the palette to here", Ink.PAPER, Ink.FADED, 70);
    }
    Predicate<Offer> hasLapsed = offer -> Folding.Pile.of(offer) == Folding.Pile.LAPSED;
    long lapsed = offers.stream().filter(hasLapsed).count();
    if (lapsed > MOST_LAPSED || lapsed > 0 && offers.size() > MOST_IN_COLUMN) {
      fold(column, Folding.Pile.LAPSED, offers, hasLapsed);
    }
    if (offers.size() - offers.stream().filter(hasLapsed).count() > MOST_IN_COLUMN
        && (viewing.live() || offers.stream().anyMatch(plan::isRejected))) {
      fold(column, Folding.Pile.REJECTED, offers, hasLapsed.negate().and(plan::isRejected));
    }
    column.offers(offers);
  }

  /** Draws the card of a pile, and takes what it hides out of the offers. */
  private static void fold(
      SourceColumn column, Folding.Pile pile, List<Offer> offers, Predicate<Offer> inPile) {
    List<Offer> shown = column.fold(pile, offers.stream().filter(inPile).toList());
    offers.removeIf(offer -> inPile.test(offer) && !shown.contains(offer));
  }

  /** The buyer's own plants and the market, and then the charges, which deliver nothing. */
  private void otherSources(SourceColumn column) {
    Map<Boolean, List<Source>> byCharge =
        SourceKinds.sources(root).stream()
            .filter(source -> !SourceKinds.of(source).isOffer())
            .collect(Collectors.partitioningBy(source -> SourceKinds.of(source).isCharge()));
    byCharge.get(false).forEach(column::source);
    column.source(root.getMarket());
    if (!byCharge.get(true).isEmpty()) {
      column.heading("Charges, whoever supplies");
      byCharge.get(true).forEach(column::charge);
    }
  }

  /**
   * The edges rise and arrive side by side, without crossing, so that their widths can be compared.
   */
  private void edges(List<SourceColumn.Edge> edges, double start, double bend, Rect consumer) {
    double stack = edges.stream().mapToDouble(edge -> edge.width() + 2).sum();
    double squeeze = Math.min(1, (consumer.height() - 20) / stack);
    double narrow = Math.min(1, (consumer.x() - bend - 14) / stack);
    double x = consumer.x() - 12 - narrow * stack;
    double y = consumer.centreY() - squeeze * stack / 2;
    for (SourceColumn.Edge edge : edges) {
      double step = squeeze * (edge.width() + 2);
      sketch.link(
          new Mark.Link(
              start - 3,
              edge.y(),
              x + narrow * (edge.width() + 2) / 2,
              consumer.x() + 1,
              y + step / 2,
              edge.width(),
              edge.ink(),
              edge.dashed()));
      x += narrow * (edge.width() + 2);
      y += step;
    }
  }
}
