package org.procura.sirius.services;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.model.Cases;
import org.procura.model.Consumer;
import org.procura.model.Horizon;
import org.procura.model.Market;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.TimeBlock;
import org.procura.model.edit.NewQuote;
import org.procura.model.kind.SourceKinds;
import org.procura.sirius.OpenHandler;
import org.procura.sirius.bridge.Representation;
import org.procura.sirius.diagram.FlowArrangement;
import org.procura.ui.action.SignDialog;
import org.procura.ui.form.QuoteDialog;
import org.procura.ui.session.CaseSession;

/** Ways from one element to another. Editors open once Sirius has ended the tool's transaction. */
public final class NavigationServices {
  public ProcurementCase wholeCase(EObject anywhere) {
    return Cases.of(anywhere);
  }

  public List<Offer> offers(ProcurementCase root) {
    return SourceKinds.offers(root);
  }

  /** The sources that the buyer owns. */
  public List<Source> ownSources(ProcurementCase root) {
    return SourceKinds.sources(root).stream()
        .filter(source -> !SourceKinds.of(source).isOffer() && !SourceKinds.of(source).isCharge())
        .toList();
  }

  public List<Source> charges(ProcurementCase root) {
    return root.getSources().stream().filter(source -> SourceKinds.of(source).isCharge()).toList();
  }

  public boolean canSign(EObject element) {
    return SignDialog.suits(element);
  }

  /** Opens the dialog that turns an offer into a deal, which makes its own command. */
  public EObject sign(EObject offer) {
    OpenHandler.insteadOfTool(
        offer,
        () ->
            CaseSession.of(offer.eResource())
                .ifPresent(session -> SignDialog.open(session, (Offer) offer)));
    return offer;
  }

  public boolean canQuoteAnew(EObject element) {
    return NewQuote.suits(element);
  }

  /** Opens the dialog that gives an offer a new quote, which makes its own command. */
  public EObject quoteAnew(EObject offer) {
    OpenHandler.insteadOfTool(
        offer,
        () ->
            CaseSession.of(offer.eResource())
                .ifPresent(session -> QuoteDialog.open(session, offer)));
    return offer;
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
    EObject shown = element instanceof TimeBlock ? element.eContainer() : element;
    return Representation.detailing(shown)
        .map(kind -> open(kind, shown))
        .orElseGet(() -> editNumbers(element));
  }

  /** Shows the offers that a folded line stands for. */
  public EObject unfold(EObject element) {
    OpenHandler.insteadOfTool(element, () -> OpenHandler.unfold(element));
    return element;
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
    FlowArrangement.reset(EcoreUtil.getRootContainer(view));
    return view;
  }

  private static EObject open(Representation kind, EObject target) {
    OpenHandler.insteadOfTool(target, () -> OpenHandler.show(kind, target));
    return target;
  }
}
