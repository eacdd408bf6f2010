package org.procura.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.dialogs.SaveAsDialog;
import org.eclipse.ui.ide.IGotoMarker;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.action.SolveHandler;
import org.procura.ui.diagram.DiagramPage;
import org.procura.ui.page.PageFolder;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.FileWatch;
import org.procura.ui.session.ProblemMarkers;
import org.procura.ui.session.UndoActions;

/** The editor of a .procura file: its diagram, offers, data and setup. */
public final class CaseEditor extends LocalFileEditor implements IGotoMarker {
  public static final String ID = Ui.PLUGIN_ID + ".caseEditor";

  private UndoActions undo;
  private CaseDocument document;
  private PageFolder pages;

  private FileWatch retry;
  private IMarker pendingMarker;

  @Override
  protected void start() {
    undo = new UndoActions(getEditorSite().getActionBars());
    undo.follow(null, content());
    load();
  }

  /** The pages, once the case is loaded. */
  public Optional<PageFolder> pages() {
    return Optional.ofNullable(pages);
  }

  private void load() {
    Path file = file();
    Ui.inBackground(
        "Opening " + file.getFileName(),
        () -> CaseFiles.load(file),
        this::show,
        failure -> {
          if (!content().isDisposed() && document == null) {
            sayUnreadable(failure);
            if (retry == null) {
              // The folder changes when a scenario file comes back or is replaced.
              retry = new FileWatch(() -> List.of(file(), file().getParent()), this::load);
            }
          }
        });
  }

  private void show(ProcurementCase root) {
    if (content().isDisposed() || document != null) {
      return;
    }
    Optional.ofNullable(retry).ifPresent(FileWatch::close);
    emptied();
    document = new CaseDocument(root, () -> firePropertyChange(PROP_DIRTY));
    CaseSession session = document.session();
    undo.follow(session, content());
    pages = new PageFolder(content(), session, Optional.of(new DiagramPage()));
    content().layout(true, true);

    firePropertyChange(PROP_INPUT);
    SolveHandler.bindKeys(getSite().getWorkbenchWindow());
    if (getSite().getPage().getActivePart() == this) {
      setFocus();
    }
    Optional.ofNullable(pendingMarker).ifPresent(this::gotoMarker);
  }

  @Override
  public boolean isDirty() {
    return document != null && document.isDirty();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    if (document != null && !document.save(file()) && monitor != null) {
      monitor.setCanceled(true);
    }
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  public void doSaveAs() {
    if (document != null) {
      askOtherName(file()).ifPresent(this::saveAs);
    }
  }

  /** Asks where in the workspace a case is to be saved instead. */
  public static Optional<IFile> askOtherName(Path file) {
    SaveAsDialog dialog = new SaveAsDialog(Ui.shell());
    WorkspaceFiles.find(file)
        .ifPresentOrElse(
            dialog::setOriginalFile, () -> dialog.setOriginalName(file.getFileName().toString()));
    if (dialog.open() != Window.OK) {
      return Optional.empty();
    }
    IPath chosen = dialog.getResult();
    return Optional.of(
        ResourcesPlugin.getWorkspace()
            .getRoot()
            .getFile(
                CaseFiles.EXTENSION.equals(chosen.getFileExtension())
                    ? chosen
                    : chosen.addFileExtension(CaseFiles.EXTENSION)));
  }

  /** Asks whether a revert may drop the unsaved edits. */
  public static boolean mayRevert() {
    return MessageDialog.openConfirm(Ui.shell(), "Revert", "Drop all edits since the last save?");
  }

  /** Saves the case with its scenarios under another name, and goes on editing that. */
  public void saveAs(IFile target) {
    Path file = WorkspaceFiles.path(target);
    if (Ui.waitFor("Cannot Save", () -> Files.createDirectories(file.getParent())).isPresent()
        && document.save(file)) {
      Ui.waitFor(
          "Cannot Refresh",
          () -> {
            target.getProject().refreshLocal(IResource.DEPTH_INFINITE, null);
            return target;
          });
      adopt(target);
    }
  }

  private void revert() {
    if (isDirty() && mayRevert()) {
      document.revert();
    }
  }

  @Override
  protected void moved() {
    Optional.ofNullable(document).ifPresent(open -> open.moveTo(file()));
  }

  @Override
  public void gotoMarker(IMarker marker) {
    pendingMarker = document == null ? marker : null;
    if (document != null) {
      ProblemMarkers.element(marker, document.session()).ifPresent(document.session()::reveal);
    }
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    if (type == CaseSession.class) {
      return document == null ? null : type.cast(document.session());
    }
    return super.getAdapter(type);
  }

  @Override
  public void setFocus() {
    // A window that closes with the caret in a cell hands the focus on as its parts go.
    if (content().isDisposed() || getEditorSite().getActionBars() == null) {
      return;
    }
    getEditorSite()
        .getActionBars()
        .setGlobalActionHandler(
            ActionFactory.REVERT.getId(), Ui.action("Revert", null, this::revert));
    undo.install();
    pages().ifPresentOrElse(PageFolder::setFocus, content()::forceFocus);
  }

  @Override
  public void dispose() {

    Optional.ofNullable(retry).ifPresent(FileWatch::close);
    Optional.ofNullable(document).ifPresent(CaseDocument::close);
    super.dispose();
  }
}
