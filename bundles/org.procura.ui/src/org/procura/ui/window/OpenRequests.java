package org.procura.ui.window;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.procura.base.files.AtomicFiles;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.session.FileWatch;

/**
 * Hands files to the workbench that has a workspace open. A second start leaves a note in the
 * workspace's metadata, so only someone who may write there can make the workbench open anything.
 */
public final class OpenRequests {
  private static final String ENDING = ".request";

  private OpenRequests() {}

  /** Asks for files to be opened, now or as soon as the workbench has started. */
  public static void leave(Path workspace, List<Path> files) throws IOException {
    Path note = Files.createDirectories(folder(workspace)).resolve(UUID.randomUUID() + ENDING);
    AtomicFiles.write(
        note,
        files.stream()
            .map(file -> file.toAbsolutePath().normalize().toUri().toString())
            .collect(Collectors.joining("\n"))
            .getBytes(StandardCharsets.UTF_8));
  }

  /** Opens what has been asked for, and whatever is asked for from now on. */
  public static void serve(Path workspace) {
    Path folder = folder(workspace);
    Runnable look =
        () ->
            Ui.inBackground(
                "Looking for files to open",
                () -> take(folder),
                OpenRequests::open,
                failure -> Ui.error("Cannot Open", failure));
    FileWatch watch = new FileWatch(() -> List.of(folder), look);
    Display.getCurrent().disposeExec(watch::close);
    look.run();
  }

  private static synchronized List<Path> take(Path folder) throws IOException {
    List<Path> files = new ArrayList<>();
    try (DirectoryStream<Path> notes =
        Files.newDirectoryStream(Files.createDirectories(folder), "*" + ENDING)) {
      for (Path note : notes) {
        List<String> lines = Files.readAllLines(note);
        Files.delete(note);
        lines.forEach(line -> files.add(Path.of(URI.create(line))));
      }
    }
    return files;
  }

  private static void open(List<Path> files) {
    if (!files.isEmpty()) {
      Shell window = Ui.page().getWorkbenchWindow().getShell();
      window.setMinimized(false);
      window.forceActive();
      files.forEach(WorkspaceFiles::open);
    }
  }

  private static Path folder(Path workspace) {
    return workspace.resolve(".metadata").resolve("open");
  }
}
