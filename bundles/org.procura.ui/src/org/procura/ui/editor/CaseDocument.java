package org.procura.ui.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.procura.base.InputException;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseMentions;
import org.procura.model.io.CaseResource;
import org.procura.model.io.xmi.ProcuraResource;
import org.procura.ui.Ui;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.SessionChange;

/** A case as the case editor has it open: its session, its dirty state, saving and reloading. */
final class CaseDocument implements CaseSync.Editor {
  private final BasicCommandStack commands = new BasicCommandStack();
  private final CaseResource resource;
  private final CaseSession session;
  private final CaseSync sync;
  private final Runnable stateChanged;

  private RecoveryCopy recovery;
  private boolean closed;
  private boolean deleted;

  /**
   * Set until the user has said what to do with edits from before a crash, which are kept so long.
   */
  private boolean asking = true;

  /** Takes over a loaded case. The listener hears when the dirty state may have changed. */
  CaseDocument(ProcurementCase root, Runnable stateChanged) {
    this.stateChanged =
        () -> {
          keepEdits();
          stateChanged.run();
        };
    resource = (CaseResource) root.eResource();
    EditingDomain domain =
        new AdapterFactoryEditingDomain(new ReflectiveItemProviderAdapterFactory(), commands);
    domain.getResourceSet().getResources().add(resource);
    session = new CaseSession(resource, domain);
    commands.addCommandStackListener(event -> this.stateChanged.run());
    session.listen(
        change -> {
          if (change == SessionChange.TYPING) {
            stateChanged.run();
          } else if (deleted && Files.exists(session.file())) {
            deleted = false;
            this.stateChanged.run();
          }
        });
    recovery = new RecoveryCopy(session.file());
    sync = new CaseSync(resource, session, this);
    offerRecovery();
  }

  CaseSession session() {
    return session;
  }

  boolean isDirty() {
    return hasEdits() || session.drafts().anyOpen();
  }

  /** A case whose file is gone counts as edited, since closing would lose it. */
  @Override
  public boolean hasEdits() {
    return commands.isSaveNeeded() || deleted;
  }

  @Override
  public void reload(Runnable change) {
    change.run();
    commands.flush();
  }

  @Override
  public void stayedBehind() {
    deleted = !Files.exists(session.file());
    stateChanged.run();
  }

  /**
   * Saves to the case's own file or to another, which then is its own. Says whether that worked.
   */
  boolean save(Path file) {
    if (!session.drafts().commit() || file.equals(session.file()) && !sync.catchUp()) {
      return false;
    }
    ProcurementCase copy = session.snapshot();
    boolean saved =
        Ui.waitFor(
                "Cannot Save",
                () -> {
                  sync.write(copy, file);
                  return copy;
                })
            .isPresent();
    if (saved) {
      commands.saveIsDone();
      moveTo(file);
      session.inStepWithFile();
    }
    stateChanged.run();
    return saved;
  }

  /** Follows the file to where it now is. */
  void moveTo(Path file) {
    if (!file.equals(session.file())) {
      resource.setURI(ProcuraResource.uriOf(file));
      try {
        CaseMentions.follow(session.root(), file);
      } catch (IOException e) {
        session.solver().warn(InputException.explain(e));
      }
      recovery.discard();
      recovery = new RecoveryCopy(file);
      keepEdits();
      sync.check();
      session.moved();
    }
  }

  /** Drops all edits, and reads the file again. */
  void revert() {
    sync.revert();
  }

  void close() {
    closed = true;
    if (!asking) {
      recovery.discard();
    }
    sync.close();
    session.close();
  }

  private void keepEdits() {
    if (!asking && !closed && hasEdits()) {
      recovery.keep(sync, EcoreUtil.copy(session.root()));
    } else if (!asking) {
      recovery.discard();
    }
  }

  private void offerRecovery() {
    Ui.inBackground(
        "Looking for unsaved edits",
        recovery::read,
        found -> {
          if (!closed) {
            found
                .filter(this::wantsRecovery)
                .ifPresent(edits -> sync.resume(edits.base().orElse(sync.base()), edits.edited()));
            asking = false;
            stateChanged.run();
          }
        },
        failure -> {
          asking = false;
          session.solver().warn("Unsaved edits from before a crash could not be read. " + failure);
        });
  }

  private boolean wantsRecovery(RecoveryCopy.Edits edits) {
    String warning =
        !recovery.isOlderThanFile()
            ? ""
            : edits.base().isPresent()
                ? " The file has changed since, and they will be merged with that change."
                : " The file has changed since, and saving them would replace that change.";
    return MessageDialog.open(
            MessageDialog.QUESTION,
            Ui.shell(),
            "Recover Edits",
            Ui.literal(
                "Procura stopped while "
                    + session.file().getFileName()
                    + " had unsaved edits."
                    + warning),
            SWT.NONE,
            "&Recover",
            "&Discard")
        != 1;
  }
}
