package org.procura.cli.cases;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.procura.base.InputException;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;

/** Where a command is to write a new case. It is checked before any work is done. */
final class NewCaseFile {
  private final Path file;

  NewCaseFile(Path file, boolean force) throws InputException {
    if (!file.toString().endsWith("." + CaseFiles.EXTENSION) || Files.isDirectory(file)) {
      throw new InputException(file, "a case is a file whose name ends in ." + CaseFiles.EXTENSION);
    }
    if (!force && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new InputException(file, "already exists. Add --force to replace it");
    }
    this.file = file;
  }

  void save(ProcurementCase root) throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    CaseFiles.save(root, file);
  }
}
