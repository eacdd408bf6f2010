package org.procura.report.flow;

import java.util.List;
import java.util.Map;
import org.procura.model.Offer;
import org.procura.report.Ink;
import org.procura.report.flow.Mark.Align;

/** Rows of offers below the diagram, for those that have no place in its column of sources. */
record Shelf(Sketch sketch, SourceCards cards, Groups groups, double left, double width) {
  private static final int COLUMNS = 4;
  private static final double GAP = 6;

  /** Returns the lower edge of what it has drawn. */
  double draw(String heading, List<Offer> offers, double cardHeight, double top) {
    if (offers.isEmpty()) {
      return top;
    }
    sketch.text(
        new Rect(left, top + 12, width, 20), heading, Sketch.TITLE, true, Ink.MUTED, Align.LEFT);
    double y = top + 38;
    double step = (width + GAP) / COLUMNS;
    for (Map.Entry<String, List<Offer>> group : Groups.of(offers).entrySet()) {
      List<Offer> members = group.getValue();
      boolean framed = !group.getKey().isEmpty();
      double first = y + (framed ? Groups.HEAD : 0);
      double bottom = first;
      for (int i = 0; i < members.size(); i++) {
        Rect bounds =
            new Rect(
                left + i % COLUMNS * step,
                first + i / COLUMNS * (cardHeight + GAP),
                step - GAP,
                cardHeight);
        cards.draw(members.get(i), bounds);
        bottom = bounds.bottom();
      }
      if (framed) {
        bottom += Groups.PAD;
        groups.frame(
            group.getKey(),
            new Rect(
                left - Groups.PAD,
                y,
                Math.min(COLUMNS, members.size()) * step - GAP + 2 * Groups.PAD,
                bottom - y));
      }
      y = bottom + GAP;
    }
    return y - GAP;
  }
}
