package org.procura.sirius;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.InputException;
import org.procura.model.io.CaseResource;
import org.procura.ui.Ui;
import org.procura.ui.editor.CaseSync;
import org.procura.ui.page.TablesView;
import org.procura.ui.session.CaseSession;

/** Reloads, merges and saves a case that Sirius holds, as the case editor does its own. */
final class CaseKeeper extends AdapterImpl implements CaseSync.Editor {
  private final CaseResource resource;
  private final CaseSession session;
  private final SiriusSession sirius;
  private final CaseSync sync;

  CaseKeeper(CaseResource resource, CaseSession session, SiriusSession sirius) {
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
    // A file that is gone may only have been moved, which the case's own session can follow.
    return status.endsWith("_CHANGED")
        || sirius.cache().isPresent() && !Files.exists(session.file());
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
    sirius.silently(change);
    session.commands().flush();
    resource.setModified(false);
  }

  @Override
  public void stayedBehind() {
    if (Files.exists(session.file())) {
      // Its banner has room for the whole message.
      Ui.showView(TablesView.ID);
    }
  }

  private void mergeAndSave() {
    if (sync.catchUp()) {
      sirius.save();
    }
  }
}
