package org.procura.sirius;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IStartup;
import org.osgi.framework.FrameworkUtil;
import org.procura.base.files.AtomicFiles;
import org.procura.sirius.bridge.Sirius;
import org.procura.ui.Ui;

/** Opens the Sirius editors again that were open when the workbench last ended. */
public final class TabMemory implements IStartup {
  static void remember(List<EditorTab> tabs) {
    try {
      AtomicFiles.write(
          file(),
          tabs.stream()
              .map(tab -> tab.line() + "\n")
              .collect(Collectors.joining())
              .getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      Ui.log(e);
    }
  }

  @Override
  public void earlyStartup() {
    try {
      if (Sirius.missing().isEmpty() && Files.exists(file())) {
        List<EditorTab> tabs =
            Files.readAllLines(file()).stream()
                .flatMap(line -> EditorTab.parse(line).stream())
                .toList();
        remember(List.of());
        Ui.later(
            () ->
                tabs.stream().filter(tab -> Files.exists(tab.file())).forEach(OpenHandler::reopen));
      }
    } catch (IOException e) {
      Ui.log(e);
    }
  }

  private static Path file() {
    return Platform.getStateLocation(FrameworkUtil.getBundle(TabMemory.class))
        .toPath()
        .resolve("tabs.txt");
  }
}
