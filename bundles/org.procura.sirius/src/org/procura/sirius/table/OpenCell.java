package org.procura.sirius.table;

import java.util.Optional;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationEvent;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationListener;
import org.eclipse.jface.viewers.ColumnViewerEditorDeactivationEvent;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.procura.sirius.bridge.Typing;
import org.procura.ui.session.Draft;
import org.procura.ui.session.Drafts;

/** Text in the open cell of a table or a tree, so that Save and Solve take it without an Enter. */
final class OpenCell extends ColumnViewerEditorActivationListener implements Draft {
  private final TreeViewer viewer;
  private final Drafts drafts;

  private OpenCell(TreeViewer viewer, Drafts drafts) {
    this.viewer = viewer;
    this.drafts = drafts;
  }

  static void install(TreeViewer viewer, Drafts drafts) {
    OpenCell cell = new OpenCell(viewer, drafts);
    drafts.add(viewer.getTree(), cell);
    viewer.getColumnViewerEditor().addEditorActivationListener(cell);
  }

  /** Has a character open the cell in focus with that character, as in a spreadsheet. */
  static void startByTyping(TreeViewer viewer) {
    viewer
        .getTree()
        .addListener(
            SWT.KeyDown,
            event -> {
              ViewerCell focus = viewer.getColumnViewerEditor().getFocusCell();
              if (Typing.isPrintable(event) && focus != null && !viewer.isCellEditorActive()) {
                event.doit = false;
                viewer.editElement(focus.getElement(), focus.getColumnIndex());
                Typing.start(viewer.getTree(), event.character);
              }
            });
  }

  @Override
  public boolean isOpen() {
    return !viewer.getTree().isDisposed() && viewer.isCellEditorActive();
  }

  /** The table's own tool refuses text that is no number, and says so. */
  @Override
  public Optional<String> commit() {
    viewer.applyEditorValue();
    return Optional.empty();
  }

  @Override
  public void resume() {
    viewer.getTree().setFocus();
  }

  @Override
  public void discard() {
    viewer.cancelEditing();
  }

  @Override
  public void afterEditorActivated(ColumnViewerEditorActivationEvent event) {
    drafts.changed();
  }

  @Override
  public void afterEditorDeactivated(ColumnViewerEditorDeactivationEvent event) {
    drafts.changed();
  }

  @Override
  public void beforeEditorActivated(ColumnViewerEditorActivationEvent event) {}

  @Override
  public void beforeEditorDeactivated(ColumnViewerEditorDeactivationEvent event) {}
}
