package org.procura.ui.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.InputException;
import org.procura.base.text.Figures;
import org.procura.git.compare.CaseDiff;
import org.procura.git.compare.CaseMerge;
import org.procura.model.NamedElement;
import org.procura.model.ProcurementCase;
import org.procura.model.edit.CaseEdits;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.CaseMentions;
import org.procura.model.io.CaseResource;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.FileWatch;

/**
 * Keeps an open case in step with its files, whichever editor shows it. What another program
 * changes is reloaded, which cannot be undone. Unsaved edits are merged with it, and come back as
 * one step that can. Use it on the UI thread, except for {@link #write}.
 */
public final class CaseSync {
  private static final int CHANGES_NAMED = 3;

  /** What the editors do each in their own way. */
  public interface Editor {
    boolean hasEdits();

    /** Runs a change that is no edit, and leaves nothing to undo, redo or save. */
    void reload(Runnable change);

    /** Hears that the editor has stayed behind its files, and that the session says why. */
    void stayedBehind();
  }

  private final CaseResource resource;
  private final CaseSession session;
  private final Editor editor;
  private final FileWatch watch;
  private final SavedPlan plan;

  private volatile ProcurementCase base;

  private boolean merging;
  private boolean closed;

  /** Starts on a case that has no edits yet. */
  public CaseSync(CaseResource resource, CaseSession session, Editor editor) {
    this.resource = resource;
    this.session = session;
    this.editor = editor;
    base = EcoreUtil.copy(resource.root());
    plan = new SavedPlan(session, editor::hasEdits);
    watch = new FileWatch(this::watched, this::check);
    check();
  }

  /** The version that the unsaved edits started from. Do not change it. */
  public ProcurementCase base() {
    return base;
  }

  /**
   * Takes up what has changed on disk, as every save must first.
   *
   * @return whether the files may now be replaced
   */
  public boolean catchUp() {
    Path file = session.file();
    while (!merging && !closed && resource.isBehind() && Files.exists(file)) {
      AtomicReference<String> damage = new AtomicReference<>();
      Optional<ProcurementCase> theirs =
          Ui.waitFor(
              "Cannot Save",
              () -> {
                try {
                  return read();
                } catch (InputException e) {
                  damage.set(e.getMessage());
                  return null;
                }
              });
      if (damage.get() != null) {
        return LocalFileEditor.mayReplace(file, damage.get()) && overrule();
      } else if (theirs.isEmpty() || !take(theirs.get())) {
        return false;
      }
    }
    return !merging && !closed;
  }

  /** Saves a copy of the case, to its own file or another, and keeps it. Any thread may call it. */
  public synchronized void write(ProcurementCase copy, Path file) throws IOException {
    if (file.equals(session.file())) {
      resource.requireCaughtUp();
    } else {
      CaseMentions.forget(copy);
    }
    CaseFiles.save(copy, file);
    CaseFiles.adoptFileNames(copy, resource.root());
    resource.caughtUp();
    base = copy;
    WorkspaceFiles.refreshBeside(file);
  }

  /** Drops all edits, and reads the files again. */
  public void revert() {
    Ui.waitFor("Cannot Revert", this::read)
        .ifPresent(
            saved -> {
              session.drafts().discard();
              plan.restore(saved);
              reload(saved);
              inStepWith(saved);
            });
  }

  /** Goes on with edits that were made elsewhere, on a version that the files may have left. */
  public void resume(ProcurementCase origin, ProcurementCase edited) {
    if (!CaseFiles.same(origin, base)) {
      editor.reload(() -> CaseEdits.replace(session.root(), origin));
      base = origin;
      resource.fellBehind();
    }
    restore(edited);
    check();
  }

  /** Looks at the files now, as after they were moved. */
  public void check() {
    watch.accept();
    if (!closed && resource.isBehind()) {
      WorkspaceFiles.refreshBeside(session.file());
      Ui.inBackground(
          "Reloading",
          this::readIfBehind,
          theirs -> theirs.ifPresent(this::take),
          failure -> {
            if (resource.isBehind() && !watch.hasChanged()) {
              stayBehind(failure + ". The editor shows the case as it was, until that is mended.");
            }
          });
    }
  }

  /** Gives up whatever is unsaved. */
  public void close() {
    closed = true;
    plan.restore(base);
    watch.close();
  }

  /** A version that could not be taken up may name other files, whose mending must be seen. */
  private List<Path> watched() {
    Path file = session.file();
    List<Path> files = new ArrayList<>(resource.knownFiles());
    files.add(file);
    try {
      if (resource.isBehind()) {
        CaseMentions.of(file).forEach(name -> files.add(file.resolveSibling(name)));
      }
    } catch (IOException reportedByTheReload) {
      return files;
    }
    return files;
  }

  /** The lock keeps half of this editor's own save from looking like another's change. */
  private synchronized Optional<ProcurementCase> readIfBehind() throws IOException {
    return resource.isBehind() ? Optional.of(read()) : Optional.empty();
  }

  private ProcurementCase read() throws IOException {
    return CaseFiles.load(session.file());
  }

  /** Says whether the editor may go on, which it may not while conflicts are left open. */
  private boolean take(ProcurementCase theirs) {
    CaseResource read = (CaseResource) theirs.eResource();
    if (closed || merging) {
      return false;
    } else if (read.isBehind() || !resource.isBehind()) {
      // A later change, or an earlier reload, has overtaken this one.
      return true;
    }
    session.drafts().commitQuietly();
    if (CaseFiles.same(base, theirs)) {
      CaseMentions.follow(session.root(), theirs);
    } else if (!editor.hasEdits() || CaseFiles.same(base, session.root())) {
      reload(theirs);
    } else {
      return merge(theirs);
    }
    inStepWith(theirs);
    return true;
  }

  private boolean merge(ProcurementCase theirs) {
    ProcurementCase origin = base;
    ProcurementCase ours = session.snapshot();
    Optional<ProcurementCase> merged;
    merging = true;
    try {
      merged =
          UnsavedMerge.settle(
              session.file(),
              choices -> {
                CaseMerge.Outcome outcome = CaseMerge.of(origin, ours, theirs, choices);
                return new UnsavedMerge.Outcome<>(outcome.merged(), outcome.conflicts());
              });
    } finally {
      merging = false;
    }
    if (merged.isEmpty() || closed) {
      stayBehind(UnsavedMerge.postponed(session.file()));
      return false;
    }
    String selected = session.selection() instanceof NamedElement named ? named.getId() : null;
    reload(theirs);
    restore(merged.get());
    inStepWith(theirs);
    session.selectById(selected);
    session.setNotice(notice(CaseDiff.of(ours, merged.get())));
    return true;
  }

  private void reload(ProcurementCase theirs) {
    editor.reload(() -> CaseEdits.replace(session.root(), theirs));
    CaseMentions.follow(session.root(), theirs);
    base = EcoreUtil.copy(theirs);
  }

  private void restore(ProcurementCase edited) {
    session.edit("Unsaved Edits", () -> CaseEdits.replace(session.root(), edited));
  }

  private void inStepWith(ProcurementCase theirs) {
    resource.caughtUpWith((CaseResource) theirs.eResource());
    session.inStepWithFile();
    check();
  }

  private boolean overrule() {
    try {
      resource.caughtUp();
      return true;
    } catch (IOException e) {
      Ui.error("Cannot Save", InputException.explain(e));
      return false;
    }
  }

  private void stayBehind(String why) {
    if (!closed) {
      session.results().setFileDiffers(true);
      session.solver().warn(why);
      editor.stayedBehind();
    }
  }

  private String notice(List<String> changes) {
    int more = changes.size() - CHANGES_NAMED;
    return changes.isEmpty()
        ? ""
        : session.file().getFileName()
            + " has changed on disk, and that is merged with your edits. "
            + String.join("; ", changes.stream().limit(CHANGES_NAMED).toList())
            + (more > 0 ? "; and " + Figures.count(more, "more change") : "")
            + ".";
  }
}
