package org.procura.sirius;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.InputException;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.CaseMentions;
import org.procura.model.io.CaseResource;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.editor.CaseSync;
import org.procura.ui.session.CaseSession;

/** Reloads, merges and saves a case that Sirius holds, as the case editor does its own. */
final class CaseKeeper extends AdapterImpl implements CaseSync.Editor {
  private final CaseResource resource;
  private final CaseSession session;
  private final SiriusSession sirius;
  private final CaseSync sync;
  private final Runnable showNotices;

  /** The last argument brings the case's notices into sight. */
  CaseKeeper(
      CaseResource resource, CaseSession session, SiriusSession sirius, Runnable showNotices) {
    this.showNotices = showNotices;
    this.resource = resource;
    this.session = session;
    this.sirius = sirius;
    sync = new CaseSync(resource, session, this);
    resource.eAdapters().add(this);
    sirius.takeOverFiles();
  }

  /** That of a case with an open editor; none for any other resource. */
  static Optional<CaseKeeper> of(Resource resource) {
    return Optional.ofNullable(
        (CaseKeeper) EcoreUtil.getExistingAdapter(resource, CaseKeeper.class));
  }

  CaseSync sync() {
    return sync;
  }

  /** Whether Sirius is to leave the case alone, when it sees its file take on this status. */
  boolean handles(String status) {
    // A file that is gone may only have been moved, which the case's own session can follow. Git
    // also deletes a file to write it anew, and Sirius would drop the case for that.
    return status.endsWith("_CHANGED") || sirius.cache().isPresent();
  }

  /** Saves the case if need be, on Sirius's thread. Says whether nothing is left unsaved. */
  boolean save() {
    boolean exists = Files.exists(session.file());
    if (!resource.isModified() && exists) {
      return true;
    } else if (resource.isBehind() && exists) {
      // Sirius now holds the case and the workspace, so a merge has to wait until it lets go.
      Ui.later(this::mergeAndSave);
      return false;
    }
    try {
      sync.write(EcoreUtil.copy(resource.root()), session.file());
      resource.setModified(false);
      Ui.later(session::inStepWithFile);
      return true;
    } catch (IOException e) {
      Ui.later(() -> Ui.error("Cannot Save", InputException.explain(e)));
      return false;
    }
  }

  /**
   * Saves the case with its numbers and its layout under another name. Says whether that worked.
   */
  boolean saveCopy(IFile target) {
    ProcurementCase copy = session.snapshot();
    Path file = WorkspaceFiles.path(target);
    Optional<LayoutStore> layout = sirius.cache().map(CaseCache::layout);
    return Ui.waitFor(
            "Cannot Save",
            () -> {
              Files.createDirectories(file.getParent());
              CaseMentions.forget(copy);
              CaseFiles.save(copy, file);
              if (layout.isPresent()) {
                layout.get().copyTo(file);
              }
              target.getProject().refreshLocal(IResource.DEPTH_INFINITE, null);
              return file;
            })
        .isPresent();
  }

  /** Has a case count as saved that Undo or Redo has brought back to what its files hold. */
  void noticeReturn() {
    if (resource.isModified()
        && !resource.isBehind()
        && Files.exists(session.file())
        && CaseFiles.same(sync.base(), resource.root())) {
      resource.setModified(false);
    }
  }

  void close() {
    resource.eAdapters().remove(this);
    sync.close();
  }

  @Override
  public boolean isAdapterForType(Object type) {
    return type == CaseKeeper.class;
  }

  @Override
  public boolean hasEdits() {
    return resource.isModified();
  }

  @Override
  public void reload(Runnable change) {
    sirius.cache().ifPresent(cache -> cache.layout().expectReload());
    sirius.silently(
        () -> {
          change.run();
          sirius.cache().ifPresent(own -> sirius.dropOrphans());
        });
    session.commands().flush();
    resource.setModified(false);
  }

  @Override
  public void stayedBehind() {
    if (Files.exists(session.file())) {
      showNotices.run();
    }
  }

  private void mergeAndSave() {
    if (sync.catchUp()) {
      sirius.save();
    }
  }
}
