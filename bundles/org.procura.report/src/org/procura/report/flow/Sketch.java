package org.procura.report.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.procura.model.edit.TypedTerm;
import org.procura.model.validation.finding.Finding;
import org.procura.report.Ink;
import org.procura.report.flow.Mark.Align;

/** Collects the shapes and nodes of a picture in layers, and puts problem badges on the nodes. */
final class Sketch {
  private static final int MOST_PROBLEMS = 5;

  private final List<Mark> links = new ArrayList<>();
  private final List<Mark> cards = new ArrayList<>();
  private final List<Picture.Node> nodes = new ArrayList<>();

  private final Map<Folding.Pile, Rect> folds = new HashMap<>();
  private final List<Picture.Entry> entries = new ArrayList<>();
  private final Map<String, Picture.Frame> groups = new HashMap<>();
  private final Lettering lettering;

  Sketch(Lettering lettering) {
    this.lettering = lettering;
  }

  void entry(TypedTerm term, Rect bounds) {
    entries.add(new Picture.Entry(term, bounds));
  }

  void group(String name, Rect bounds, Rect title) {
    groups.put(name, new Picture.Frame(bounds, title));
  }

  void fold(Folding.Pile pile, Rect bounds) {
    folds.put(pile, bounds);
  }

  void link(Mark link) {
    links.add(link);
  }

  void box(Rect bounds, double radius, Ink fill, Ink outline, boolean dashed) {
    cards.add(new Mark.Box(bounds, radius, fill, outline, dashed));
  }

  /** Marks the place in the order of painting for a box whose size its contents will decide. */
  int layer() {
    return cards.size();
  }

  /** Puts a box beneath all that was drawn since that place. */
  void under(int layer, Mark.Box box) {
    cards.add(layer, box);
  }

  double width(String text, Face face) {
    return Math.ceil(lettering.width(text, face));
  }

  double height(String text, Face face, double room) {
    return lettering.wrap(text, face, room).size() * face.line();
  }

  /** Writes from the top of a place, in as many lines as its width needs. Returns their bounds. */
  Rect text(Rect place, String text, Face face, Ink ink, Align align) {
    List<String> lines = lettering.wrap(text, face, place.width());
    Rect bounds = place.downTo(place.y() + lines.size() * face.line());
    if (!lines.isEmpty()) {
      cards.add(new Mark.Text(bounds, lines, face, ink, align));
    }
    return bounds;
  }

  boolean fits(Rect line, String label, Face face, String value, Face valueFace) {
    return width(label, face) + 6 + width(value, valueFace) <= line.width();
  }

  /** A label at the left of a line and a value at its right. Returns the lower edge. */
  double pair(Rect line, String label, Face face, String value, Face valueFace, Ink ink) {
    double room = width(value, valueFace);
    boolean beside = fits(line, label, face, value, valueFace);
    double drop = beside ? Math.floor(0.7 * (valueFace.line() - face.line())) : 0;
    Rect left =
        text(
            new Rect(line.x(), line.y() + drop, line.width() - (beside ? room : 0), 0),
            label,
            face,
            face.isBold() ? Ink.TEXT : Ink.MUTED,
            Align.LEFT);
    Rect right =
        text(
            beside ? new Rect(line.right() - room, line.y(), room, 0) : line.at(left.bottom()),
            value,
            valueFace,
            ink,
            Align.RIGHT);
    return Math.max(left.bottom(), right.bottom());
  }

  void node(EObject element, Rect bounds, Rect title, String tooltip) {
    nodes.add(new Picture.Node(element, bounds, title, tooltip));
  }

  Picture finish(double width, double height, Picture.Answer answer, List<Finding> findings) {
    Map<EObject, List<Finding>> byNode = new HashMap<>();
    nodes.forEach(node -> byNode.put(node.element(), new ArrayList<>()));
    for (Finding finding : findings) {
      EObject owner = finding.element();
      while (owner != null && !byNode.containsKey(owner)) {
        owner = owner.eContainer();
      }
      if (owner != null) {
        byNode.get(owner).add(finding);
      }
    }
    nodes.replaceAll(node -> badge(node, byNode.get(node.element())));
    List<Mark> shapes = new ArrayList<>(links);
    shapes.addAll(cards);
    return new Picture(
        width,
        height,
        List.copyOf(shapes),
        List.copyOf(nodes),
        Map.copyOf(folds),
        List.copyOf(entries),
        Map.copyOf(groups),
        answer);
  }

  private Picture.Node badge(Picture.Node node, List<Finding> findings) {
    if (findings.isEmpty()) {
      return node;
    }
    Ink ink = findings.stream().anyMatch(Finding::error) ? Ink.ERROR : Ink.WARNING;
    Rect dot = new Rect(node.bounds().x() - 9, node.bounds().y() - 4, 18, 18);
    box(dot, 9, ink, Ink.PAPER, false);
    text(
        dot.at(dot.y() + 1),
        findings.size() == 1 || findings.size() > 9 ? "!" : "" + findings.size(),
        Face.STRONG,
        Ink.PAPER,
        Align.CENTRE);
    StringBuilder tooltip = new StringBuilder(node.tooltip()).append('\n');
    findings.stream()
        .limit(MOST_PROBLEMS)
        .forEach(finding -> tooltip.append('\n').append(finding.message()));
    if (findings.size() > MOST_PROBLEMS) {
      tooltip.append("\nand ").append(findings.size() - MOST_PROBLEMS).append(" more");
    }
    return new Picture.Node(node.element(), node.bounds(), node.title(), tooltip.toString());
  }
}
