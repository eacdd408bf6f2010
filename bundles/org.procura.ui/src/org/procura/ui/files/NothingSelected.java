package org.procura.ui.files;

import org.eclipse.jface.viewers.StructuredViewer;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.navigator.CommonActionProvider;
import org.procura.ui.Ui;

/**
 * An explorer that opens with nothing selected hands its actions the whole workspace, on which
 * Rename fails. This tells them that the selection is empty, which turns off all that need one.
 */
public final class NothingSelected extends CommonActionProvider {
  @Override
  public void fillActionBars(IActionBars bars) {
    StructuredViewer tree = getActionSite().getStructuredViewer();
    if (!getContext().getSelection().isEmpty() && tree.getSelection().isEmpty()) {
      Ui.later(
          () -> {
            if (!tree.getControl().isDisposed()) {
              tree.setSelection(tree.getSelection());
            }
          });
    }
  }
}
