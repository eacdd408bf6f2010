package org.procura.worker;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.files.Folders;
import org.procura.model.Cases;
import org.procura.model.DataFile;
import org.procura.model.ProcuraPackage;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.xmi.ReadBack;

/**
 * Hands one case after another to a worker, through its folder. Scenarios and shapes are most of a
 * case and seldom change, so a case with the numbers of the one before it goes without them. The
 * parent and the worker each have one of these, and start it anew with the process.
 */
final class CaseHandover {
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
      // A value that no file can hold is left to the save, which refuses it by name.
      boolean same =
          last != null
              && numbers.equals(CaseFiles.numbers(root))
              && ReadBack.unwritable(root).isEmpty();
      last = null;
      count++;
      if (same) {
        if (!file.startsWith(whole)) {
          Files.deleteIfExists(file);
        }
        file = folder.resolve("terms-" + count + ModelParcel.EXTENSION);
        ProcurementCase terms = EcoreUtil.copy(root);
        Cases.dataFiles(terms).forEach(holder -> holder.eUnset(table(holder)));
        ModelParcel.write(terms, file);
      } else {
        Optional.ofNullable(whole).ifPresent(Folders::delete);
        whole = Files.createTempDirectory(folder, "case");
        file = whole.resolve("case." + CaseFiles.EXTENSION);
        CaseFiles.save(root, file);
        numbers = CaseFiles.numbers(root);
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
    if (written.getFileName().toString().endsWith(ModelParcel.EXTENSION)) {
      last = (ProcurementCase) ModelParcel.read(written, ProcuraPackage.Literals.PROCUREMENT_CASE);
      List<DataFile> holders = Cases.dataFiles(last);
      for (int i = 0; i < holders.size(); i++) {
        holders.get(i).eSet(table(holders.get(i)), numbers.get(i));
      }
    } else {
      last = CaseFiles.loadValid(written);
      numbers = CaseFiles.numbers(last);
    }
    file = written;
    return last;
  }

  private static EStructuralFeature table(DataFile holder) {
    return holder.eClass().getEStructuralFeature("table");
  }
}
