package org.procura.sirius;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.model.Contract;
import org.procura.model.ProcurementCase;
import org.procura.model.ProductionUnit;

/**
 * Lays out a procurement diagram like the flow diagram. The consumer is as tall as the column of
 * sources, so that every edge is level and has a line of its own for its label.
 */
public final class FlowArrangement {
  /** The annotation in which a node keeps the bounds that it was given here. */
  private static final String ARRANGED = "urn:procura:arranged";

  private static final int MARGIN = 10;
  private static final int TOP = 48;
  private static final int SOURCE_WIDTH = 230;
  private static final int SOURCE_HEIGHT = 30;
  private static final int STEP = 34;
  private static final int CONSUMER_X = MARGIN + SOURCE_WIDTH + 190;
  private static final int CONSUMER_WIDTH = 184;
  private static final int PANEL_X = CONSUMER_X + CONSUMER_WIDTH + 16;
  private static final int PANEL_WIDTH = 240;
  private static final int PANEL_HEIGHT = 52;

  /** Room for a card whose height follows its content. */
  private static final int TALLEST_CARD = 200;

  /** The GMF nodes, by the element that each stands for. */
  private final Map<EObject, EObject> nodes = new HashMap<>();

  private final EObject notation;
  private final ProcurementCase root;

  private FlowArrangement(EObject diagram) {
    root = (ProcurementCase) Features.one(diagram, "target");
    notation = notation(diagram);
  }

  /** The GMF diagram, which holds the positions for a Sirius diagram. */
  static EObject notation(EObject diagram) {
    return Features.many(diagram, "ownedAnnotationEntries").stream()
        .filter(entry -> "GMF_DIAGRAMS".equals(Features.value(entry, "source")))
        .map(entry -> Features.one(entry, "data"))
        .findFirst()
        .orElseThrow();
  }

  /** Moves the nodes and edges of a Sirius diagram. Call it within a transaction. */
  public static void apply(EObject diagram) {
    new FlowArrangement(diagram).arrange();
  }

  /**
   * Follows a change in which nodes there are. A diagram that is still as it was arranged here is
   * arranged again. In any other, only nodes that came without a place get one, below the rest.
   */
  static void keepUp(EObject diagram) {
    FlowArrangement arrangement = new FlowArrangement(diagram);
    if (arrangement.boxes().noneMatch(FlowArrangement::wasMoved)) {
      arrangement.arrange();
    } else {
      arrangement.appendNewNodes();
    }
  }

  private Stream<EObject> boxes() {
    return Features.many(notation, "children").stream()
        .filter(
            node ->
                Features.one(node, "layoutConstraint") != null
                    && !mapping(Features.one(node, "element")).isEmpty());
  }

  private static boolean wasMoved(EObject node) {
    String given = EcoreUtil.getAnnotation((EModelElement) node, ARRANGED, "bounds");
    return given != null && !given.equals(bounds(node));
  }

  private void appendNewNodes() {
    int y =
        boxes()
            .mapToInt(
                node ->
                    bound(node, "y")
                        + (bound(node, "height") > 0 ? bound(node, "height") : TALLEST_CARD))
            .max()
            .orElse(TOP);
    for (EObject node :
        boxes()
            .filter(each -> bound(each, "x") == 0 && bound(each, "y") == 0 && !wasMoved(each))
            .toList()) {
      EObject shown = Features.one(Features.one(node, "element"), "target");
      boolean source = shown instanceof Contract || shown instanceof ProductionUnit;
      int height = source ? SOURCE_HEIGHT : PANEL_HEIGHT;
      place(node, source ? MARGIN : PANEL_X, y + 8, source ? SOURCE_WIDTH : PANEL_WIDTH, height);
      y += height + 8;
    }
  }

  private void arrange() {
    EObject statistics = null;
    for (EObject node : Features.many(notation, "children")) {
      EObject element = Features.one(node, "element");
      if (element != null && mapping(element).equals("Statistics")) {
        statistics = node;
      } else if (element != null) {
        nodes.put(Features.one(element, "target"), node);
      }
    }
    place(nodes.get(root), MARGIN, MARGIN, PANEL_X + PANEL_WIDTH - MARGIN, SOURCE_HEIGHT);
    List<EObject> sources = new ArrayList<>(root.getContracts());
    sources.addAll(root.getProductionUnits());
    int y = TOP;
    for (EObject source : sources) {
      place(nodes.get(source), MARGIN, y, SOURCE_WIDTH, SOURCE_HEIGHT);
      y += STEP;
    }
    // The market has two edges, for purchases and for sales.
    place(nodes.get(root.getMarket()), MARGIN, y, SOURCE_WIDTH, STEP + SOURCE_HEIGHT);
    List<EObject> panels = new ArrayList<>(List.of(root.getRisk()));
    panels.addAll(root.getScenarioSets());
    int bottom = Math.max(y + STEP + SOURCE_HEIGHT, TOP + panels.size() * (PANEL_HEIGHT + 8));
    place(nodes.get(root.getConsumer()), CONSUMER_X, TOP, CONSUMER_WIDTH, bottom - TOP);
    y = TOP;
    for (EObject panel : panels) {
      place(nodes.get(panel), PANEL_X, y, PANEL_WIDTH, PANEL_HEIGHT);
      y += PANEL_HEIGHT + 8;
    }
    place(nodes.get(root.getHorizon()), PANEL_X, y, PANEL_WIDTH, -1);
    // It comes last, because it grows with the figures that a result has.
    y += PANEL_HEIGHT + 16 + 18 * root.getHorizon().getBlocks().size();
    place(statistics, PANEL_X, y, PANEL_WIDTH, -1);
    Features.many(notation, "edges").forEach(this::level);
  }

  private void level(EObject edge) {
    EObject element = Features.one(edge, "element");
    EObject consumer = nodes.get(root.getConsumer());
    if (element == null || consumer == null) {
      return;
    }
    boolean sale = Features.one(edge, "source") == consumer;
    EObject other = Features.one(edge, sale ? "target" : "source");
    boolean left = bound(other, "x") < CONSUMER_X;
    int y = bound(other, "y") + (sale ? STEP : 0) + (left ? 22 : PANEL_HEIGHT / 2);
    anchor(edge, sale ? "targetAnchor" : "sourceAnchor", other, left ? 1 : 0, y);
    anchor(edge, sale ? "sourceAnchor" : "targetAnchor", consumer, left ? 0 : 1, y);
    int length = left ? CONSUMER_X - MARGIN - SOURCE_WIDTH : CONSUMER_X + CONSUMER_WIDTH - PANEL_X;
    length = sale ? -length : length;
    Features.set(
        Features.one(edge, "bendpoints"),
        "points",
        "[0, 0, " + -length + ", 0]$[" + length + ", 0, 0, 0]");
    for (EObject label : Features.many(edge, "children")) {
      EObject offset = Features.one(label, "layoutConstraint");
      Features.set(offset, "x", 0);
      Features.set(offset, "y", sale ? 13 : -13);
    }
  }

  private static void anchor(EObject edge, String end, EObject node, int side, int y) {
    EObject anchor = Features.create(edge, "IdentityAnchor");
    double down = (y - bound(node, "y")) / (double) bound(node, "height");
    Features.set(anchor, "id", "(" + side + ".0," + down + ")");
    Features.set(edge, end, anchor);
  }

  /** A height of -1 fits the content. A node that is hidden with its layer is null. */
  private static void place(EObject node, int x, int y, int width, int height) {
    if (node != null) {
      EObject bounds = Features.one(node, "layoutConstraint");
      Map.of("x", x, "y", y, "width", width, "height", height)
          .forEach((name, value) -> Features.set(bounds, name, value));
      EcoreUtil.setAnnotation((EModelElement) node, ARRANGED, "bounds", bounds(node));
    }
  }

  private static String bounds(EObject node) {
    return Stream.of("x", "y", "width", "height")
        .map(name -> String.valueOf(bound(node, name)))
        .collect(Collectors.joining(" "));
  }

  private static int bound(EObject node, String name) {
    return (Integer) Features.value(Features.one(node, "layoutConstraint"), name);
  }

  private static String mapping(EObject element) {
    EObject mapping = element == null ? null : Features.one(element, "actualMapping");
    return mapping == null ? "" : (String) Features.value(mapping, "name");
  }
}
