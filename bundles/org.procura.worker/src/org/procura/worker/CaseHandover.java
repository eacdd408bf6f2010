package org.procura.worker;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.procura.base.files.Folders;
import org.procura.model.Cases;
import org.procura.model.DataFile;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.LoneFile;

/**
 * Hands one case after another to a worker, through its folder. Scenarios and shapes are most of a
 * case and seldom change, so a case with the numbers of the one before it goes without them. The
 * parent and the worker each have one of these, and start it anew with the process.
 */
final class CaseHandover {
  private static final String WITHOUT_NUMBERS = "terms-";

  private ProcurementCase last;
  private List<Object> numbers = List.of();
  private Path file;
  private Path whole;
  private int count;

  /** Writes a case, unless it is the last one again, and returns the file to read. */
  Path write(ProcurementCase root, Path folder) throws IOException {
    if (root == last) {
      return file;
    }
    // EMF fills lists on first use, so even readers must take turns.
    synchronized (root) {
      boolean same = last != null && numbers.equals(numbers(root));
      last = null;
      count++;
      if (same) {
        if (!file.startsWith(whole)) {
          Files.deleteIfExists(file);
        }
        file =
            Files.write(
                folder.resolve(WITHOUT_NUMBERS + count + "." + CaseFiles.EXTENSION),
                LoneFile.CASE.bytes(root));
      } else {
        Optional.ofNullable(whole).ifPresent(Folders::delete);
        whole = Files.createTempDirectory(folder, "case");
        file = whole.resolve("case." + CaseFiles.EXTENSION);
        CaseFiles.save(root, file);
        numbers = numbers(root);
      }
    }
    last = root;
    return file;
  }

  /** Reads what the other side has written, and has found valid. */
  ProcurementCase read(Path written) throws IOException {
    if (written.equals(file)) {
      return last;
    }
    if (written.getFileName().toString().startsWith(WITHOUT_NUMBERS)) {
      last = LoneFile.CASE.read(written, written.toString());
      List<DataFile> holders = Cases.dataFiles(last);
      for (int i = 0; i < holders.size(); i++) {
        holders.get(i).eSet(table(holders.get(i)), numbers.get(i));
      }
    } else {
      last = CaseFiles.loadValid(written);
      numbers = numbers(last);
    }
    file = written;
    return last;
  }

  private static List<Object> numbers(ProcurementCase root) {
    return Cases.dataFiles(root).stream().map(holder -> holder.eGet(table(holder))).toList();
  }

  private static EStructuralFeature table(DataFile holder) {
    return holder.eClass().getEStructuralFeature("table");
  }
}
