package org.procura.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.procura.model.CellValue;
import org.procura.model.Horizon;
import org.procura.model.ProcurementCase;
import org.procura.model.kind.SourceKinds;
import org.procura.ui.action.ElementActions;
import org.procura.ui.action.ElementLabels;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.SessionChange;
import org.procura.ui.session.UndoActions;

/** The case as a tree in the Outline view. */
final class CaseOutline extends ContentOutlinePage {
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
    viewer.setContentProvider(new Content());
    viewer.setLabelProvider(new ElementLabels(session));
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
    return Optional.ofNullable(
        (EObject) getTreeViewer().getStructuredSelection().getFirstElement());
  }

  /** The parts of the case stand at the top level, and only the horizon opens. */
  private static final class Content implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      ProcurementCase root = ((CaseSession) input).root();
      return Stream.of(
              List.of(root, root.getRisk(), root.getHorizon(), root.getConsumer()),
              root.getScenarioSets(),
              Stream.ofNullable(root.getShapes()).toList(),
              SourceKinds.sources(root),
              root.getGroups(),
              List.of(root.getMarket()))
          .flatMap(List::stream)
          .toArray();
    }

    @Override
    public Object[] getChildren(Object parent) {
      return parent instanceof Horizon horizon
          ? Stream.concat(horizon.getBlocks().stream(), horizon.getPeriods().stream()).toArray()
          : new Object[0];
    }

    @Override
    public Object getParent(Object element) {
      return element instanceof EObject child && child.eContainer() instanceof Horizon horizon
          ? horizon
          : null;
    }

    @Override
    public boolean hasChildren(Object element) {
      return element instanceof Horizon;
    }
  }
}
