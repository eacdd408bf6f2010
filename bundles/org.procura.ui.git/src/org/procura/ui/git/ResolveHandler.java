package org.procura.ui.git;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IURIEditorInput;
import org.procura.git.Resolution;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;

/** Resolves the conflicts beside the file in front, whose editor may have refused to load it. */
public final class ResolveHandler extends AbstractHandler {
  public static final String ID = "org.procura.ui.git.resolve";

  private static final String TITLE = "Resolve Git Conflicts";

  @Override
  public Object execute(ExecutionEvent event) {
    Optional<Path> file = file();
    if (file.isEmpty()) {
      MessageDialog.openInformation(
          Ui.shell(), TITLE, "First open the case that has the conflicts.");
      return null;
    }
    Optional<Resolution> resolution = Ui.waitFor(TITLE, () -> new Resolution(file.get()));
    if (resolution.isPresent()
        && new ConflictsDialog(TITLE, resolution.get()).open() == Window.OK) {
      Ui.waitFor(TITLE, resolution.get()::apply)
          .filter(errors -> !errors.isEmpty())
          .ifPresent(
              errors ->
                  Ui.error(
                      "Merged, but Invalid",
                      "Mend this in the editor, save, and run 'git add':\n"
                          + String.join("\n", errors)));
      WorkspaceFiles.refreshBeside(file.get());
    }
    return null;
  }

  private static Optional<Path> file() {
    return Optional.ofNullable(Ui.page().getActiveEditor())
        .map(IEditorPart::getEditorInput)
        .filter(IURIEditorInput.class::isInstance)
        .map(input -> Path.of(((IURIEditorInput) input).getURI()));
  }
}
