package org.procura.model.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.procura.base.InputException;
import org.procura.base.Parallel;
import org.procura.base.files.AtomicFiles;
import org.procura.model.Cases;
import org.procura.model.DataFile;
import org.procura.model.Labels;
import org.procura.model.ProcurementCase;
import org.procura.model.io.data.DataFormat;
import org.procura.model.io.xmi.ReadBack;

/**
 * Decides which files beside a case hold its scenarios and shapes. A copied case shares its
 * original's files until either is saved with other numbers; that one then moves to a file of its
 * own. No file of anyone else is overwritten.
 */
public final class ScenarioFiles {

  private final Path caseFile;

  private final Set<String> owned;
  private final Map<String, byte[]> contents = new LinkedHashMap<>();

  /** Prepares to save a case at this path, giving each set its file name. */
  public ScenarioFiles(Path caseFile, ProcurementCase root) throws IOException {
    this.caseFile = caseFile;

    this.owned = owned(caseFile);
    for (DataFile data : Cases.dataFiles(root)) {
      DataFormat set = DataFormat.of(data, root.getHorizon());
      byte[] written = set.write();
      String name = data.getFile();
      Optional<byte[]> content = contentAt(name, set, written);
      for (int attempt = 0; content.isEmpty(); attempt++) {
        name = freshName(set, attempt);
        content = contentAt(name, set, written);
      }
      // A file that stays as it is need not be read again, which keeps a large case quick to save.
      if (!AtomicFiles.holds(caseFile.resolveSibling(name), content.get())) {
        readBack(data, set, written, Path.of(name));
      }
      contents.put(name, content.get());
      rename(data, name);
    }
  }

  private void readBack(DataFile data, DataFormat set, byte[] written, Path name)
      throws IOException {
    String cause;
    try {
      if (set.comesBackFrom(written, name)) {
        return;
      }
      cause = "the names or numbers in " + Labels.place(data) + " would change";
    } catch (InputException e) {
      cause = e.getMessage();
    }
    throw ReadBack.refusal(caseFile.getFileName(), cause);
  }

  /** Where a set is stored is no edit, so this reaches no listener and no undo stack. */
  public static void rename(DataFile set, String name) {
    set.eSetDeliver(false);
    set.setFile(name);
    set.eSetDeliver(true);
  }

  /** Reads a case's data files side by side. Of several faults, that of the first file is told. */
  static void read(CaseResource resource) throws IOException {
    try {
      Parallel.map(
              Cases.dataFiles(resource.root()),
              set -> {
                try {
                  return read(resource, set);
                } catch (IOException e) {
                  throw new UncheckedIOException(e);
                }
              })
          .forEach(Runnable::run);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static Runnable read(CaseResource resource, DataFile set) throws IOException {
    String name = set.getFile();
    String problem = null;
    Path file = null;
    if (name == null || !AtomicFiles.isPlainName(name)) {
      problem = "its file must be the plain name of a .csv file beside the case, not " + name;
    } else {
      file = AtomicFiles.located(resource.path()).resolveSibling(name);
      if (!Files.isRegularFile(file)) {
        problem = "its file " + name + " is missing. It must lie beside the case";
      } else if (!file.toRealPath().startsWith(file.getParent().toRealPath())) {
        problem = "its file " + name + " is a link that leads out of the case's folder";
      }
    }
    if (problem != null) {
      throw new InputException(
          resource.shownName(), resource.lineOf(set), Labels.place(set) + ": " + problem);
    }
    Path shown = Path.of(resource.shownName()).resolveSibling(name);
    return DataFormat.of(set, resource.root().getHorizon()).read(file, shown);
  }

  public Map<String, byte[]> contents() {
    return contents;
  }

  /**
   * Removes the files that only the case's previous version used. The case is saved by now, so one
   * that will not go, as when a spreadsheet holds it open on Windows, is no failure.
   */
  public void deleteOrphans() {
    for (String name : owned) {
      if (!contents.containsKey(name)) {
        caseFile.resolveSibling(name).toFile().delete();
      }
    }
  }

  /**
   * What a file of this name is to hold, unless the set cannot have it. A shared file with the same
   * numbers stays as it is, whatever line ends Git or a spreadsheet gave it.
   */
  private Optional<byte[]> contentAt(String name, DataFormat set, byte[] written)
      throws IOException {
    if (name == null || !AtomicFiles.isPlainName(name) || contents.containsKey(name)) {
      return Optional.empty();
    }
    Path file = caseFile.resolveSibling(name);
    if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      return Optional.of(written);
    }
    if (owned.contains(name)) {
      boolean same =
          Files.size(file) > written.length && AtomicFiles.holds(file, withCrLf(written));
      return Optional.of(same ? withCrLf(written) : written);
    }
    return !Files.isSymbolicLink(file) && (AtomicFiles.holds(file, written) || readsAs(file, set))
        ? Optional.of(Files.readAllBytes(file))
        : Optional.empty();
  }

  private static byte[] withCrLf(byte[] text) {
    return new String(text, StandardCharsets.ISO_8859_1)
        .replace("\n", "\r\n")
        .getBytes(StandardCharsets.ISO_8859_1);
  }

  private static boolean readsAs(Path file, DataFormat set) throws IOException {
    try {
      return DataFormat.starts(file) && set.matches(file);
    } catch (InputException ofAnotherCase) {
      return false;
    }
  }

  /** Such as clinic-demand.csv, for clinic.procura. */
  private String freshName(DataFormat set, int attempt) {
    String suffix = attempt == 0 ? "" : "-" + (attempt + 1);
    return CaseMentions.prefix(caseFile) + set.stem() + suffix + ".csv";
  }

  /** The scenario files that the case on disk uses and no other case does. */
  private static Set<String> owned(Path caseFile) throws IOException {
    Set<String> names = CaseMentions.of(caseFile);
    if (!names.isEmpty()) {
      try (DirectoryStream<Path> cases =
          Files.newDirectoryStream(caseFile.getParent(), "*." + CaseFiles.EXTENSION)) {
        for (Path other : cases) {
          if (Files.exists(other) && !Files.isSameFile(other, caseFile)) {
            names.removeAll(CaseMentions.of(other));
          }
        }
      }
    }
    names.removeIf(name -> !DataFormat.starts(caseFile.resolveSibling(name)));
    return names;
  }
}
