package org.procura.sirius.services;

import org.eclipse.emf.ecore.EObject;
import org.procura.model.Cases;
import org.procura.model.Horizon;
import org.procura.model.ProcurementCase;
import org.procura.model.kind.SourceKinds;
import org.procura.sirius.OpenHandler;
import org.procura.sirius.bridge.CardOrder;
import org.procura.sirius.bridge.Features;
import org.procura.sirius.bridge.Representation;
import org.procura.ui.session.CaseSession;

/** Ways from one element to another. Editors open once Sirius has ended the tool's transaction. */
public final class NavigationServices {
  public ProcurementCase wholeCase(EObject anywhere) {
    return Cases.of(anywhere);
  }

  public Horizon horizon(EObject anywhere) {
    return Cases.of(anywhere).getHorizon();
  }

  /** Opens the table that Sirius has for an element, or else its grid or form. */
  public EObject openDetails(EObject element) {
    OpenHandler.insteadOfTool(
        element,
        () ->
            Representation.detailing(element)
                .ifPresentOrElse(
                    kind ->
                        OpenHandler.show(kind, kind.shows(element) ? element : Cases.of(element)),
                    () ->
                        CaseSession.of(element.eResource())
                            .ifPresent(session -> session.reveal(element))));
    return element;
  }

  /** Opens the short form for a new source, which makes its own command. The view was clicked. */
  public EObject addSource(EObject view, String keyword) {
    EObject clicked = Features.one(view, "target");
    OpenHandler.add(clicked, SourceKinds.named(keyword).orElseThrow(), CardOrder.frame(clicked));
    return clicked;
  }

  /** Shows the offers that a folded line stands for. */
  public EObject unfold(EObject element) {
    OpenHandler.insteadOfTool(element, () -> OpenHandler.unfold(element));
    return element;
  }
}
