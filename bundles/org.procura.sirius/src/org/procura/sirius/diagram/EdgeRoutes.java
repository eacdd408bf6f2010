package org.procura.sirius.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.procura.sirius.bridge.Features;

/**
 * Leads the edges level from their cards, and side by side to the consumer without crossing. Each
 * has its label above its first stretch.
 *
 * @param placed where each node lies on the diagram
 */
record EdgeRoutes(Pins pins, Map<EObject, Rectangle> placed) {
  /** The width in which the edges rise side by side. */
  static final int LANES = 48;

  private static final int FOOT = 12;

  /** A container's bounds include its shadow, and its anchors do not. */
  static final int SHADOW = 2;

  void route() {
    List<EObject> edges =
        NotationViews.flows(pins.notation()).stream()
            .filter(edge -> end(edge, "source") != null && end(edge, "target") != null)
            .sorted(Comparator.comparingInt(this::start))
            .toList();
    double stack = Math.max(1, edges.stream().mapToInt(EdgeRoutes::room).sum());
    int before = 0;
    int shift = 0;
    for (EObject edge : edges) {
      Rectangle to = end(edge, "target");
      double middle = before + room(edge) / 2.0;
      int arrival =
          to.y
              + to.height / 2
              + (int) (Math.min(1, (to.height - 2.0 * FOOT - 4) / stack) * (middle - stack / 2));
      // A first edge that is nearly level is made so, and the others move along.
      if (before == 0) {
        shift = Math.abs(start(edge) - arrival) < FOOT ? start(edge) - arrival : 0;
      }
      arrival += shift;
      double lane = Math.min(1, LANES / stack) * (start(edge) < arrival ? middle : stack - middle);
      lead(edge, to.x - 6 - (int) lane, arrival);
      before += room(edge);
    }
  }

  private void lead(EObject edge, int lane, int arrival) {
    if (pins.of(edge).isPresent()) {
      NotationViews.give(edge, pins.of(edge).orElseThrow());
      return;
    }
    Rectangle from = end(edge, "source");
    Rectangle to = end(edge, "target");
    boolean rightwards = from.x + from.width / 2 < to.x + to.width / 2;
    Point first = new Point(rightwards ? from.x + from.width - SHADOW : from.x, start(edge));
    Point last = new Point(rightwards ? to.x : to.x + to.width - SHADOW, arrival);
    int bend = rightwards && lane > first.x ? lane : (first.x + last.x) / 2;
    int rise = Math.abs(last.y - first.y);
    // A label is placed from the middle of its edge, which must not be in doubt between two
    // stretches.
    if (rise > 0
        && Math.abs(2 * Math.abs(bend - first.x) - Math.abs(last.x - first.x) - rise) < FOOT) {
      bend += rightwards ? FOOT / 2 : -FOOT / 2;
    }
    List<Point> points =
        rise == 0
            ? List.of(first, last)
            : List.of(first, new Point(bend, first.y), new Point(bend, last.y), last);
    NotationViews.give(
        edge,
        anchor(from, rightwards, first.y)
            + "|"
            + anchor(to, !rightwards, last.y)
            + "|"
            + points.stream()
                .map(
                    at ->
                        List.of(at.x - first.x, at.y - first.y, at.x - last.x, at.y - last.y)
                            .toString())
                .collect(Collectors.joining("$")));
    label(edge, points);
  }

  /** GMF measures from the middle of the edge, along the stretch that is there and across it. */
  private static void label(EObject edge, List<Point> points) {
    String text = Features.text(Features.one(edge, "element"), "name");
    Point first = points.get(0);
    int side = Integer.signum(points.get(1).x - first.x);
    Point centre =
        new Point(
            first.x + side * (8 + CardSizes.width(text) / 2),
            first.y - width(edge) / 2 - 2 - (int) text.lines().count() * CardSizes.line(9) / 2);
    int rest =
        IntStream.range(1, points.size()).map(i -> length(points.get(i - 1), points.get(i))).sum()
            / 2;
    int stretch = 0;
    while (rest > length(points.get(stretch), points.get(stretch + 1))) {
      rest -= length(points.get(stretch), points.get(++stretch));
    }
    Point from = points.get(stretch);
    Point along =
        new Point(
            Integer.signum(points.get(stretch + 1).x - from.x),
            Integer.signum(points.get(stretch + 1).y - from.y));
    int dx = centre.x - from.x - along.x * rest;
    int dy = centre.y - from.y - along.y * rest;
    for (EObject label : Features.many(edge, "children")) {
      EObject offset = Features.one(label, "layoutConstraint");
      Features.set(offset, "x", dx * along.x + dy * along.y);
      Features.set(offset, "y", dy * along.x - dx * along.y);
    }
  }

  private static int length(Point from, Point to) {
    return Math.abs(to.x - from.x) + Math.abs(to.y - from.y);
  }

  private Rectangle end(EObject edge, String end) {
    return placed.get(Features.one(edge, end));
  }

  /** An edge leaves a card near its foot, so that its label lies beside the card. */
  private int start(EObject edge) {
    return end(edge, "source").y + end(edge, "source").height - FOOT;
  }

  private static int width(EObject edge) {
    return (Integer)
        Features.value(Features.one(Features.one(edge, "element"), "ownedStyle"), "size");
  }

  private static int room(EObject edge) {
    return FlowArrangement.isInSight(edge) ? width(edge) + 2 : 0;
  }

  private static String anchor(Rectangle node, boolean right, int y) {
    return "(" + (right ? 1.0 : 0.0) + "," + (y - node.y) / (double) (node.height - SHADOW) + ")";
  }
}
