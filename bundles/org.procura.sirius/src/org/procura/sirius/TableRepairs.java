package org.procura.sirius;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorPart;

/** Makes up for two faults in how Sirius shows a table. Other editors are left alone. */
final class TableRepairs {
  private TableRepairs() {}

  /** When blocks come or go, Sirius moves the headings but leaves the old numbers under them. */
  static void repaint(IEditorPart editor) {
    viewer(editor).filter(viewer -> !viewer.isCellEditorActive()).ifPresent(TreeViewer::refresh);
  }

  /** A table that is wider than its editor opens with the names of its lines scrolled away. */
  static void showLineNames(IEditorPart editor) {
    viewer(editor)
        .map(TreeViewer::getTree)
        .map(Tree::getHorizontalBar)
        .ifPresent(bar -> bar.setSelection(0));
  }

  private static Optional<TreeViewer> viewer(IEditorPart editor) {
    return Sirius.call(editor, "getRepresentation") instanceof EObject shown
            && shown.eClass().getName().equals("DTable")
            && Sirius.call(editor, "getViewer") instanceof TreeViewer viewer
        ? Optional.of(viewer)
        : Optional.empty();
  }
}
