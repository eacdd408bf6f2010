package org.procura.ui.editor;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.osgi.framework.FrameworkUtil;
import org.procura.base.InputException;
import org.procura.base.files.AtomicFiles;
import org.procura.base.files.Folders;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.ui.Ui;

/**
 * Keeps a copy of a case's unsaved edits in the workspace's metadata. Saving, undoing back to the
 * saved state or closing the editor removes it, so a copy that is found later means a crash.
 */
public final class RecoveryCopy {
  private static final int DELAY_MILLIS = 1500;
  private static final String ORIGIN = "origin.txt";
  private static final String CASE = "case." + CaseFiles.EXTENSION;

  private static final String BASE = "base." + CaseFiles.EXTENSION;

  /** Unsaved edits, and the version that they started from; none where that is not known. */
  record Edits(Optional<ProcurementCase> base, ProcurementCase edited) {}

  private final Job writer =
      Job.createSystem("Keeping unsaved edits", (ICoreRunnable) monitor -> write());
  private final Path file;

  /** What is still to be written. */
  private Edits pending;

  /** The base that is in the folder. Each is written once, however many edits follow. */
  private ProcurementCase writtenBase;

  public RecoveryCopy(Path file) {
    this.file = file;
  }

  /** The cases that have edits to recover. */
  public static List<Path> waiting() throws IOException {
    try (Stream<Path> folders = Files.list(Files.createDirectories(store()))) {
      return folders
          .filter(each -> Files.exists(each.resolve(CASE)))
          .flatMap(each -> origin(each).stream())
          .toList();
    }
  }

  /**
   * The case that a folder holds a copy of. Empty if the copy was discarded just now, or if the
   * note of its origin is damaged; opening the case then still offers the copy.
   */
  private static Optional<Path> origin(Path folder) {
    try {
      return Optional.of(Path.of(Files.readString(folder.resolve(ORIGIN))))
          .filter(file -> folderOf(file).equals(folder));
    } catch (IOException | InvalidPathException unreadable) {
      return Optional.empty();
    }
  }

  /** The edits that were kept for this case, if any were. */
  Optional<Edits> read() throws IOException {
    Optional<ProcurementCase> base = read(BASE);
    return read(CASE).map(edited -> new Edits(base, edited));
  }

  private Optional<ProcurementCase> read(String name) throws IOException {
    Path copy = folder().resolve(name);
    return Files.exists(copy) ? Optional.of(CaseFiles.load(copy)) : Optional.empty();
  }

  /** Whether the case's file was changed after the edits were kept. */
  boolean isOlderThanFile() {
    return folder().resolve(CASE).toFile().lastModified() < file.toFile().lastModified();
  }

  /** Writes a snapshot soon, in the background. */
  public void keep(CaseSync sync, ProcurementCase snapshot) {
    synchronized (writer) {
      pending = new Edits(Optional.of(sync.base()), snapshot);
    }
    writer.schedule(DELAY_MILLIS);
  }

  /** Removes the copy at once, because the workbench may be about to exit. */
  public void discard() {
    synchronized (writer) {
      pending = null;
    }
    synchronized (this) {
      // The case goes first, so that a half-removed copy is never offered.
      folder().resolve(CASE).toFile().delete();
      Folders.delete(folder());
      writtenBase = null;
    }
  }

  private synchronized void write() {
    Edits edits;
    synchronized (writer) {
      edits = pending;
      pending = null;
    }
    try {
      if (edits != null) {
        AtomicFiles.write(
            Files.createDirectories(folder()).resolve(ORIGIN),
            file.toString().getBytes(StandardCharsets.UTF_8));
        ProcurementCase base = edits.base().orElseThrow();
        if (base != writtenBase) {
          // Older edits must never be found beside a newer base.
          Files.deleteIfExists(folder().resolve(CASE));
          CaseFiles.save(EcoreUtil.copy(base), folder().resolve(BASE));
          writtenBase = base;
        }
        CaseFiles.save(edits.edited(), folder().resolve(CASE));
      }
    } catch (InputException refused) {
      // The last copy that could be read back stays, and a save tells the user why.
      ILog.of(RecoveryCopy.class).warn(refused.getMessage());
    } catch (IOException e) {
      Ui.log(e);
    }
  }

  private Path folder() {
    return folderOf(file);
  }

  private static Path folderOf(Path file) {
    return store()
        .resolve(
            UUID.nameUUIDFromBytes(file.toString().getBytes(StandardCharsets.UTF_8)).toString());
  }

  private static Path store() {
    return Platform.getStateLocation(FrameworkUtil.getBundle(RecoveryCopy.class))
        .toPath()
        .resolve("recovery");
  }
}
