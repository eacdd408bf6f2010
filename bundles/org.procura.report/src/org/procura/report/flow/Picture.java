package org.procura.report.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.procura.model.edit.TypedTerm;

/**
 * A laid-out diagram: shapes to paint in order, and the places that stand for model elements.
 *
 * @param folds the cards that fold and unfold the piles of a crowded diagram
 * @param entries the prices and sizes that can be typed over
 * @param groups the frames, by the names of their groups
 */
public record Picture(
    double width,
    double height,
    List<Mark> shapes,
    List<Node> nodes,
    Map<Folding.Pile, Rect> folds,
    List<Entry> entries,
    Map<String, Frame> groups,
    Answer answer) {
  /** The place of one element, the place of its name, and what to say on hover. */
  public record Node(EObject element, Rect bounds, Rect title, String tooltip) {}

  /** The field of a price or a size. */
  public record Entry(TypedTerm term, Rect bounds) {}

  /** The frame round a group, and the place of its heading. */
  public record Frame(Rect bounds, Rect title) {}

  /** The plan's card, the line that unfolds it if there is one, and the card in words. */
  public record Answer(Rect bounds, Optional<Rect> more, String tooltip) {}

  /**
   * The same with the plan's card moved down its free column, as far as keeps it in sight between
   * two heights. A card that is higher than that room shows its end.
   */
  public Picture following(double top, double bottom) {
    Rect card = answer.bounds();
    double drop = Math.floor(Math.min(top - card.y(), Math.min(bottom, height) - card.bottom()));
    if (drop <= 0) {
      return this;
    }
    UnaryOperator<Rect> lower = place -> place.at(place.y() + drop);
    List<Mark> moved = new ArrayList<>(shapes);
    moved.replaceAll(
        mark -> {
          if (!card.contains(mark.bounds().x() + 1, mark.bounds().y() + 1)) {
            return mark;
          } else if (mark instanceof Mark.Box box) {
            return new Mark.Box(
                lower.apply(box.bounds()), box.radius(), box.fill(), box.outline(), box.dashed());
          }
          return mark instanceof Mark.Text text
              ? new Mark.Text(
                  lower.apply(text.bounds()), text.lines(), text.face(), text.ink(), text.align())
              : mark;
        });
    Answer lowered = new Answer(lower.apply(card), answer.more().map(lower), answer.tooltip());
    return new Picture(width, height, List.copyOf(moved), nodes, folds, entries, groups, lowered);
  }

  public Optional<Entry> entryAt(double x, double y) {
    return entries.stream().filter(entry -> entry.bounds().contains(x, y)).findFirst();
  }

  public Optional<Entry> entryOf(TypedTerm term) {
    return entries.stream().filter(entry -> entry.term().equals(term)).findFirst();
  }

  /** The group whose heading is at a point. */
  public Optional<String> headingAt(double x, double y) {
    return groups.keySet().stream()
        .filter(name -> groups.get(name).title().contains(x, y))
        .findFirst();
  }

  public Optional<Folding.Pile> foldAt(double x, double y) {
    return folds.keySet().stream().filter(pile -> folds.get(pile).contains(x, y)).findFirst();
  }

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
        .map(shape -> String.join(" ", ((Mark.Text) shape).lines()))
        .toList();
  }
}
