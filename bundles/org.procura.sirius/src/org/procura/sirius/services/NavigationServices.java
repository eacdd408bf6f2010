package org.procura.sirius.services;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.model.Cases;
import org.procura.model.Consumer;
import org.procura.model.Contract;
import org.procura.model.Horizon;
import org.procura.model.Market;
import org.procura.model.ProcurementCase;
import org.procura.model.ProductionUnit;
import org.procura.model.TimeBlock;
import org.procura.sirius.FlowArrangement;
import org.procura.sirius.OpenHandler;
import org.procura.sirius.Representation;
import org.procura.ui.session.CaseSession;

/** Ways from one element to another. Editors open once Sirius has ended the tool's transaction. */
public final class NavigationServices {
  public ProcurementCase wholeCase(EObject anywhere) {
    return Cases.of(anywhere);
  }

  public Consumer consumer(EObject anywhere) {
    return Cases.of(anywhere).getConsumer();
  }

  public Market market(EObject anywhere) {
    return Cases.of(anywhere).getMarket();
  }

  public Horizon horizon(EObject anywhere) {
    return Cases.of(anywhere).getHorizon();
  }

  /** Opens the table or tree that Sirius has for an element, or else its grid or form. */
  public EObject openDetails(EObject element) {
    if (element instanceof Contract) {
      return open(Representation.CONTRACT_TERMS, element);
    } else if (element instanceof ProductionUnit) {
      return open(Representation.PRODUCTION_TERMS, element);
    } else if (element instanceof Horizon || element instanceof TimeBlock) {
      return open(Representation.TIME_BLOCKS, Cases.of(element).getHorizon());
    }
    return element instanceof ProcurementCase
        ? open(Representation.PLAN, element)
        : editNumbers(element);
  }

  /** Shows the element's grid in the Case Tables view, or its form. */
  public EObject editNumbers(EObject element) {
    OpenHandler.insteadOfTool(
        element,
        () -> CaseSession.of(element.eResource()).ifPresent(session -> session.reveal(element)));
    return element;
  }

  /** Lays out the diagram that is or holds this view. */
  public EObject arrangeAsFlow(EObject view) {
    FlowArrangement.apply(EcoreUtil.getRootContainer(view));
    return view;
  }

  private static EObject open(Representation kind, EObject target) {
    OpenHandler.insteadOfTool(target, () -> OpenHandler.show(kind, target));
    return target;
  }
}
