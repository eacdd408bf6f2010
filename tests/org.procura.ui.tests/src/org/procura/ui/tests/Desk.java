package org.procura.ui.tests;

import java.io.IOException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.procura.model.ProcurementCase;
import org.procura.ui.Ui;
import org.procura.ui.session.CaseSession;

/** The case editor or Sirius, for tests that must hold in both. */
public interface Desk {
  /** Saves a case in the test's project, and opens it. */
  CaseSession open(ProcurementCase root) throws IOException, CoreException;

  CaseSession open(IFile file) throws CoreException;

  /** The session in front, once it has caught up with its case. */
  CaseSession session();

  /** Waits until the editors show what the session knows. */
  void settle();

  /** Saves as the menu does, and waits for the end. */
  void save();

  /** Closes the editor in front, and answers that it is to save first. */
  void saveAndClose();

  default boolean isDirty() {
    return Ui.page().getActiveEditor().isDirty();
  }

  /** Closes the editor in front, and presses a button of the dialog that asks about its edits. */
  static void close(String dialog, String button) {
    Widgets.withDialog(
        () -> Ui.page().closeEditor(Ui.page().getActiveEditor(), true),
        dialog,
        shell -> Widgets.press(shell, button));
  }

  default void undo() {
    press(IWorkbenchCommandConstants.EDIT_UNDO);
  }

  default void redo() {
    press(IWorkbenchCommandConstants.EDIT_REDO);
  }

  /** Presses a command's key in the editor, which does nothing while the command is disabled. */
  default void press(String command) {
    Ui.page().activate(Ui.page().getActiveEditor());
    Widgets.drain();
    Widgets.runIfEnabled(command);
    settle();
  }
}
