package org.procura.ui.studies.launch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.procura.base.Refusal;
import org.procura.study.LocalVenue;
import org.procura.study.SlurmVenue;
import org.procura.study.Venue;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.studies.StudyUi;

/**
 * What a launch configuration says.
 *
 * @param study a path in the workspace, or the full path of a file outside it
 * @param jobs runs at once, or 0 for the default
 * @param sbatch options for sbatch, as they would be typed in a terminal
 */
public record StudyLaunch(String study, boolean slurm, int jobs, String sbatch, boolean again) {
  public static final String TYPE = "org.procura.ui.studies.launch";

  static StudyLaunch of(String study) {
    return new StudyLaunch(study, false, 0, "", false);
  }

  public static StudyLaunch of(ILaunchConfiguration saved) throws CoreException {
    return new StudyLaunch(
        saved.getAttribute("study", ""),
        saved.getAttribute("slurm", false),
        saved.getAttribute("jobs", 0),
        saved.getAttribute("sbatch", ""),
        saved.getAttribute("again", false));
  }

  /** How a configuration refers to a study. */
  static String nameOf(Path study) {
    return WorkspaceFiles.find(study).map(StudyUi::name).orElse(study.toString());
  }

  public void applyTo(ILaunchConfigurationWorkingCopy copy) {
    copy.setAttribute("study", study);
    copy.setAttribute("slurm", slurm);
    copy.setAttribute("jobs", jobs);
    copy.setAttribute("sbatch", sbatch);
    copy.setAttribute("again", again);
    copy.setMappedResources(inWorkspace().map(file -> new IResource[] {file}).orElse(null));
  }

  /** Throws a {@link Refusal} if there is no such study. */
  public Path file() {
    Path file = inWorkspace().map(WorkspaceFiles::path).orElseGet(() -> Path.of(study));
    if (!file.isAbsolute() || !Files.isRegularFile(file)) {
      throw new Refusal(study.isBlank() ? "Choose a study." : "There is no study " + study + ".");
    }
    return file;
  }

  /** Throws a {@link Refusal} that says what is wrong with the settings. */
  public Venue venue() {
    return slurm
        ? new SlurmVenue(jobs, List.of(DebugPlugin.parseArguments(sbatch)))
        : new LocalVenue(jobs == 0 ? LocalVenue.defaultJobs() : jobs);
  }

  private Optional<IFile> inWorkspace() {
    return ResourcesPlugin.getWorkspace().getRoot().findMember(study) instanceof IFile file
        ? Optional.of(file)
        : Optional.empty();
  }
}
