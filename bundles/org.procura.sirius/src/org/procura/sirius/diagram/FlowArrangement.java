package org.procura.sirius.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.procura.model.Market;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.kind.SourceKinds;
import org.procura.model.source.Deals;
import org.procura.sirius.bridge.Features;
import org.procura.sirius.bridge.OfferGroups;
import org.procura.sirius.bridge.Overlay;

/**
 * Lays out a procurement diagram like the flow diagram. The consumer is as tall as the column of
 * sources, so that every edge is level and has a line of its own for its label. What the user has
 * placed stays, and its place in the flow is left empty.
 */
public final class FlowArrangement {
  private static final int MARGIN = 10;
  private static final int GAP = 4;
  private static final int GROUP_WIDTH = 104;
  private static final int GROUP_GAP = 16;
  private static final int NARROW_SOURCE = 230;
  private static final int WIDE_SOURCE = 330;
  private static final int SOURCE_HEIGHT = 30;
  private static final int LINE_HEIGHT = 15;
  private static final int LETTER_WIDTH = 7;
  private static final int ICON_WIDTH = 36;
  private static final int EDGE_LENGTH = 230;
  private static final int CONSUMER_WIDTH = 184;
  private static final int PANEL_WIDTH = 280;
  private static final int PANEL_HEIGHT = 52;

  /** The nodes, by their mapping where that tells them apart, and otherwise by their element. */
  private final Map<Object, EObject> nodes = new HashMap<>();

  private final EObject notation;
  private final ProcurementCase root;
  private final int sourceX;
  private final int sourceWidth;

  private FlowArrangement(EObject diagram) {
    root = (ProcurementCase) Features.one(diagram, "target");
    notation = NotationViews.notation(diagram);
    for (EObject node : NotationViews.boxes(notation)) {
      String mapping = NotationViews.mapping(node);
      nodes.put(
          switch (mapping) {
            case Mappings.GROUP -> List.of(NotationViews.target(node));
            case Mappings.FOLDED, Mappings.STATISTICS -> mapping;
            default -> NotationViews.target(node);
          },
          node);
    }
    boolean grouped =
        SourceKinds.offers(root).stream()
            .anyMatch(offer -> !Deals.group(offer).isEmpty() && !Overlay.of(root).hides(offer));
    sourceX = MARGIN + (grouped ? GROUP_WIDTH + GROUP_GAP : 0);
    sourceWidth =
        root.getSources().stream().anyMatch(source -> lines(nodes.get(source), NARROW_SOURCE) > 1)
            ? WIDE_SOURCE
            : NARROW_SOURCE;
  }

  /** Places whatever the user has not. Call it within a transaction. */
  public static void keepUp(EObject diagram) {
    NotationViews.adopt(NotationViews.notation(diagram));
    new FlowArrangement(diagram).arrange();
  }

  /** Places everything but the notes. Call it within a transaction. */
  public static void reset(EObject diagram) {
    release(diagram, NotationViews.boxes(NotationViews.notation(diagram)));
  }

  /** Returns some nodes to the flow, with their edges. */
  static void release(EObject diagram, List<EObject> nodes) {
    NotationViews.adopt(NotationViews.notation(diagram));
    NotationViews.note(
        NotationViews.notation(diagram), Placement.RELEASED, Long.toString(System.nanoTime()));
    for (EObject node : nodes) {
      NotationViews.pin(node, false);
      Stream.of("sourceEdges", "targetEdges")
          .flatMap(end -> Features.many(node, end).stream())
          .forEach(edge -> NotationViews.pin(edge, false));
    }
    keepUp(diagram);
  }

  private void arrange() {
    int consumerX = sourceX + sourceWidth + EDGE_LENGTH;
    int panelX = consumerX + CONSUMER_WIDTH + 16;
    int width = panelX + PANEL_WIDTH - MARGIN;
    int status = SOURCE_HEIGHT + LINE_HEIGHT * (lines(nodes.get(root), width) - 1);
    place(root, MARGIN, MARGIN, width, status);
    int start = MARGIN + status + 8;
    int y = placeSources(start);
    // The market has two edges, for purchases and for sales.
    place(root.getMarket(), sourceX, y, sourceWidth, 2 * SOURCE_HEIGHT + GAP);
    List<EObject> panels = new ArrayList<>(List.of(root.getRisk()));
    panels.addAll(root.getScenarioSets());
    int bottom = y + 2 * SOURCE_HEIGHT + GAP;
    placeCharges(bottom + GROUP_GAP);
    y = start;
    for (EObject panel : panels) {
      int height = PANEL_HEIGHT + LINE_HEIGHT * (lines(panel) - 1);
      place(panel, panelX, y, PANEL_WIDTH, height);
      y += height + 8;
    }
    place(root.getConsumer(), consumerX, start, CONSUMER_WIDTH, Math.max(bottom, y) - start);
    place(root.getHorizon(), panelX, y, PANEL_WIDTH, -1);
    // It comes last, because it grows with the figures that a result has.
    y +=
        PANEL_HEIGHT
            + 16
            + (root.getAsOf() == null ? 0 : LINE_HEIGHT)
            + 18 * root.getHorizon().getBlocks().size();
    place(Mappings.STATISTICS, panelX, y, PANEL_WIDTH, -1);
    NotationViews.flows(notation).forEach(FlowArrangement::level);
  }

  /** Returns where the column goes on. A folded offer takes no room. */
  private int placeSources(int start) {
    Overlay overlay = Overlay.of(root);
    Map<Source, int[]> rows = new HashMap<>();
    // Where the user has placed both ends of the flow, its column is no longer free.
    boolean takenOver = isPinned(root.getMarket()) && isPinned(root.getConsumer());
    int y =
        NotationViews.boxes(notation).stream()
            .filter(node -> takenOver && NotationViews.isPinned(node))
            .mapToInt(node -> NotationViews.bound(node, "y") + height(node) + 2 * GAP)
            .reduce(start, Math::max);
    for (Source source : OfferGroups.inRows(root)) {
      int height = SOURCE_HEIGHT + LINE_HEIGHT * (lines(nodes.get(source), sourceWidth) - 1);
      place(source, sourceX, y, sourceWidth, height);
      if (!overlay.hides(source) && !(takenOver && isPinned(source))) {
        rows.put(source, new int[] {y, y + height});
        y += height + GAP;
      }
    }
    for (Offer leader : OfferGroups.leaders(root)) {
      List<int[]> shown =
          OfferGroups.members(leader).stream().map(rows::get).filter(Objects::nonNull).toList();
      int top = shown.isEmpty() ? y : shown.get(0)[0];
      int bottom = shown.isEmpty() ? y + SOURCE_HEIGHT : shown.get(shown.size() - 1)[1];
      place(List.of(leader), MARGIN, top, GROUP_WIDTH, bottom - top);
    }
    int folded = SOURCE_HEIGHT + LINE_HEIGHT * (lines(nodes.get(Mappings.FOLDED), sourceWidth) - 1);
    place(Mappings.FOLDED, sourceX, y, sourceWidth, folded);
    return y + (overlay.folded().isEmpty() ? 0 : folded + GAP);
  }

  /** Charges have no edge, so they reach across the room that edges take. */
  private void placeCharges(int start) {
    int y = start;
    int width = sourceWidth + EDGE_LENGTH - GROUP_GAP;
    for (Source source : root.getSources()) {
      if (SourceKinds.of(source).isCharge()) {
        int height = SOURCE_HEIGHT + LINE_HEIGHT * (lines(nodes.get(source), width) - 1);
        place(source, sourceX, y, width, height);
        y += height + GAP;
      }
    }
  }

  private boolean isPinned(EObject element) {
    return nodes.containsKey(element) && NotationViews.isPinned(nodes.get(element));
  }

  /** The lines of the caption in a card. */
  private int lines(EObject panel) {
    EObject card = nodes.get(panel) == null ? null : Features.one(nodes.get(panel), "element");
    return card == null
        ? 1
        : Math.max(
            1,
            Features.many(card, "ownedElements").stream()
                .mapToInt(entry -> lines(Features.text(entry, "name"), PANEL_WIDTH))
                .sum());
  }

  private static int lines(EObject node, int width) {
    return node == null ? 1 : lines(Features.text(Features.one(node, "element"), "name"), width);
  }

  /** About how many lines a label wraps into. */
  private static int lines(String label, int width) {
    int letters = (width - ICON_WIDTH) / LETTER_WIDTH;
    return Math.max(1, label.lines().mapToInt(line -> 1 + (line.length() - 1) / letters).sum());
  }

  /** Runs an edge between the facing sides of its nodes, as level as they allow. */
  private static void level(EObject edge) {
    EObject from = Features.one(edge, "source");
    EObject to = Features.one(edge, "target");
    int y = row(from, to);
    boolean rightwards = NotationViews.bound(from, "x") < NotationViews.bound(to, "x");
    int dx = side(to, !rightwards) - side(from, rightwards);
    int dy = within(to, y) - within(from, y);
    NotationViews.give(
        edge,
        anchor(from, rightwards, y)
            + "|"
            + anchor(to, !rightwards, y)
            + "|[0, 0, "
            + -dx
            + ", "
            + -dy
            + "]$["
            + dx
            + ", "
            + dy
            + ", 0, 0]");
    for (EObject label :
        NotationViews.isPinned(edge) ? List.<EObject>of() : Features.many(edge, "children")) {
      EObject offset = Features.one(label, "layoutConstraint");
      Features.set(offset, "x", 0);
      Features.set(offset, "y", rightwards ? -13 : 13);
    }
  }

  /** An edge leaves a source near its foot, so that the label above it lies beside the source. */
  private static int row(EObject from, EObject to) {
    if (Mappings.GROUP.equals(NotationViews.mapping(from))) {
      return NotationViews.bound(to, "y") + height(to) / 2;
    } else if (NotationViews.target(to) instanceof Market) {
      return NotationViews.bound(to, "y") + height(to) - 8;
    }
    int down =
        NotationViews.target(from) instanceof Source ? height(from) - 8 : height(from) / 2 - 8;
    return NotationViews.bound(from, "y") + down;
  }

  private static int height(EObject node) {
    return NotationViews.bound(node, "height") > 0
        ? NotationViews.bound(node, "height")
        : PANEL_HEIGHT;
  }

  private static int side(EObject node, boolean right) {
    return NotationViews.bound(node, "x")
        + (right ? Math.max(0, NotationViews.bound(node, "width")) : 0);
  }

  private static int within(EObject node, int y) {
    int top = NotationViews.bound(node, "y");
    return Math.max(top + GAP, Math.min(top + height(node) - GAP, y));
  }

  private static String anchor(EObject node, boolean right, int y) {
    return "("
        + (right ? 1.0 : 0.0)
        + ","
        + (within(node, y) - NotationViews.bound(node, "y")) / (double) height(node)
        + ")";
  }

  /** A height of -1 fits the content. There is no node for what is hidden with its layer. */
  private void place(Object key, int x, int y, int width, int height) {
    if (nodes.containsKey(key)) {
      NotationViews.give(nodes.get(key), x + " " + y + " " + width + " " + height);
    }
  }
}
