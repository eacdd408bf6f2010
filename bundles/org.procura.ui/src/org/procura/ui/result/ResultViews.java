package org.procura.ui.result;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.procura.ui.Ui;
import org.procura.ui.session.ActiveSession;

/**
 * The views below the editor, and the toolbar's buttons for them. A button opens its view, and a
 * second press gives the room back to the editor. Each command has the identifier of its view.
 */
public final class ResultViews extends AbstractHandler {
  public static final String PLAN = Ui.PLUGIN_ID + ".plan";
  public static final String RISK = Ui.PLUGIN_ID + ".risk";
  public static final String COMPARE = Ui.PLUGIN_ID + ".compare";
  public static final String POSITION = Ui.PLUGIN_ID + ".position";
  public static final List<String> IDS =
      List.of(PLAN, RISK, COMPARE, POSITION, IPageLayout.ID_PROBLEM_VIEW);

  /** The one command whose view is the platform's. */
  private static final String PROBLEMS = Ui.PLUGIN_ID + ".problems";

  @Override
  public Object execute(ExecutionEvent event) {
    String command = event.getCommand().getId();
    String id = PROBLEMS.equals(command) ? IPageLayout.ID_PROBLEM_VIEW : command;
    IWorkbenchPage page = Ui.page();
    if (!isInSight(id)) {
      Ui.activateView(id);
      page.setPartState(page.findViewReference(id), IWorkbenchPage.STATE_RESTORED);
    } else if (ActiveSession.of(page).map(open -> open.drafts().commit()).orElse(true)) {
      // The one in sight goes last, so that no other is built only to be closed.
      IDS.stream()
          .sorted(Comparator.comparing(id::equals))
          .map(page::findViewReference)
          .filter(Objects::nonNull)
          .forEach(page::hideView);
    }
    return null;
  }

  /** Finding a view by its reference leaves a hidden one unbuilt. */
  private static boolean isInSight(String id) {
    IViewReference view = Ui.page().findViewReference(id);
    return view != null
        && view.getView(false) != null
        && Ui.page().isPartVisible(view.getView(false))
        && Ui.page().getPartState(view) != IWorkbenchPage.STATE_MINIMIZED;
  }
}
