package org.procura.ui.studies.runs;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PartInitException;
import org.procura.model.io.ResultFiles;
import org.procura.model.result.Result;
import org.procura.report.runs.RunFamily;
import org.procura.study.RunState;
import org.procura.ui.Refresher;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.editor.CaseEditor;
import org.procura.ui.session.CaseSession;

/** Puts a run on its case's diagram, opening the case if need be. The latest request wins. */
final class RunAnnotator {
  private static final int RETRY_MILLIS = 50;
  private final Consumer<String> failed;
  private final Refresher<Result> reader;
  private RunState wanted;

  RunAnnotator(Consumer<String> failed) {
    this.failed = failed;
    reader = new Refresher<>("Reading a run", this::read, result -> open(wanted, result), failed);
  }

  void annotate(RunState state) {
    wanted = state;
    reader.refresh();
  }

  private Ui.Work<Result> read() {
    Path file = wanted.run().resultFile();
    return () -> ResultFiles.load(file);
  }

  private void open(RunState state, Result result) {
    Path file = state.run().caseFile();
    try {
      // A diagram of this case that is open already, such as one of Sirius, is the one to show it.
      Optional<IEditorPart> open =
          Stream.concat(
                  Stream.of(Ui.page().getActiveEditor()),
                  Stream.of(Ui.page().getEditorReferences()).map(each -> each.getEditor(false)))
              .filter(
                  each ->
                      Optional.ofNullable(Adapters.adapt(each, CaseSession.class))
                          .filter(session -> session.file().equals(file))
                          .isPresent())
              .findFirst();
      IEditorPart editor =
          open.isPresent()
              ? open.get()
              : Ui.page().openEditor(WorkspaceFiles.input(file), CaseEditor.ID, false);
      Ui.page().bringToTop(editor);
      showWhenLoaded(editor, state, result);
    } catch (PartInitException e) {
      failed.accept(e.getMessage());
    }
  }

  /** A case that has just opened first reads its own result, which would replace this one. */
  private void showWhenLoaded(IEditorPart editor, RunState state, Result result) {
    if (state != wanted || Ui.page().getActiveEditor() != editor) {
      return;
    }
    CaseSession session = Adapters.adapt(editor, CaseSession.class);
    if (session != null && session.isSettled()) {
      session.results().showOther(result, "Study run: " + RunFamily.settings(state));
    } else {
      Display.getCurrent().timerExec(RETRY_MILLIS, () -> showWhenLoaded(editor, state, result));
    }
  }
}
