package org.procura.sirius;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.FileURIHandlerImpl;
import org.osgi.framework.FrameworkUtil;
import org.procura.base.files.HeldFiles;

/**
 * The representations of one case, as a file in the workspace's metadata that lasts for one
 * session. Sirius rewrites them on every occasion, so they are no part of the project. What is
 * worth keeping goes to the layout file whenever Sirius saves them.
 */
final class CaseCache extends AdapterImpl {
  private final Path caseFile;
  private final Path file;
  private final LayoutStore layout;

  CaseCache(Path caseFile) throws IOException {
    this.caseFile = caseFile;
    UUID name = UUID.nameUUIDFromBytes(EditorTab.name(caseFile).getBytes(StandardCharsets.UTF_8));
    file = Files.createDirectories(folder()).resolve(name + ".aird");
    layout = new LayoutStore(caseFile, file);
  }

  /** That of a session; none for the session of a modelling project. */
  static Optional<CaseCache> of(ResourceSet resources) {
    return resources.eAdapters().stream()
        .filter(CaseCache.class::isInstance)
        .map(CaseCache.class::cast)
        .findFirst();
  }

  private static Path folder() {
    return Platform.getStateLocation(FrameworkUtil.getBundle(CaseCache.class)).toPath();
  }

  Path caseFile() {
    return caseFile;
  }

  URI uri() {
    return URI.createFileURI(file.toString());
  }

  LayoutStore layout() {
    return layout;
  }

  /** Removes what an earlier session left. */
  void clear() throws IOException {
    HeldFiles.delete(file);
  }

  void attach(ResourceSet resources) {
    resources.eAdapters().add(this);
    resources
        .getURIConverter()
        .getURIHandlers()
        .add(
            0,
            new FileURIHandlerImpl() {
              @Override
              public boolean canHandle(URI other) {
                return uri().equals(other);
              }

              @Override
              public OutputStream createOutputStream(URI other, Map<?, ?> options)
                  throws IOException {
                layout.save();
                return super.createOutputStream(other, options);
              }
            });
  }
}
