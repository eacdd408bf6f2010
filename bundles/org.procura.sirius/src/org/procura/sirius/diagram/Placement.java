package org.procura.sirius.diagram;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.model.NamedElement;
import org.procura.model.Offer;
import org.procura.sirius.bridge.Representation;
import org.procura.sirius.bridge.Sirius;

/**
 * Follows each edit of a diagram, within that edit: it pins what the user moved, and places nodes
 * that came or went. Left to itself, Sirius would do that afterwards, in an undo step of its own
 * and without regard to the flow.
 */
public final class Placement {
  private static final Set<String> GEOMETRY =
      Set.of("x", "y", "width", "height", "points", "id", "sourceAnchor", "targetAnchor");
  private static final Set<String> CONTENT = Set.of("children", "name", "edges", "visible");

  /**
   * The note that a layout changes. GMF then snaps the nodes to its grid, which is no user's move.
   */
  static final String RELEASED = "released";

  private Placement() {}

  /** What must be added to a transaction with these changes. */
  public static Optional<Runnable> follow(List<Notification> changes) {
    Map<EObject, Set<EObject>> touched = new LinkedHashMap<>();
    for (Notification change : changes) {
      if (change.getFeature() instanceof EStructuralFeature feature
          && (GEOMETRY.contains(feature.getName()) || CONTENT.contains(feature.getName()))
          && change.getNotifier() instanceof EObject part
          && Representation.DIAGRAM.describes(EcoreUtil.getRootContainer(part))) {
        Set<EObject> views =
            touched.computeIfAbsent(EcoreUtil.getRootContainer(part), any -> new HashSet<>());
        if (GEOMETRY.contains(feature.getName())) {
          // The view itself has changed, or its bounds, bend points or anchor.
          views.addAll(Arrays.asList(part, part.eContainer()));
        }
      }
    }
    if (changes.stream()
        .flatMap(change -> Stream.of(change.getNotifier(), change.getNewValue()))
        .anyMatch(each -> each instanceof Map.Entry<?, ?> note && RELEASED.equals(note.getKey()))) {
      touched.values().forEach(Set::clear);
    }
    return touched.isEmpty()
        ? Optional.empty()
        : Optional.of(() -> touched.forEach(Placement::place));
  }

  /** Returns an offer that was dropped on a view to the flow. */
  public static void dropped(EObject view, Offer offer) {
    pin(EcoreUtil.getRootContainer(view), offer, null);
  }

  /** Says where the node of an element is to be, which need not have been made yet. */
  static void pin(EObject diagram, NamedElement element, String geometry) {
    new Pins(NotationViews.notation(diagram)).put("node " + NotationViews.keyOf(element), geometry);
  }

  /** Also calls off the layout that Sirius has planned for new nodes. */
  private static void place(EObject diagram, Set<EObject> touched) {
    EObject notation = NotationViews.notation(diagram);
    List<EObject> moved =
        NotationViews.boxes(notation).stream()
            .filter(touched::contains)
            .filter(NotationViews::hasLeft)
            .toList();
    // The edges of a node that moves change with it, which is no wish to keep their course.
    (moved.isEmpty()
            ? NotationViews.flows(notation).stream()
                .filter(touched::contains)
                .filter(NotationViews::hasLeft)
                .toList()
            : moved)
        .stream().filter(view -> !NotationViews.isFramed(view)).forEach(new Pins(notation)::hold);
    FlowArrangement.keepUp(diagram);
    Notes.identify(notation);
    diagram.eAdapters().removeIf(each -> each.toString().contains(".NotYetOpenedDiagramAdapter"));
    Sirius.call(
        Sirius.constant("diagram.ui.business.api.view.SiriusLayoutDataManager", "INSTANCE"),
        "removeLayoutViews",
        notation);
  }
}
