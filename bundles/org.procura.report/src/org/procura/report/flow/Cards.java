package org.procura.report.flow;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.procura.model.Horizon;
import org.procura.model.Labels;
import org.procura.model.PlanningModel;
import org.procura.model.ProcurementCase;
import org.procura.report.Headline;
import org.procura.report.Ink;
import org.procura.report.Scope;
import org.procura.report.flow.Mark.Align;

/** Draws the consumer, and the small cards of the risk settings, the scenarios and the horizon. */
record Cards(Sketch sketch, Annotations plan, Scope scope, ProcurementCase root) {
  private static final double PAD = 12;
  private static final double GAP = 6;
  private static final double ROW = 17;
  private static final double LEAST_WIDTH = 150;
  private static final List<Headline.Item> BLANK =
      List.of(
          new Headline.Item("Comes in", "–", ""),
          new Headline.Item("Used", "–", ""),
          new Headline.Item("Surplus", "–", ""));

  /** It has the same rows with a plan and without. The place gives its corner and width. */
  Rect consumer(Rect place) {
    int layer = sketch.layer();
    EObject consumer = root.getConsumer();
    Rect line = new Rect(place.x() + PAD, place.y() + 6, place.width() - 2 * PAD, 0);
    Rect title = sketch.text(line, Labels.name(consumer), Face.TITLE, Ink.TEXT, Align.LEFT);
    String caption = Captions.of(consumer, scope);
    double y =
        sketch.text(line.at(title.bottom()), caption, Face.SMALL, Ink.MUTED, Align.LEFT).bottom()
            + 4;
    sketch.box(new Rect(line.x(), y, line.width(), 1), 0, Ink.LINE, null, false);
    y += 4;
    boolean money =
        !scope.equals(Scope.ALL) || root.getRisk().getModel() != PlanningModel.TWO_STAGE;
    int rows = BLANK.size() + (money ? 1 : 0);
    List<Headline.Item> items = plan.consumer();
    List<Headline.Item> shown = items.isEmpty() ? BLANK : items;
    for (int row = 0; row < Math.min(rows, shown.size()); row++) {
      Headline.Item item = shown.get(row);
      boolean fits = sketch.fits(line, item.label(), Face.SMALL, item.value(), Face.STRONG);
      sketch.pair(
          line.at(y + row * ROW),
          fits ? item.label() : item.label().split(" ")[0],
          Face.SMALL,
          item.value(),
          Face.STRONG,
          plan.isOutOfDate() || items.isEmpty() ? Ink.FADED : Ink.TEXT);
    }
    StringBuilder tooltip = new StringBuilder(Labels.place(consumer) + "\n" + caption);
    items.forEach(
        item -> tooltip.append("\n" + item.label() + ": " + item.value() + ", " + item.meaning()));
    Rect bounds = place.downTo(y + rows * ROW + 5);
    sketch.under(layer, new Mark.Box(bounds, 8, Ink.CARD, Ink.MUTED, false));
    sketch.node(consumer, bounds, title, tooltip.toString());
    return bounds;
  }

  /** What the plan rests on, side by side in as few rows as fit. Returns the lower edge. */
  double settings(Rect place) {
    List<EObject> all = new ArrayList<>(List.of(root.getRisk(), root.getHorizon()));
    all.addAll(root.getScenarioSets());
    int across = (int) Math.max(1, (place.width() + GAP) / (LEAST_WIDTH + GAP));
    int perRow = (int) Math.ceil(all.size() / Math.ceil(all.size() / (double) across));
    double y = place.y();
    for (int first = 0; first < all.size(); first += perRow) {
      y = row(all.subList(first, Math.min(all.size(), first + perRow)), place.at(y)) + GAP;
    }
    return y - GAP;
  }

  /** The risk settings have the most to say, and get a wider card. */
  private double row(List<EObject> elements, Rect place) {
    int layer = sketch.layer();
    double extra = elements.contains(root.getRisk()) ? 0.4 : 0;
    double step = (place.width() + GAP) / (elements.size() + extra);
    List<Rect> titles = new ArrayList<>();
    List<List<String>> captions = elements.stream().map(this::captions).toList();
    double x = place.x();
    double bottom = place.y();
    for (EObject element : elements) {
      double width = step * (element == root.getRisk() ? 1 + extra : 1) - GAP;
      Rect line = new Rect(x + 8, place.y() + 5, width - 16, 0);
      Rect title = sketch.text(line, Labels.name(element), Face.STRONG, Ink.TEXT, Align.LEFT);
      double y = title.bottom();
      for (String caption : captions.get(titles.size())) {
        y = sketch.text(line.at(y), caption, Face.SMALL, Ink.MUTED, Align.LEFT).bottom();
      }
      titles.add(title);
      bottom = Math.max(bottom, y + 5);
      x += width + GAP;
    }
    for (EObject element : elements) {
      Rect title = titles.get(elements.indexOf(element));
      Rect bounds = new Rect(title.x() - 8, place.y(), title.width() + 16, bottom - place.y());
      sketch.under(layer, new Mark.Box(bounds, 6, Ink.PAPER, Ink.LINE, false));
      sketch.node(
          element,
          bounds,
          title,
          (Labels.place(element)
                  + "\n"
                  + String.join("\n", captions.get(elements.indexOf(element))))
              .strip());
    }
    return bottom;
  }

  private List<String> captions(EObject element) {
    return List.of(
        plan.caption(element, scope), element instanceof Horizon ? Captions.date(root) : "");
  }
}
