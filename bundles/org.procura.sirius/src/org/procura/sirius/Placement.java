package org.procura.sirius;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Places the nodes of a diagram within the edit that adds or removes some. Left to itself, Sirius
 * would do that afterwards, in an undo step of its own and without regard to the flow.
 */
final class Placement extends AdapterImpl {
  private static final Set<String> VIEWS = Set.of("children", "edges");

  /** Starts to watch the diagrams of a session. A second call does nothing. */
  static void install(SiriusSession session) {
    List<Adapter> adapters = session.domain().getResourceSet().eAdapters();
    if (adapters.stream().noneMatch(Placement.class::isInstance)) {
      // The adapter only marks the session as watched.
      adapters.add(new Placement());
      session.beforeEachCommit(Placement::follow);
    }
  }

  private static Optional<Runnable> follow(List<Notification> changes) {
    Set<EObject> diagrams = new LinkedHashSet<>();
    for (Notification change : changes) {
      if (change.getFeature() instanceof EReference feature
          && VIEWS.contains(feature.getName())
          && change.getNotifier() instanceof EObject view) {
        EObject diagram = EcoreUtil.getRootContainer(view);
        if (Representation.DIAGRAM.describes(diagram)) {
          diagrams.add(diagram);
        }
      }
    }
    return diagrams.isEmpty()
        ? Optional.empty()
        : Optional.of(() -> diagrams.forEach(Placement::place));
  }

  /** Places a diagram's nodes, and calls off the layout that Sirius has planned for them. */
  private static void place(EObject diagram) {
    FlowArrangement.keepUp(diagram);
    diagram.eAdapters().removeIf(each -> each.toString().contains(".NotYetOpenedDiagramAdapter"));
    Sirius.call(
        Sirius.constant("diagram.ui.business.api.view.SiriusLayoutDataManager", "INSTANCE"),
        "removeLayoutViews",
        FlowArrangement.notation(diagram));
  }
}
