package org.procura.sirius;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.IEditorPart;
import org.procura.model.ProcurementCase;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.editor.CaseEditor;
import org.procura.ui.session.CaseSession;

/**
 * What becomes of a case's editors when its file is moved, deleted, reverted to or left for
 * another.
 */
record CaseMoves(CaseLink link, CaseSession session, SiriusSession sirius, CaseKeeper keeper) {
  List<EditorTab> tabs(Path file) {
    return link.editors().stream()
        .flatMap(
            editor ->
                CaseLink.representation(editor)
                    .flatMap(shown -> EditorTab.of(shown, file))
                    .stream())
        .toList();
  }

  /** Editors with unsaved work stay, and saving brings the file back. */
  void deleted() {
    if (layout().isEmpty() || Files.exists(session.file())) {
      return;
    } else if (keeper.hasEdits() || sirius.hasEditedLayout()) {
      session
          .solver()
          .warn(session.file().getFileName() + " has been deleted. Saving brings it back.");
    } else {
      link.editors().forEach(editor -> editor.getSite().getPage().closeEditor(editor, false));
    }
  }

  /** A session cannot follow its case, so a new one takes over its tabs and its unsaved work. */
  void moved(IFile target) {
    if (layout().isEmpty() || link.editors().isEmpty()) {
      return;
    }
    Path file = WorkspaceFiles.path(target);
    ProcurementCase snapshot = session.snapshot();
    ProcurementCase base = keeper.sync().base();
    boolean edited = keeper.hasEdits();
    Ui.waitFor(
        OpenHandler.TITLE,
        () -> {
          layout().get().handOver(new CaseCache(file).layout());
          return file;
        });
    turnTo(file);
    CaseLink.editorOf(file)
        .filter(any -> edited)
        .ifPresent(
            editor ->
                CaseKeeper.of(CaseLink.of(editor).orElseThrow().session().root().eResource())
                    .orElseThrow()
                    .sync()
                    .resume(base, snapshot));
  }

  /** Closes the editors without saving, and opens the same ones on another file. */
  private void turnTo(Path file) {
    List<EditorTab> tabs = tabs(file);
    link.editors().forEach(editor -> editor.getSite().getPage().closeEditor(editor, false));
    tabs.forEach(OpenHandler::reopen);
  }

  void saveAs() {
    Optional<IFile> target =
        session.drafts().commit() ? CaseEditor.askOtherName(session.file()) : Optional.empty();
    if (target.map(WorkspaceFiles::path).equals(Optional.of(session.file()))) {
      sirius.save();
    } else {
      target.filter(keeper::saveCopy).map(WorkspaceFiles::path).ifPresent(this::turnTo);
    }
  }

  void revert() {
    if (link.editors().stream().anyMatch(IEditorPart::isDirty) && CaseEditor.mayRevert()) {
      layout().ifPresent(LayoutStore::abandon);
      keeper.sync().revert();
      link.redrawSoon();
    }
  }

  private Optional<LayoutStore> layout() {
    return sirius.cache().map(CaseCache::layout);
  }
}
