package org.procura.ui.studies.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.part.FileEditorInput;
import org.procura.model.io.StudyFiles;
import org.procura.model.study.Study;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.session.FileWatch;
import org.procura.ui.session.SessionView;

/** The editor of a .procura-study file. */
public final class StudyEditor extends EditorPart {
  public static final String ID = "org.procura.ui.studies.editor";

  private final IResourceChangeListener moves = this::followMove;
  private final Action undo = Ui.action("&Undo", null, () -> this.document.undo());
  private final Action redo = Ui.action("&Redo", null, () -> this.document.redo());
  private Composite body;
  private StudyDocument document;
  private StudyForm form;
  private FileWatch watch;

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (!(input instanceof IURIEditorInput located
        && located.getURI() != null
        && "file".equals(located.getURI().getScheme()))) {
      throw new PartInitException("A study can only be opened from a file on this computer.");
    }
    setSite(site);
    adopt(input);
  }

  public Control content() {
    return body;
  }

  @Override
  public void createPartControl(Composite parent) {
    body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
    undo.setEnabled(false);
    redo.setEnabled(false);
    watch = new FileWatch(() -> List.of(file()), this::load);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(moves, IResourceChangeEvent.POST_CHANGE);
    load();
  }

  @Override
  public boolean isDirty() {
    return document != null && document.isDirty();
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
    body.setFocus();
  }

  @Override
  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(moves);
    Optional.ofNullable(watch).ifPresent(FileWatch::close);
    super.dispose();
  }

  private Path file() {
    return Path.of(((IURIEditorInput) getEditorInput()).getURI());
  }

  private void adopt(IEditorInput input) {
    setInputWithNotify(input);
    setPartName(input.getName());
  }

  private void load() {
    Path file = file();
    Ui.inBackground(
        "Opening " + file.getFileName(),
        () -> StudyFiles.load(file),
        this::loaded,
        this::unreadable);
  }

  private void loaded(Study study) {
    if (body.isDisposed()) {
      return;
    }
    if (document == null) {
      Stream.of(body.getChildren()).forEach(Control::dispose);
      document = new StudyDocument(study, this::changed);
      form = new StudyForm(body, document, this::file, () -> save(file()));
      changed();
      body.layout(true, true);
    } else if (!EcoreUtil.equals(study, document.study()) && (!isDirty() || wantsReload())) {
      document.reload(study);
    } else {
      document.setSaved(study);
    }
  }

  private boolean wantsReload() {
    watch.pause();
    int answer =
        MessageDialog.open(
            MessageDialog.QUESTION,
            Ui.shell(),
            "File Changed",
            Ui.literal(
                getPartName() + " was changed by another program, and you have unsaved edits."),
            SWT.NONE,
            "&Keep My Edits",
            "&Reload");
    watch.accept();
    return answer == 1;
  }

  private void unreadable(String why) {
    if (body.isDisposed()) {
      return;
    }
    if (isDirty()) {
      document.setSaved(null);
    } else {
      document = null;
      undo.setEnabled(false);
      redo.setEnabled(false);
      Stream.of(body.getChildren()).forEach(Control::dispose);
      SessionView.hint(
          body,
          "This study cannot be opened.\n\n"
              + why
              + "\n\nIt opens here as soon as the file is mended.");
      body.layout(true);
    }
  }

  private void changed() {
    undo.setEnabled(document.canUndo());
    redo.setEnabled(document.canRedo());
    form.refresh();
    firePropertyChange(PROP_DIRTY);
  }

  private boolean save(Path file) {
    if (document == null) {
      return true;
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

  private void followMove(IResourceChangeEvent event) {
    IFile own = Adapters.adapt(getEditorInput(), IFile.class);
    IResourceDelta delta = own == null ? null : event.getDelta().findMember(own.getFullPath());
    if (delta != null && delta.getKind() == IResourceDelta.REMOVED) {
      Optional<IFile> target =
          Optional.ofNullable(delta.getMovedToPath()).map(own.getWorkspace().getRoot()::getFile);
      Ui.later(() -> moved(target));
    }
  }

  private void moved(Optional<IFile> target) {
    if (body.isDisposed()) {
      return;
    }
    if (target.isPresent()) {
      adopt(new FileEditorInput(target.get()));
      watch.accept();
    } else if (!isDirty()) {
      getSite().getPage().closeEditor(this, false);
    }
  }
}
