package org.procura.rcp;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.procura.ui.Icons;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.editor.RecoveryCopy;
import org.procura.ui.solve.SolverConsole;
import org.procura.ui.window.OpenRequests;
import org.procura.ui.window.ProcuraPerspective;
import org.procura.ui.wizard.Samples;

/** Sets up the workbench, and shows the sample on the first start. */
final class ProductAdvisor extends WorkbenchAdvisor {
  /** Images that the IDE's views and dialogs use, but that only the IDE's application declares. */
  private static final Map<String, String> IDE_IMAGES =
      Map.ofEntries(
          Map.entry("IMG_OBJS_ERROR_PATH", "obj16/error_tsk"),
          Map.entry("IMG_OBJS_WARNING_PATH", "obj16/warn_tsk"),
          Map.entry("IMG_OBJS_INFO_PATH", "obj16/info_tsk"),
          Map.entry("IMG_OBJS_FIXABLE_ERROR", "obj16/quickfix_error_obj"),
          Map.entry("IMG_OBJS_FIXABLE_WARNING", "obj16/quickfix_warning_obj"),
          Map.entry("IMG_OBJS_FIXABLE_INFO", "obj16/quickfix_info_obj"),
          Map.entry("IMG_ELCL_QUICK_FIX_ENABLED", "elcl16/smartmode_co"),
          Map.entry("IMG_ETOOL_PROBLEM_CATEGORY", "etool16/problem_category"),
          Map.entry("IMG_ETOOL_PROBLEMS_VIEW", "eview16/problems_view"),
          Map.entry("IMG_ETOOL_PROBLEMS_VIEW_ERROR", "eview16/problems_view_error"),
          Map.entry("IMG_ETOOL_PROBLEMS_VIEW_WARNING", "eview16/problems_view_warning"),
          Map.entry("IMG_ETOOL_PROBLEMS_VIEW_INFO", "eview16/problems_view_info"),
          Map.entry("IMG_DLGBAN_QUICKFIX_DLG", "wizban/quick_fix"),
          Map.entry("IMG_DLGBAN_SAVEAS_DLG", "wizban/saveas_wiz"),
          Map.entry("IMG_WIZBAN_EXPORTZIP_WIZ", "wizban/workset_wiz"));

  private static final Point LARGEST_FIRST_WINDOW = new Point(1600, 1000);

  private final boolean showsSample;

  /** The sample gives way to files that the user has asked for. */
  ProductAdvisor(boolean showsSample) {
    this.showsSample = showsSample;
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
    IDE.registerAdapters();
    configurer.declareImage(IDE.SharedImages.IMG_OBJ_PROJECT, Icons.descriptor("project"), true);
    configurer.declareImage(
        IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED, Icons.descriptor("project-closed"), true);
    IDE_IMAGES.forEach(
        (key, path) ->
            configurer.declareImage(
                key,
                ResourceLocator.imageDescriptorFromBundle(IDE.class, "icons/full/" + path + ".svg")
                    .orElseThrow(),
                true));
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return ProcuraPerspective.ID;
  }

  @Override
  public String getMainPreferencePageId() {
    return Ui.PLUGIN_ID + ".preferences";
  }

  @Override
  public IAdaptable getDefaultPageInput() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    return new WorkbenchWindowAdvisor(window) {
      @Override
      public void preWindowOpen() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(
            new Point(
                Math.min(screen.width, LARGEST_FIRST_WINDOW.x),
                Math.min(screen.height, LARGEST_FIRST_WINDOW.y)));
        window.setTitle("Procura");
        window.setShowPerspectiveBar(false);
        window.setShowProgressIndicator(true);
      }

      @Override
      public void postWindowOpen() {
        window.getWindow().getActivePage().addPartListener(new ProblemColumns());
        hideTextTools(window.getWindow().getActivePage());
      }

      @Override
      public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
        return new MainMenus(bars);
      }
    };
  }

  @Override
  public void postStartup() {
    renewLayout();
    SolverConsole.prepare();
    OpenRequests.serve(Platform.getLocation().toPath());
    Ui.inBackground(
        "Looking for unsaved edits",
        RecoveryCopy::waiting,
        files -> files.stream().filter(Files::exists).forEach(WorkspaceFiles::open),
        failure -> Ui.error("Cannot Recover Edits", failure));
    if (ResourcesPlugin.getWorkspace().getRoot().getProjects().length == 0) {
      Ui.inBackground(
          "Copying the samples",
          () -> Samples.install(Samples.PROJECT, Samples.FIRST),
          sample -> {
            if (showsSample) {
              WorkspaceFiles.open(sample);
            }
          },
          failure -> Ui.error("Cannot Copy the Samples", failure));
    }
  }

  /** An earlier version's layout has views that are gone. Only such a one offers the Outline. */
  private static void renewLayout() {
    if (List.of(Ui.page().getShowViewShortcuts()).contains(IPageLayout.ID_OUTLINE)) {
      Ui.page().resetPerspective();
      hideTextTools(Ui.page());
    }
  }

  private static void hideTextTools(IWorkbenchPage page) {
    List.of("annotationNavigation", "navigation", "convertLineDelimitersTo")
        .forEach(set -> page.hideActionSet("org.eclipse.ui.edit.text.actionSet." + set));
  }

  @Override
  public void postShutdown() {
    try {
      ResourcesPlugin.getWorkspace().save(true, null);
    } catch (CoreException e) {
      Ui.log(e);
    }
  }
}
