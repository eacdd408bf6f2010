package org.procura.report.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.procura.model.validation.finding.Finding;
import org.procura.report.Ink;
import org.procura.report.flow.Mark.Align;

/** Collects the shapes and nodes of a picture in layers, and puts problem badges on the nodes. */
final class Sketch {
  static final int TITLE = 13;
  static final int SMALL = 12;
  static final int TINY = 11;
  private static final int MOST_PROBLEMS = 5;

  private final List<Mark> links = new ArrayList<>();
  private final List<Mark> cards = new ArrayList<>();
  private final List<Picture.Node> nodes = new ArrayList<>();

  private final Map<Folding.Pile, Rect> folds = new HashMap<>();

  void fold(Folding.Pile pile, Rect bounds) {
    folds.put(pile, bounds);
  }

  void link(Mark link) {
    links.add(link);
  }

  void box(Rect bounds, double radius, Ink fill, Ink outline, boolean dashed) {
    cards.add(new Mark.Box(bounds, radius, fill, outline, dashed));
  }

  void text(Rect bounds, String text, int size, boolean bold, Ink ink, Align align) {
    if (!text.isEmpty()) {
      cards.add(new Mark.Text(bounds, text, size, bold, ink, align));
    }
  }

  void node(EObject element, Rect bounds, Rect title, String tooltip) {
    nodes.add(new Picture.Node(element, bounds, title, tooltip));
  }

  Picture finish(double width, double height, List<Finding> findings) {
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
    return new Picture(width, height, List.copyOf(shapes), List.copyOf(nodes), Map.copyOf(folds));
  }

  private Picture.Node badge(Picture.Node node, List<Finding> findings) {
    if (findings.isEmpty()) {
      return node;
    }
    Ink ink = findings.stream().anyMatch(Finding::error) ? Ink.ERROR : Ink.WARNING;
    Rect dot = new Rect(node.bounds().x() - 8, node.bounds().y() - 5, 18, 18);
    box(dot, 9, ink, Ink.PAPER, false);
    text(
        dot,
        findings.size() == 1 || findings.size() > 9 ? "!" : "" + findings.size(),
        SMALL,
        true,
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
