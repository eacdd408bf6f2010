package org.procura.git.repository;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.procura.base.InputException;
import org.procura.base.files.Folders;
import org.procura.model.Limits;

/** A temporary folder for versions of files that exist only in a repository. */
final class ScratchFolder implements Closeable {
  private final Path folder = Files.createTempDirectory("procura-git");
  private final Repository repository;

  ScratchFolder(Repository repository) throws IOException {
    this.repository = repository;
  }

  /** Writes a blob under a plain file name. Null gives an empty file. */
  Path write(String name, String blob) throws IOException {
    Path file = folder.resolve(name);
    if (!folder.equals(file.normalize().getParent())) {
      throw new InputException(name, "this is not the plain name of a file");
    }
    if (blob == null) {
      return Files.write(file, new byte[0]);
    }
    if (Long.parseLong(repository.git("cat-file", "-s", blob).strip())
        > Limits.SCENARIO_FILE_BYTES) {
      throw new InputException(name, "the file is over the limit of 1 GB");
    }
    repository.copy(blob, file);
    return file;
  }

  @Override
  public void close() {
    Folders.delete(folder);
  }
}
