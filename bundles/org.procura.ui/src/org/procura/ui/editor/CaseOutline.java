package org.procura.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.procura.model.CellValue;
import org.procura.model.Horizon;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.kind.SourceKinds;
import org.procura.report.flow.Folding;
import org.procura.ui.Icons;
import org.procura.ui.action.ElementActions;
import org.procura.ui.action.ElementLabels;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.SessionChange;
import org.procura.ui.session.UndoActions;

/** The case as a tree in the Outline view. */
final class CaseOutline extends ContentOutlinePage {
  private static final List<Folding.Pile> FOLDERS =
      List.of(Folding.Pile.DEALS, Folding.Pile.LAPSED);
  private static final int MOST_LOOSE = 3;

  private CaseSession session;

  /** Takes the session, which may come before or after the page is on screen. */
  void show(CaseSession loaded) {
    session = loaded;
    if (getControl() != null && !getControl().isDisposed()) {
      connect();
    }
  }

  @Override
  protected int getTreeStyle() {
    return SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    if (session != null) {
      connect();
    }
  }

  private void connect() {
    TreeViewer viewer = getTreeViewer();
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(new Content());
    viewer.setLabelProvider(new FolderLabels());
    viewer.setInput(session);
    viewer.getTree().addListener(SWT.Selection, event -> selected().ifPresent(session::select));
    viewer.addDoubleClickListener(event -> selected().ifPresent(session::reveal));
    new ElementActions(session, () -> selected().orElse(null))
        .install(viewer.getControl(), menu -> {});
    new UndoActions(getSite().getActionBars()).follow(session, viewer.getControl());
    session.listen(
        viewer.getControl(),
        change -> {
          if (change == SessionChange.MODEL || change == SessionChange.ANNOTATIONS) {
            viewer.refresh();
          }
          if (change == SessionChange.MODEL || change == SessionChange.SELECTION) {
            EObject element =
                session.selection() instanceof CellValue value
                    ? value.eContainer()
                    : session.selection();
            viewer.setSelection(new StructuredSelection(element), true);
          }
        });
  }

  private Optional<EObject> selected() {
    return Optional.ofNullable(getTreeViewer().getStructuredSelection().getFirstElement())
        .filter(EObject.class::isInstance)
        .map(EObject.class::cast);
  }

  /** The deals, or the lapsed offers, where there are so many that they share a folder. */
  private List<Offer> filed(Folding.Pile pile) {
    List<Offer> offers =
        SourceKinds.offers(session.root()).stream()
            .filter(offer -> Folding.Pile.of(offer) == pile)
            .toList();
    return FOLDERS.contains(pile) && offers.size() > MOST_LOOSE ? offers : List.of();
  }

  private final class FolderLabels extends ElementLabels {
    FolderLabels() {
      super(session);
    }

    @Override
    public String getText(Object element) {
      return element instanceof Folding.Pile pile
          ? pile.count(filed(pile).size())
          : super.getText(element);
    }

    @Override
    public Image getImage(Object element) {
      if (element instanceof Folding.Pile pile) {
        List<Offer> offers = filed(pile);
        return marked(Icons.image(pile == Folding.Pile.DEALS ? "sign" : "project-closed"), offers);
      }
      return super.getImage(element);
    }
  }

  /** The parts of the case stand at the top level. Only the horizon and the folders open. */
  private final class Content implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      ProcurementCase root = ((CaseSession) input).root();
      List<Source> loose = new ArrayList<>(SourceKinds.sources(root));
      FOLDERS.forEach(pile -> loose.removeAll(filed(pile)));
      return Stream.of(
              List.of(root, root.getRisk(), root.getHorizon(), root.getConsumer()),
              root.getScenarioSets(),
              Stream.ofNullable(root.getShapes()).toList(),
              Stream.ofNullable(root.getDelivered()).toList(),
              FOLDERS.stream().filter(pile -> !filed(pile).isEmpty()).toList(),
              loose,
              root.getGroups(),
              List.of(root.getMarket()))
          .flatMap(List::stream)
          .toArray();
    }

    @Override
    public Object[] getChildren(Object parent) {
      return parent instanceof Horizon horizon
          ? Stream.concat(horizon.getBlocks().stream(), horizon.getPeriods().stream()).toArray()
          : parent instanceof Folding.Pile pile ? filed(pile).toArray() : new Object[0];
    }

    @Override
    public Object getParent(Object element) {
      if (element instanceof Offer offer && filed(Folding.Pile.of(offer)).contains(offer)) {
        return Folding.Pile.of(offer);
      }
      return element instanceof EObject child && child.eContainer() instanceof Horizon horizon
          ? horizon
          : null;
    }

    @Override
    public boolean hasChildren(Object element) {
      return element instanceof Horizon || element instanceof Folding.Pile;
    }
  }
}
