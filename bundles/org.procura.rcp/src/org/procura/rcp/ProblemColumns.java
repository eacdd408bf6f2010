package org.procura.rcp;

import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.procura.ui.Ui;

/**
 * Widens the Problems view's first column, which would cut most messages off. It does so once, as
 * the view keeps whatever width the user gives it.
 */
final class ProblemColumns implements IPartListener2 {
  private static final String WIDENED = "problemsWidened";
  private static final int MESSAGE_WIDTH = 800;

  @Override
  public void partVisible(IWorkbenchPartReference part) {
    IEclipsePreferences state = InstanceScope.INSTANCE.getNode("org.procura.rcp");
    if (IPageLayout.ID_PROBLEM_VIEW.equals(part.getId())
        && !state.getBoolean(WIDENED, false)
        && part.getPart(false) instanceof IViewPart view
        && view.getSite().getSelectionProvider() instanceof TreeViewer viewer) {
      state.putBoolean(WIDENED, true);
      // The view's own layout sets the widths as it first appears.
      Ui.later(
          () -> {
            if (!viewer.getTree().isDisposed()) {
              viewer.getTree().getColumn(0).setWidth(MESSAGE_WIDTH);
            }
          });
    }
  }
}
