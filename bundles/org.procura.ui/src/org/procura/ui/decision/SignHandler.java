package org.procura.ui.decision;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.procura.ui.Ui;
import org.procura.ui.action.SignDialog;
import org.procura.ui.session.ActiveSession;

/** Sign Offers in the Case menu. */
public final class SignHandler extends AbstractHandler {
  @Override
  public void setEnabled(Object context) {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    setBaseEnabled(window != null && ActiveSession.of(window.getActivePage()).isPresent());
  }

  @Override
  public Object execute(ExecutionEvent event) {
    ActiveSession.of(Ui.page()).ifPresent(SignDialog::open);
    return null;
  }
}
