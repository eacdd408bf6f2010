package org.procura.sirius.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.procura.model.Horizon;
import org.procura.model.NamedElement;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.sirius.bridge.CardOrder;
import org.procura.sirius.bridge.Features;
import org.procura.sirius.bridge.Overlay;

/**
 * Lays out a procurement diagram like the case editor's, for the width that it has on screen. What
 * the user has placed stays, and the other cards flow around it.
 */
public final class FlowArrangement {
  private static final int MARGIN = 12;
  private static final int GAP = 4;
  private static final int LEAST_WIDTH = 860;
  private static final int MOST_WIDTH = 1320;
  private static final int WIDEST_CARD = 520;
  private static final int NARROWEST_CARD = 180;

  /** The edges need this height to arrive side by side. */
  private static final int LEAST_CONSUMER = 94;

  /** Beside a column of sources that is longer, there is room for the horizon and the scenarios. */
  private static final int LONG_COLUMN = 720;

  /** The room between the cards and the consumer, for the edges and their labels. */
  private static final int CHANNEL = 272;

  /** How far a frame reaches beyond its cards. */
  private static final int FRAME = CardSizes.INSET + 1;

  /** The nodes, by their mapping where that tells them apart, and otherwise by their element. */
  private final Map<Object, EObject> nodes = new HashMap<>();

  /** Where each node lies on the diagram. */
  private final Map<EObject, Rectangle> placed = new HashMap<>();

  private final List<Rectangle> obstacles = new ArrayList<>();
  private final Pins pins;
  private final ProcurementCase root;
  private final int sideWidth;
  private final int sideX;
  private final int cardWidth;

  private FlowArrangement(EObject diagram) {
    root = (ProcurementCase) Features.one(diagram, "target");
    pins = new Pins(NotationViews.notation(diagram));
    for (EObject node : NotationViews.boxes(pins.notation())) {
      String mapping = NotationViews.mapping(node);
      nodes.put(
          switch (mapping) {
            case Mappings.GROUP -> List.of(NotationViews.target(node));
            case Mappings.FOLDED, Mappings.STATISTICS -> mapping;
            default -> NotationViews.target(node);
          },
          node);
      if (mapping.equals(Mappings.GROUP)) {
        pins.follow(node);
      }
    }
    int width = Math.max(LEAST_WIDTH, Math.min(MOST_WIDTH, Overlay.of(root).room()));
    sideWidth = Math.max(244, width / 4);
    sideX = width - GAP - sideWidth;
    cardWidth = Math.min(WIDEST_CARD, sideX - CHANNEL - MARGIN);
  }

  /** Places whatever the user has not. Call it within a transaction. */
  public static void keepUp(EObject diagram) {
    new FlowArrangement(diagram).arrange();
  }

  /** Returns some nodes to the flow, with their edges. */
  static void release(EObject diagram, List<EObject> nodes) {
    Pins pins = new Pins(NotationViews.notation(diagram));
    NotationViews.note(pins.notation(), Placement.RELEASED, Long.toString(System.nanoTime()));
    pins.views()
        .filter(
            view ->
                EcoreUtil.isAncestor(nodes, view)
                    || Stream.of("source", "target")
                        .anyMatch(
                            end ->
                                NotationViews.isEdge(view)
                                    && EcoreUtil.isAncestor(nodes, Features.one(view, end))))
        .forEach(view -> pins.put(Pins.key(view), null));
    keepUp(diagram);
  }

  private void arrange() {
    placePinned();
    int y = GAP + 2;
    boolean folded = false;
    for (NamedElement card : CardOrder.cards(root)) {
      if (!(card instanceof Offer) && !folded) {
        y = flow(Mappings.FOLDED, MARGIN, y, cardWidth);
        folded = true;
      }
      y =
          CardOrder.frame(card).isEmpty()
              ? flow(card, MARGIN, y, cardWidth)
              : flow(List.of(card), MARGIN - FRAME, y, cardWidth + 2 * FRAME + 2);
    }
    List<EObject> settings = new ArrayList<>(List.of(root.getHorizon()));
    settings.addAll(root.getScenarioSets());
    List<Object> side =
        new ArrayList<>(List.of(root.getConsumer(), Mappings.STATISTICS, root.getRisk()));
    if (y > LONG_COLUMN) {
      side.addAll(settings);
    } else {
      placeRow(settings, y + GAP);
    }
    y = GAP + 2;
    for (Object card : side) {
      y = flow(card, sideX, y, sideWidth);
    }
    new EdgeRoutes(pins, placed).route();
  }

  /** A card grows with its text, and then pushes down those that it would cover. */
  private void placePinned() {
    Map<EObject, Rectangle> wanted = new HashMap<>();
    for (EObject node : nodes.values()) {
      pins.of(node)
          .filter(pin -> !NotationViews.isFramed(node))
          .map(pin -> Stream.of(pin.split(" ")).mapToInt(Integer::parseInt).toArray())
          .ifPresent(
              at ->
                  wanted.put(
                      node,
                      new Rectangle(
                          at[0],
                          at[1],
                          at[2] < 0 ? widthFrom(at[0]) : Math.max(NARROWEST_CARD, at[2]),
                          at[3])));
    }
    wanted.keySet().stream()
        .sorted(
            Comparator.<EObject>comparingInt(node -> wanted.get(node).y).thenComparing(Pins::key))
        .forEach(
            node -> {
              if (put(node, wanted.get(node))) {
                obstacles.add(wanted.get(node));
              }
            });
  }

  /**
   * Places a card at this height or the first free one below it. Returns where the column goes on.
   */
  private int flow(Object key, int x, int y, int width) {
    EObject node = nodes.get(key);
    Rectangle place = new Rectangle(x, y, width, key == root.getConsumer() ? LEAST_CONSUMER : 0);
    return node == null || placed.containsKey(node) || !put(node, place)
        ? y
        : place.y + place.height + GAP;
  }

  /** Fits a place to a node and to the obstacles, and says whether the node is in sight. */
  private boolean put(EObject node, Rectangle place) {
    Map<EObject, Rectangle> inside = new LinkedHashMap<>();
    int height = CardSizes.height(node, place.width);
    if (NotationViews.mapping(node).equals(Mappings.GROUP)) {
      height -= 3 * GAP;
      int width = place.width - 2 * FRAME - 2;
      for (Offer offer : CardOrder.framed((Offer) NotationViews.target(node))) {
        EObject card = nodes.get(offer);
        if (card != null) {
          inside.put(card, new Rectangle(FRAME, height, width, CardSizes.height(card, width)));
          height += isInSight(card) ? inside.get(card).height + 2 : 0;
        }
      }
      height += FRAME + 2;
    }
    place.height = Math.max(place.height, height);
    for (Optional<Rectangle> hit = obstacle(place); hit.isPresent(); hit = obstacle(place)) {
      place.y = hit.get().y + hit.get().height + GAP;
    }
    give(node, place, place);
    inside.forEach(
        (card, at) ->
            give(
                card,
                new Rectangle(
                    at.x - CardSizes.INSET, at.y - CardSizes.INSET - 1, at.width, at.height),
                new Rectangle(place.x + at.x, place.y + at.y, at.width, at.height)));
    return isInSight(node);
  }

  private Optional<Rectangle> obstacle(Rectangle place) {
    return obstacles.stream()
        .filter(
            other ->
                other.intersects(place.x, place.y, place.width, place.height - EdgeRoutes.SHADOW))
        .findFirst();
  }

  private void give(EObject node, Rectangle inParent, Rectangle onDiagram) {
    NotationViews.give(
        node, inParent.x + " " + inParent.y + " " + inParent.width + " " + inParent.height);
    placed.put(node, onDiagram);
  }

  static boolean isInSight(EObject view) {
    return (Boolean) Features.value(Features.one(view, "element"), "visible");
  }

  /** The right and the lower edge of all that is in sight. */
  static Point extent(EObject diagram) {
    Point extent = new Point(0, 0);
    for (EObject node : NotationViews.boxes(NotationViews.notation(diagram))) {
      if (isInSight(node) && !NotationViews.isFramed(node)) {
        extent.x =
            Math.max(extent.x, NotationViews.bound(node, "x") + NotationViews.bound(node, "width"));
        extent.y =
            Math.max(
                extent.y, NotationViews.bound(node, "y") + NotationViews.bound(node, "height"));
      }
    }
    return extent;
  }

  /** A card that has no width of its own keeps clear of the consumer's column, if it can. */
  private int widthFrom(int x) {
    return x >= sideX
        ? sideWidth
        : Math.max(NARROWEST_CARD, Math.min(cardWidth, sideX - EdgeRoutes.LANES - x));
  }

  /** The horizon has the most to say, and gets a wider card. */
  private void placeRow(List<EObject> row, int y) {
    int step = (int) ((sideX - MARGIN - GAP) / (Math.max(2, row.size()) + 0.3));
    int x = MARGIN;
    for (EObject card : row) {
      int width = card instanceof Horizon ? (int) (1.3 * step) : step;
      flow(card, x, y, width - GAP);
      x += width;
    }
  }
}
