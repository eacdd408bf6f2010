package org.procura.ui.wizard;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.procura.base.files.AtomicFiles;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.ResultFiles;
import org.procura.ui.WorkspaceFiles;

/** The samples, which ship in a bundle of their own with one folder each. */
public final class Samples {
  public static final String PROJECT = "Samples";

  /** The paper's case, which is shown first. */
  public static final String FIRST = "unical";

  private Samples() {}

  /** The samples that have a case. */
  public static List<String> names() {
    return folders("*." + CaseFiles.EXTENSION);
  }

  private static List<String> folders(String files) {
    return Collections.list(bundle().findEntries("/", files, true)).stream()
        .filter(url -> url.getPath().matches("/[^/]+/[^/]+"))
        .map(url -> url.getPath().split("/")[1])
        .distinct()
        .sorted(
            Comparator.comparing((String name) -> !FIRST.equals(name))
                .thenComparing(Comparator.naturalOrder()))
        .toList();
  }

  /**
   * Copies the samples into a project, leaving any file that is there already. Returns one's case.
   */
  public static IFile install(String projectName, String shown) throws IOException, CoreException {
    IProject project = WorkspaceFiles.project(projectName);
    for (String name : folders("README.md")) {
      Path folder = Files.createDirectories(WorkspaceFiles.path(project).resolve(name));
      for (URL entry : Collections.list(bundle().findEntries(name, "*.*", false))) {
        Path file = folder.resolve(entry.getPath().substring(entry.getPath().lastIndexOf('/') + 1));
        if (!Files.exists(file) && !entry.getPath().endsWith(ResultFiles.EXTENSION)) {
          try (InputStream in = entry.openStream()) {
            AtomicFiles.write(file, in.readAllBytes());
          }
        }
      }
    }
    project.refreshLocal(IResource.DEPTH_INFINITE, null);
    return project.getFile(shown + "/" + shown + "." + CaseFiles.EXTENSION);
  }

  private static Bundle bundle() {
    return Platform.getBundle("org.procura.samples");
  }
}
