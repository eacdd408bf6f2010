package org.procura.report.flow;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;

/**
 * A laid-out diagram: shapes to paint in order, and the places that stand for model elements.
 *
 * @param folds the cards that fold and unfold the piles of a crowded diagram
 */
public record Picture(
    double width,
    double height,
    List<Mark> shapes,
    List<Node> nodes,
    Map<Folding.Pile, Rect> folds) {
  /** The place of one element, the place of its name, and what to say on hover. */
  public record Node(EObject element, Rect bounds, Rect title, String tooltip) {}

  /** The innermost node at a point. */
  public Optional<Node> at(double x, double y) {
    return nodes.stream()
        .filter(node -> node.bounds().contains(x, y))
        .reduce((outer, inner) -> inner);
  }

  public Optional<Node> nodeOf(EObject element) {
    return nodes.stream().filter(node -> node.element() == element).findFirst();
  }

  /** The nearest node in a direction, such as (0, 1) for down, preferring those straight ahead. */
  public Optional<Node> neighbour(Node from, int dx, int dy) {
    Node best = null;
    double least = Double.POSITIVE_INFINITY;
    for (Node node : nodes) {
      double x = node.title().x() - from.title().x();
      double y = node.title().y() - from.title().y();
      double ahead = dx * x + dy * y;
      double distance = ahead + (dx == 0 ? 3 : 1) * Math.abs(dy * x + dx * y);
      if (ahead > (dx == 0 ? 1 : 20) && distance < least) {
        best = node;
        least = distance;
      }
    }
    return Optional.ofNullable(best);
  }

  /** All the text, in painting order. */
  public List<String> texts() {
    return shapes.stream()
        .filter(Mark.Text.class::isInstance)
        .map(shape -> ((Mark.Text) shape).text())
        .toList();
  }
}
