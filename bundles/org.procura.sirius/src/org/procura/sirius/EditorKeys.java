package org.procura.sirius;

import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.contexts.IContextService;
import org.procura.ui.action.SolveHandler;

/** The keys of a Sirius editor that shows a case. */
final class EditorKeys {
  private static final String SOLVING = "org.procura.sirius.solving";

  private EditorKeys() {}

  static void bind(IEditorSite site) {
    site.getService(IContextService.class).activateContext(SOLVING);
    SolveHandler.bindKeys(site.getWorkbenchWindow());
    IActionBars bars = site.getActionBars();
    // GMF's own Save turns the workbench's button off for good when the diagram loses the focus.
    bars.setGlobalActionHandler(ActionFactory.SAVE.getId(), null);
    bars.updateActionBars();
  }
}
