package org.procura.sirius.diagram;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.procura.report.flow.Face;
import org.procura.report.flow.Lettering;
import org.procura.sirius.bridge.Features;

/** The height that a node needs for its text, worked out before Sirius has drawn it. */
final class CardSizes {
  /** From a frame's edge to the corner from which its cards are placed. */
  static final int INSET = 5;

  private static final int PADDING = 20;
  private static final int ICON = 22;
  private static final int BORDERS = 18;

  private CardSizes() {}

  static int height(EObject node, int width) {
    EObject element = Features.one(node, "element");
    int height = heading(node, width);
    if (element.eClass().getEStructuralFeature("ownedElements") != null) {
      for (EObject line : Features.many(element, "ownedElements")) {
        height += (Boolean) Features.value(line, "visible") ? text(line, width - PADDING) : 0;
      }
    }
    return height;
  }

  /** The height of the title alone, with the node's borders. */
  static int heading(EObject node, int width) {
    return BORDERS + Math.max(16, text(Features.one(node, "element"), width - PADDING - ICON));
  }

  /** The width of the longest line of an edge's label. */
  static int width(String label) {
    return (int)
        label.lines().mapToDouble(line -> Lettering.PAPER.width(line, Face.SMALL)).max().orElse(0);
  }

  /** The height of a line of text of so many points. */
  static int line(int points) {
    return (int) Math.ceil(points * 1.62);
  }

  private static int text(EObject element, int width) {
    EObject style = Features.one(element, "ownedStyle");
    int points = (Integer) Features.value(style, "labelSize");
    Face face =
        ((List<?>) Features.value(style, "labelFormat")).isEmpty() ? Face.SMALL : Face.STRONG;
    return line(points)
        * Features.text(element, "name")
            .lines()
            .mapToInt(line -> Lettering.PAPER.wrap(line, face, width * 9.0 / points).size())
            .sum();
  }
}
