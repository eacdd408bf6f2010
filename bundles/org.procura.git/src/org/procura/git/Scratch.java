package org.procura.git;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.Repository;
import org.procura.model.Limits;
import org.procura.model.io.Folders;
import org.procura.model.io.InputException;

/** A temporary folder for versions of files that exist only in a repository. */
final class Scratch implements Closeable {
  private final Path folder = Files.createTempDirectory("procura-git");
  private final Repository repository;

  Scratch(Repository repository) throws IOException {
    this.repository = repository;
  }

  /** Writes a blob under a plain file name. Null gives an empty file. */
  Path write(String name, ObjectId blob) throws IOException {
    Path file = folder.resolve(name);
    if (!folder.equals(file.normalize().getParent())) {
      throw new InputException(name, "this is not the plain name of a file");
    }
    try (OutputStream out = Files.newOutputStream(file)) {
      if (blob != null) {
        ObjectLoader content = repository.open(blob);
        if (content.getSize() > Limits.SCENARIO_FILE_BYTES) {
          throw new InputException(name, "the file is over the limit of 1 GB");
        }
        content.copyTo(out);
      }
    }
    return file;
  }

  @Override
  public void close() {
    Folders.delete(folder);
  }
}
