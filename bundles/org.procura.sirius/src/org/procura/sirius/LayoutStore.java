package org.procura.sirius;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.procura.base.InputException;
import org.procura.base.files.AtomicFiles;
import org.procura.base.files.FileStamp;
import org.procura.git.compare.LayoutMerge;
import org.procura.model.io.LayoutFiles;
import org.procura.sirius.bridge.Features;
import org.procura.sirius.diagram.Layouts;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;

/**
 * Keeps a diagram in step with its case's layout file. Like Git, it merges: a save, or a change of
 * the file, loses neither what was moved here nor what was moved there.
 */
final class LayoutStore {
  private final Path caseFile;
  private final Path file;

  /** Unsaved changes, and what they started from, until they are saved or given up. */
  private final Path recovery;

  private final Path recoveryBase;

  private Map<String, String> saved = Map.of();
  private Map<String, String> shown = Map.of();
  private EObject diagram;
  private EObject shownRoot;
  private String stamp = "";
  private String problem = "";

  /** Takes up the changes that a crash left unsaved. */
  LayoutStore(Path caseFile, Path cache) throws IOException {
    this.caseFile = caseFile;
    file = LayoutFiles.beside(caseFile);
    recovery = cache.resolveSibling(cache.getFileName() + ".unsaved");
    recoveryBase = cache.resolveSibling(cache.getFileName() + ".saved");
    if (Files.exists(recovery)) {
      saved = Layouts.read(recoveryBase, fault -> {});
      shown = Layouts.read(recovery, fault -> {});
    }
  }

  Path file() {
    return file;
  }

  /** What of the file could not be used, or nothing. */
  synchronized String problem() {
    return problem;
  }

  synchronized boolean hasEdits() {
    return !shown.equals(saved);
  }

  /**
   * Whether the file has changed, or the case has been read again, since the last {@link #load}.
   */
  synchronized boolean isBehind(EObject current) {
    return Features.one(current, "target") != shownRoot || !stamp.equals(FileStamp.of(file));
  }

  /** Holds on to what is shown while nodes come and go, until the next {@link #load}. */
  synchronized void expectReload() {
    shownRoot = null;
  }

  /** Call it within a transaction. */
  synchronized void load(EObject current) {
    diagram = current;
    boolean edited = hasEdits();
    Map<String, String> stored = read();
    Layouts.apply(diagram, LayoutMerge.of(saved, shown, stored));
    shownRoot = Features.one(diagram, "target");
    shown = Layouts.capture(diagram);
    saved = edited ? stored : shown;
  }

  /** Notes what an edit, an undo or a redo has made of the diagram. */
  synchronized void follow() {
    // During a reload, asking the diagram for its case would load that a second time.
    Map<String, String> now =
        shownRoot != null && !shownRoot.eIsProxy() ? Layouts.capture(diagram) : shown;
    if (!now.equals(shown)) {
      shown = now;
      keep();
    }
  }

  synchronized void save() throws IOException {
    follow();
    if (hasEdits()) {
      AtomicFiles.write(file, LayoutFiles.bytes(LayoutMerge.of(saved, shown, read())));
      saved = shown;
      // What the file had gained in the meantime is still to be shown.
      stamp = "";
      WorkspaceFiles.refreshBeside(file);
    }
    discard();
  }

  /** Gives another case the layout that is shown, in place of its own. */
  synchronized void copyTo(Path otherCase) throws IOException {
    if (shown.isEmpty()) {
      Files.deleteIfExists(LayoutFiles.beside(otherCase));
    } else {
      AtomicFiles.write(LayoutFiles.beside(otherCase), LayoutFiles.bytes(shown));
    }
  }

  /** Has a store for the case's new place take over the unsaved changes. */
  synchronized void handOver(LayoutStore next) {
    next.saved = saved;
    next.shown = shown;
    next.keep();
  }

  /** Gives up what is unsaved, so that no later save of Sirius's own writes it. */
  synchronized void abandon() {
    shown = saved;
    shownRoot = null;
    discard();
  }

  private void discard() {
    recovery.toFile().delete();
    recoveryBase.toFile().delete();
  }

  private void keep() {
    try {
      if (hasEdits()) {
        AtomicFiles.write(recoveryBase, LayoutFiles.bytes(saved));
        AtomicFiles.write(recovery, LayoutFiles.bytes(shown));
      } else {
        discard();
      }
    } catch (IOException e) {
      Ui.log(e);
    }
  }

  private Map<String, String> read() {
    stamp = FileStamp.of(file);
    problem = "";
    Consumer<String> faults =
        fault ->
            problem =
                problem.isEmpty()
                    ? fault + ". The diagram was rebuilt from what could be read."
                    : problem;
    try {
      return Files.exists(file)
          ? Layouts.read(file, faults)
          : WorkspaceFiles.find(caseFile)
              .map(own -> Layouts.inherited(own, faults))
              .orElse(Map.of());
    } catch (IOException e) {
      faults.accept(InputException.explain(e));
      return Map.of();
    }
  }
}
