package org.procura.ui.session;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.swt.widgets.Display;
import org.procura.base.files.FileStamp;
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

  /** Ignores changes until the next {@link #accept} or {@link #resume}. */
  public void pause() {
    paused = true;
  }

  /** Goes on after a pause, and reports what has changed during it. */
  public void resume() {
    paused = false;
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
    List<String> before = known;
    if (!closed) {
      Ui.inBackground(
          "Watching files", () -> look(paths, before), this::compare, failure -> compare(known));
    }
  }

  /**
   * A change may be half of a rename in the explorer, which the owner hears of once it is whole.
   */
  private static List<String> look(List<Path> paths, List<String> before) throws CoreException {
    List<String> seen = stamps(paths);
    if (!seen.equals(before)) {
      ResourcesPlugin.getWorkspace().run((ICoreRunnable) monitor -> {}, null);
    }
    return seen;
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
