package org.procura.ui.studies.runs;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.procura.base.Refusal;
import org.procura.ui.studies.launch.StudyLaunch;

/** Starts the study of a launch configuration. Eclipse has offered to save all editors by then. */
public final class StudyDelegate extends LaunchConfigurationDelegate {
  @Override
  public void launch(
      ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
      throws CoreException {
    try {
      StudyLaunch settings = StudyLaunch.of(configuration);
      RunsView.show(StudyJob.start(settings.file(), settings.venue(), settings.again()));
    } catch (Refusal e) {
      throw new CoreException(Status.error(e.getMessage()));
    } finally {
      // The Study Runs view follows and cancels the job, so the launch has nothing left to track.
      DebugPlugin.getDefault().getLaunchManager().removeLaunch(launch);
    }
  }

  @Override
  public boolean buildForLaunch(
      ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
    return false;
  }
}
