package org.procura.sirius;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.model.io.CaseResource;
import org.procura.ui.Ui;
import org.procura.ui.editor.CaseSync;
import org.procura.ui.editor.RecoveryCopy;

/**
 * Keeps the same copy of a case's unsaved edits as the case editor does, which offers it after a
 * crash.
 */
final class UnsavedWork extends AdapterImpl {
  private final CaseResource resource;
  private final RecoveryCopy copy;

  /** A copy that was there before is the case editor's to offer, and is left alone. */
  private volatile boolean kept;

  UnsavedWork(CaseResource resource) {
    this.resource = resource;
    copy = new RecoveryCopy(resource.path());
    resource.eAdapters().add(this);
  }

  /** Whether a crash has left edits of a case. */
  static boolean awaits(Path file) {
    try {
      return RecoveryCopy.waiting().contains(file);
    } catch (IOException e) {
      Ui.log(e);
      return false;
    }
  }

  /** Call it on the UI thread after each change of the case. */
  void follow(CaseSync sync) {
    if (resource.isModified() && !resource.getContents().isEmpty()) {
      kept = true;
      copy.keep(sync, EcoreUtil.copy(resource.root()));
    }
  }

  @Override
  public void notifyChanged(Notification change) {
    if (change.getFeatureID(Resource.class) == Resource.RESOURCE__IS_MODIFIED
        && !change.getNewBooleanValue()) {
      discard();
    }
  }

  void close() {
    resource.eAdapters().remove(this);
    discard();
  }

  private void discard() {
    if (kept) {
      kept = false;
      copy.discard();
    }
  }
}
