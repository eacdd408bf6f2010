package org.procura.ui.git;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.procura.git.repository.ConflictResolution;
import org.procura.git.repository.Repository;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.editor.ConflictsDialog;

/** Resolves a repository's conflicts folder by folder, starting beside the file in front. */
public final class ResolveHandler extends AbstractHandler {
  public static final String ID = "org.procura.ui.git.resolve";

  private static final String TITLE = "Resolve Git Conflicts";

  @Override
  public Object execute(ExecutionEvent event) {
    GitProject.fileInFront()
        .filter(file -> Repository.around(file).isPresent())
        .map(Path::getParent)
        .or(() -> GitProject.inFront().map(GitProject::folder))
        .ifPresentOrElse(
            folder ->
                Ui.waitFor(TITLE, () -> ConflictResolution.foldersAround(folder))
                    .ifPresent(
                        folders -> {
                          if (folders.isEmpty()) {
                            tell("Git has no unmerged case here that both sides changed.");
                          }
                          resolve(folders);
                        }),
            () -> tell("First select the project that has the conflicts."));
    return null;
  }

  /** Asks about each folder's conflicts in turn, and says whether all of them were settled. */
  public static boolean resolve(List<Path> folders) {
    for (Path folder : folders) {
      Optional<ConflictResolution> resolution =
          Ui.waitFor(TITLE, () -> new ConflictResolution(folder));
      if (resolution.isEmpty()
          || new ConflictsDialog(TITLE, "Ours", "Theirs", new GitConflicts(resolution.get())).open()
              != Window.OK) {
        return false;
      }
      Optional<List<String>> errors = Ui.waitFor(TITLE, resolution.get()::apply);
      WorkspaceFiles.refreshBeside(folder.resolve("any"));
      if (errors.isEmpty()) {
        return false;
      } else if (!errors.get().isEmpty()) {
        Ui.error(
            "Merged, but Invalid",
            "Mend this in the editor, save, and commit:\n" + String.join("\n", errors.get()));
        return false;
      }
    }
    return true;
  }

  private static void tell(String message) {
    MessageDialog.openInformation(Ui.shell(), TITLE, message);
  }
}
