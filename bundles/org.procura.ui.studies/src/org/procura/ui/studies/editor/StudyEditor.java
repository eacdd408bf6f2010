package org.procura.ui.studies.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.Action;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.procura.base.InputException;
import org.procura.base.files.FileStamp;
import org.procura.model.io.StudyFiles;
import org.procura.model.study.Study;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.editor.LocalFileEditor;
import org.procura.ui.editor.UnsavedMerge;
import org.procura.ui.session.Drafts;
import org.procura.ui.session.FileWatch;

/** The editor of a .procura-study file. */
public final class StudyEditor extends LocalFileEditor {
  public static final String ID = "org.procura.ui.studies.editor";

  private final Action undo = Ui.action("&Undo", null, this::undo);
  private final Action redo = Ui.action("&Redo", null, () -> this.document.redo());

  private final Drafts drafts = new Drafts(this::stateChanged);
  private StudyDocument document;
  private StudyForm form;
  private FileWatch watch;
  private boolean merging;

  @Override
  protected void start() {
    undo.setEnabled(false);
    redo.setEnabled(false);
    watch = new FileWatch(() -> List.of(file()), this::load);
    load();
  }

  @Override
  public boolean isDirty() {
    return document != null && (document.isDirty() || drafts.anyOpen());
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    if (!save(file()) && monitor != null) {
      monitor.setCanceled(true);
    }
  }

  /** Paths of cases start at the study's folder, so a copy elsewhere would lose them. */
  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSaveAs() {
    throw new UnsupportedOperationException("Save As is not offered");
  }

  @Override
  public void setFocus() {
    IActionBars bars = getEditorSite().getActionBars();
    bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
    bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
    bars.updateActionBars();
    if (!content().isDisposed()) {
      if (document != null) {
        form.refreshCaution();
      }
      content().setFocus();
    }
  }

  @Override
  public void dispose() {

    Optional.ofNullable(watch).ifPresent(FileWatch::close);
    super.dispose();
  }

  private void load() {
    Path file = file();
    String stamp = FileStamp.of(file);
    Ui.inBackground(
        "Opening " + file.getFileName(),
        () -> StudyFiles.load(file),
        study -> {
          // A save may have overtaken the reading.
          if (document == null || stamp.equals(FileStamp.of(file))) {
            loaded(study);
          }
        },
        this::unreadable);
  }

  private void loaded(Study study) {
    if (content().isDisposed()) {
      return;
    }
    if (document == null) {
      emptied();
      document = new StudyDocument(study, this::changed);
      form = new StudyForm(content(), document, drafts, this::file, () -> save(file()));
      changed();
      content().layout(true, true);
    } else {
      take(study);
    }
  }

  /** Merges a version from disk with the edits. Says whether no conflict was left for later. */
  private boolean take(Study theirs) {
    if (merging) {
      return false;
    }
    drafts.commitQuietly();
    Study base = document.saved();
    Study ours = document.study();
    if (EcoreUtil.equals(base, theirs)) {
      document.setSaved(theirs);
      return true;
    }
    Optional<Study> merged = Optional.of(theirs);
    if (!EcoreUtil.equals(base, ours)) {
      merging = true;
      watch.pause();
      try {
        merged = UnsavedMerge.settle(file(), choices -> StudyMerge.of(base, ours, theirs, choices));
      } finally {
        merging = false;
        watch.resume();
      }
    }
    merged.ifPresent(edited -> document.reload(theirs, edited));
    return merged.isPresent();
  }

  /** Takes up what has changed on disk, and says whether the file may now be replaced. */
  private boolean catchUp(Path file) {
    while (Files.exists(file)) {
      String stamp = FileStamp.of(file);
      try {
        if (!take(StudyFiles.load(file))) {
          return false;
        }
      } catch (IOException e) {
        return mayReplace(file, InputException.explain(e));
      }
      if (stamp.equals(FileStamp.of(file))) {
        break;
      }
    }
    return true;
  }

  private void unreadable(String why) {
    if (content().isDisposed()) {
      return;
    }
    if (isDirty()) {
      document.setUnreadable();
    } else {
      document = null;
      undo.setEnabled(false);
      redo.setEnabled(false);

      sayUnreadable(why);
    }
  }

  private void undo() {
    if (!drafts.discard()) {
      document.undo();
    }
  }

  private void changed() {
    form.refresh();
    stateChanged();
  }

  private void stateChanged() {
    if (document != null && !content().isDisposed()) {
      undo.setEnabled(document.canUndo() || drafts.anyOpen());
      redo.setEnabled(document.canRedo());
      firePropertyChange(PROP_DIRTY);
    }
  }

  private boolean save(Path file) {
    if (document == null) {
      return true;
    }
    if (!drafts.commit() || !catchUp(file)) {
      return false;
    }
    Study copy = EcoreUtil.copy(document.study());
    watch.pause();
    Optional<Study> written =
        Ui.waitFor(
            "Cannot Save",
            () -> {
              StudyFiles.save(copy, file);
              WorkspaceFiles.refreshBeside(file);
              return copy;
            });
    watch.accept();
    written.ifPresent(document::setSaved);
    return written.isPresent();
  }

  @Override
  protected void moved() {
    watch.accept();
    load();
  }
}
