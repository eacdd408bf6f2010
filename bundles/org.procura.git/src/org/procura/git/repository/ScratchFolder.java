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

  /** Writes a text under a plain file name. */
  Path write(String plain, String text) throws IOException {
    Path file = folder.resolve(plain);
    if (!folder.equals(file.normalize().getParent())) {
      throw new InputException(plain, "this is not the plain name of a file");
    }
    return Files.writeString(file, text);
  }

  /** Writes a version of the repository's file of this name. No blob gives an empty file. */
  Path version(String plain, String name, String blob) throws IOException {
    Path file = write(plain, "");
    if (blob != null) {
      requireReadable(name, Long.parseLong(repository.git("cat-file", "-s", blob).strip()));
      repository.copy(blob, name, file);
      requireReadable(name, Files.size(file));
    }
    return file;
  }

  /** Whether the work tree's file is just what a checkout of this blob would give. */
  boolean isCheckedOut(String name, String blob) throws IOException {
    Path file = repository.top().resolve(name);
    if (!Files.isRegularFile(file)) {
      return false;
    }
    Path copy = write("compared", "");
    repository.copy(blob, name, copy);
    return Files.mismatch(file, copy) < 0;
  }

  private static void requireReadable(String name, long bytes) throws InputException {
    if (bytes > Limits.SCENARIO_FILE_BYTES) {
      throw new InputException(name, "the file is over the limit of 1 GB");
    }
  }

  @Override
  public void close() {
    Folders.delete(folder);
  }
}
