package org.procura.ui.window;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IPlaceholderFolderLayout;
import org.eclipse.ui.console.IConsoleConstants;
import org.procura.ui.Ui;
import org.procura.ui.form.PropertiesView;
import org.procura.ui.result.ResultViews;

/**
 * The editor, with files and properties in one column beside it. Results open below the editor, and
 * only when they are asked for.
 */
public final class ProcuraPerspective implements IPerspectiveFactory {
  public static final String ID = Ui.PLUGIN_ID + ".perspective";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    IFolderLayout files = layout.createFolder("files", IPageLayout.RIGHT, 0.762f, editors);
    files.addView(IPageLayout.ID_PROJECT_EXPLORER);
    files.addPlaceholder(IPageLayout.ID_OUTLINE);
    IFolderLayout side = layout.createFolder("properties", IPageLayout.BOTTOM, 0.27f, "files");
    side.addView(WelcomeView.ID);
    side.addView(PropertiesView.ID);

    IPlaceholderFolderLayout results =
        layout.createPlaceholderFolder("results", IPageLayout.BOTTOM, 0.48f, editors);
    List<String> below = new ArrayList<>(ResultViews.IDS);
    below.add(IConsoleConstants.ID_CONSOLE_VIEW);
    below.forEach(results::addPlaceholder);
    // Eclipse would ignore a wildcard, and open these wide views in the narrow column.
    List.of(".tables", ".studies.runs", ".git.history")
        .forEach(view -> results.addPlaceholder(Ui.PLUGIN_ID + view));
    results.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);

    below.forEach(layout::addShowViewShortcut);
    layout.addShowViewShortcut(PropertiesView.ID);
    layout.addShowViewShortcut(IPageLayout.ID_PROJECT_EXPLORER);
    List.of(".newCase", ".newProject", ".samples")
        .forEach(wizard -> layout.addNewWizardShortcut(Ui.PLUGIN_ID + wizard));
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
  }
}
