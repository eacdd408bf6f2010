package org.procura.ui.studies.launch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.StudyFiles;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.studies.StudyUi;

/** Run As > Procurement Study. It reuses the study's configuration, or makes the first. */
public final class StudyShortcut implements ILaunchShortcut {
  @Override
  public void launch(ISelection selection, String mode) {
    StudyUi.fileAtHand(selection, StudyFiles.EXTENSION)
        .map(WorkspaceFiles::path)
        .ifPresent(StudyShortcut::run);
  }

  @Override
  public void launch(IEditorPart editor, String mode) {
    launch(StructuredSelection.EMPTY, mode);
  }

  public static void run(Path study) {
    configuration(study).ifPresent(found -> DebugUITools.launch(found, ILaunchManager.RUN_MODE));
  }

  /** Opens the Run Configurations dialog on a study. */
  public static void configure(Path study) {
    configuration(study)
        .ifPresent(
            found ->
                DebugUITools.openLaunchConfigurationDialogOnGroup(
                    Ui.shell(),
                    new StructuredSelection(found),
                    IDebugUIConstants.ID_RUN_LAUNCH_GROUP));
  }

  private static Optional<ILaunchConfiguration> configuration(Path study) {
    ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
    ILaunchConfigurationType type = manager.getLaunchConfigurationType(StudyLaunch.TYPE);
    String name = StudyLaunch.nameOf(study);
    try {
      List<ILaunchConfiguration> found = new ArrayList<>();
      for (ILaunchConfiguration each : manager.getLaunchConfigurations(type)) {
        // One that came with a project could carry anyone's options for sbatch, so it never runs
        // unseen.
        if (each.isLocal() && StudyLaunch.of(each).study().equals(name)) {
          found.add(each);
        }
      }
      if (!found.isEmpty()) {
        return found.size() == 1 ? Optional.of(found.get(0)) : ask(found);
      }
      ILaunchConfigurationWorkingCopy made =
          type.newInstance(null, manager.generateLaunchConfigurationName(CaseFiles.stem(study)));
      StudyLaunch.of(name).applyTo(made);
      return Optional.of(made.doSave());
    } catch (CoreException e) {
      Ui.error("Cannot Run the Study", e.getMessage());
      return Optional.empty();
    }
  }

  private static Optional<ILaunchConfiguration> ask(List<ILaunchConfiguration> found) {
    ElementListSelectionDialog dialog =
        new ElementListSelectionDialog(
            Ui.shell(),
            LabelProvider.createTextProvider(each -> ((ILaunchConfiguration) each).getName()));
    dialog.setTitle("Run a Study");
    dialog.setMessage("This study has several configurations:");
    dialog.setElements(found.toArray());
    dialog.open();
    return Optional.ofNullable((ILaunchConfiguration) dialog.getFirstResult());
  }
}
