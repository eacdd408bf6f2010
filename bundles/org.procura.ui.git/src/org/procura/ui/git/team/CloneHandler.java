package org.procura.ui.git.team;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.procura.git.repository.RemoteRepository;
import org.procura.model.io.CaseFiles;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.git.GitProject;

/** Git > Clone: a team's repository becomes a project, which is set up for Procura. */
public final class CloneHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    CloneDialog dialog = new CloneDialog(CloneHandler::cloneInto);
    if (dialog.open() == Window.OK) {
      Path folder = dialog.folder();
      new Teamwork(new Questions(CloneDialog.TITLE), new GitProject(folder)).setUp();
      show(folder);
    }
    return null;
  }

  private static boolean cloneInto(String address, Path folder) {
    return new GitProject(folder)
        .run(CloneDialog.TITLE, () -> RemoteRepository.cloneInto(address, folder))
        .flatMap(clone -> Ui.waitFor(CloneDialog.TITLE, () -> createProject(folder)))
        .isPresent();
  }

  private static IProject createProject(Path folder) throws CoreException {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    IProject project = CloneDialog.projectFor(folder);
    IProjectDescription description = workspace.newProjectDescription(project.getName());
    description.setLocationURI(CloneDialog.location(folder));
    project.create(description, null);
    return WorkspaceFiles.project(project.getName());
  }

  /** Opens the case if there is just one. */
  private static void show(Path folder) {
    IProject project = CloneDialog.projectFor(folder);
    List<File> cases =
        Stream.ofNullable(folder.toFile().listFiles())
            .flatMap(Stream::of)
            .filter(file -> file.getName().endsWith("." + CaseFiles.EXTENSION))
            .toList();
    if (cases.size() == 1) {
      WorkspaceFiles.open(project.getFile(cases.get(0).getName()));
    } else {
      BasicNewResourceWizard.selectAndReveal(project, Ui.page().getWorkbenchWindow());
    }
  }
}
