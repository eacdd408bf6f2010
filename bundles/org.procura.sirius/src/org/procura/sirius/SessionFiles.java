package org.procura.sirius;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.resource.Resource;
import org.procura.sirius.bridge.Sirius;

/**
 * Takes reloading and saving away from Sirius, for each case that has an editor open. Sirius would
 * put a reload on the undo stack, offer to drop unsaved edits, and only log a save that failed.
 */
final class SessionFiles {
  private SessionFiles() {}

  static void takeOver(Object session, CommandStack commands) {
    Object reloading = Sirius.call(session, "getReloadingPolicy");
    if (!Sirius.isImplementedHere(reloading)) {
      takeOverReloading(session, reloading);
      forgetReloads(session, commands);
    }
    Object saving = Sirius.call(session, "getSavingPolicy");
    if (!Sirius.isImplementedHere(saving)) {
      takeOverSaving(session, saving);
    }
  }

  private static void takeOverReloading(Object session, Object reloading) {
    Sirius.call(
        session,
        "setReloadingPolicy",
        Sirius.implement(
            "business.api.session.ReloadingPolicy",
            (method, arguments) -> {
              if (CaseKeeper.of((Resource) arguments[1])
                  .filter(keeper -> keeper.handles(arguments[2].toString()))
                  .isPresent()) {
                return List.of();
              }
              return Sirius.call(reloading, method, arguments);
            }));
  }

  /** Sirius still reloads other files, and a case whose edits were given up. */
  private static void forgetReloads(Object session, CommandStack commands) {
    Object replaced = Sirius.constant("business.api.session.SessionListener", "REPLACED");
    Sirius.call(
        session,
        "addListener",
        Sirius.implement(
            "business.api.session.SessionListener",
            (method, arguments) -> {
              if (replaced.equals(arguments[0])) {
                commands.flush();
              }
              return null;
            }));
  }

  private static void takeOverSaving(Object session, Object saving) {
    Sirius.call(
        session,
        "setSavingPolicy",
        Sirius.implement(
            "business.api.session.SavingPolicy",
            (method, arguments) -> {
              List<Resource> others =
                  saveCases((Iterable<?>) arguments[0], (IProgressMonitor) arguments[2]);
              return Sirius.call(saving, method, others, arguments[1], arguments[2]);
            }));
  }

  /** Returns what is left for Sirius to save. */
  private static List<Resource> saveCases(Iterable<?> resources, IProgressMonitor monitor) {
    List<Resource> others = new ArrayList<>();
    boolean edited = false;
    for (Object each : resources) {
      Resource resource = (Resource) each;
      Optional<CaseKeeper> keeper = CaseKeeper.of(resource);
      edited |= keeper.isPresent() && resource.isModified();
      if (keeper.isEmpty()) {
        others.add(resource);
      } else if (!keeper.get().save()) {
        // This keeps an editor open that was saving in order to close.
        monitor.setCanceled(true);
        return List.of();
      }
    }
    if (edited) {
      // Representations refer to some elements by position, which an edit may have moved.
      others.stream()
          .filter(resource -> "aird".equals(resource.getURI().fileExtension()))
          .forEach(resource -> resource.setModified(true));
    }
    return others;
  }
}
