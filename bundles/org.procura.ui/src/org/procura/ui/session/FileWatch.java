package org.procura.ui.session;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Display;
import org.procura.model.io.FileStamp;
import org.procura.ui.Ui;

/**
 * Notices when another program changes some files. It polls, because the workspace learns of such
 * changes late or never, and knows nothing of files outside it.
 */
public final class FileWatch {
  private static final int INTERVAL_MILLIS = 600;

  private final Supplier<List<Path>> files;
  private final Runnable changed;
  private final Display display = Display.getCurrent();
  private List<Path> watched;
  private List<String> known;
  private boolean paused;
  private boolean closed;

  /** Both arguments are used on the UI thread. */
  public FileWatch(Supplier<List<Path>> files, Runnable changed) {
    this.files = files;
    this.changed = changed;
    accept();
    display.timerExec(INTERVAL_MILLIS, this::poll);
  }

  /** Ignores changes until the next {@link #accept}. */
  public void pause() {
    paused = true;
  }

  /** Takes the files as they are now for known. */
  public void accept() {
    paused = false;
    watched = files.get();
    known = stamps(watched);
  }

  /** Whether the files have changed since they were last known, without waiting for a poll. */
  public boolean hasChanged() {
    return !stamps(watched).equals(known);
  }

  public void close() {
    closed = true;
  }

  private void poll() {
    List<Path> paths = watched;
    if (!closed) {
      Ui.inBackground(
          "Watching files", () -> stamps(paths), this::compare, failure -> compare(known));
    }
  }

  private void compare(List<String> seen) {
    if (!closed && !paused && !seen.equals(known) && hasChanged()) {
      accept();
      changed.run();
    }
    display.timerExec(INTERVAL_MILLIS, this::poll);
  }

  private static List<String> stamps(List<Path> paths) {
    return paths.stream().map(FileStamp::of).toList();
  }
}
