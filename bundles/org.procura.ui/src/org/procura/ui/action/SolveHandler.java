package org.procura.ui.action;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.services.IEvaluationService;
import org.procura.ui.Ui;
import org.procura.ui.session.ActiveSession;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.SessionChange;
import org.procura.ui.session.SessionSolver;

/** The Solve and Cancel commands, for the case in front. */
public final class SolveHandler extends AbstractHandler implements IExecutableExtension {
  public static final String SOLVE = Ui.PLUGIN_ID + ".solve";
  public static final String CANCEL = Ui.PLUGIN_ID + ".cancel";

  private boolean cancels;

  /**
   * Binds the keys for as long as a case is in front of a window. Once for each window is enough.
   */
  public static void bindKeys(IWorkbenchWindow window) {
    Shell shell = window.getShell();
    if (shell.getData(SOLVE) == null) {
      IContextService contexts = window.getService(IContextService.class);
      List<Runnable> undoers = new ArrayList<>();
      shell.setData(SOLVE, undoers);
      ActiveSession.follow(
          window.getActivePage(),
          shell,
          session -> {
            undoers.forEach(Runnable::run);
            undoers.clear();
            if (session != null) {
              IContextActivation keys = contexts.activateContext(Ui.PLUGIN_ID + ".case");
              undoers.add(() -> contexts.deactivateContext(keys));
              undoers.add(session.listen(SolveHandler::follow));
            }
            refresh();
          });
    }
  }

  private static void follow(SessionChange change) {
    if (change == SessionChange.SOLVE) {
      refresh();
    }
  }

  /** Has toolbars and menus ask again whether the commands are enabled. */
  private static void refresh() {
    PlatformUI.getWorkbench()
        .getService(IEvaluationService.class)
        .requestEvaluation(ISources.ACTIVE_EDITOR_NAME);
  }

  @Override
  public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
    cancels = CANCEL.equals(element.getAttribute("commandId"));
  }

  @Override
  public void setEnabled(Object context) {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    Optional<CaseSession> front =
        Optional.ofNullable(window).map(IWorkbenchWindow::getActivePage).flatMap(ActiveSession::of);
    setBaseEnabled(front.filter(session -> session.solver().isRunning() == cancels).isPresent());
  }

  @Override
  public Object execute(ExecutionEvent event) {
    ActiveSession.of(Ui.page())
        .map(CaseSession::solver)
        .ifPresent(cancels ? SessionSolver::cancel : SessionSolver::start);
    return null;
  }
}
