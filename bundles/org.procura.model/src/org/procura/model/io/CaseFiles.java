package org.procura.model.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.InputException;
import org.procura.model.Cases;
import org.procura.model.DataFile;
import org.procura.model.ProcurementCase;
import org.procura.model.io.data.DataFormat;
import org.procura.model.io.xmi.Difference;
import org.procura.model.io.xmi.ProcuraResource;
import org.procura.model.validation.CaseValidator;
import org.procura.model.validation.finding.Finding;

/** Loads and saves cases. */
public final class CaseFiles {
  public static final String EXTENSION = "procura";

  private static final int MOST_LISTED = 50;

  private CaseFiles() {}

  /** Loads a case that may still have validation errors. */
  public static ProcurementCase load(Path file) throws IOException {
    return (ProcurementCase) new CaseResource(ProcuraResource.uriOf(file)).read(file);
  }

  /** Loads a case, and refuses it if validation finds an error. */
  public static ProcurementCase loadValid(Path file) throws IOException {
    ProcurementCase root = load(file);
    refuseErrors(file, CaseValidator.errors(root));
    return root;
  }

  /** Throws if any of the findings on a file's case is an error. */
  public static void refuseErrors(Path file, List<Finding> findings) throws InputException {
    List<Finding> errors = findings.stream().filter(Finding::error).toList();
    if (!errors.isEmpty()) {
      List<String> lines = errors.stream().limit(MOST_LISTED).map(e -> describe(file, e)).toList();
      int more = errors.size() - lines.size();
      throw new InputException(
          String.join("\n", lines) + (more > 0 ? "\n" + file + ": and " + more + " more" : ""));
    }
  }

  /** A finding with its file, and with its line where the element was loaded from that file. */
  public static String describe(Path file, Finding finding) {
    int line =
        finding.element().eResource() instanceof ProcuraResource resource
            ? resource.lineOf(finding.element())
            : 0;
    return file + (line > 0 ? ", line " + line : "") + ": " + finding.message();
  }

  /**
   * Saves a case with its scenario files, all or nothing. The case stays in the resource that it is
   * in, if any; only the file names of its scenario sets may change.
   */
  public static void save(ProcurementCase root, Path file) throws IOException {
    CaseResource resource = new CaseResource(ProcuraResource.uriOf(file));
    resource.getContents().add(EcoreUtil.copy(root));
    resource.save(null);
    adoptFileNames(resource.root(), root);
  }

  /** Tells a case which scenario files its copy was saved with. */
  public static void adoptFileNames(ProcurementCase savedCopy, ProcurementCase root) {
    List<DataFile> saved = Cases.dataFiles(savedCopy);
    List<DataFile> own = Cases.dataFiles(root);
    for (int i = 0; i < own.size(); i++) {
      ScenarioFiles.rename(own.get(i), saved.get(i).getFile());
    }
  }

  /** Whether two versions are the same case, wherever their numbers are stored. */
  public static boolean same(ProcurementCase one, ProcurementCase other) {
    return Difference.first(one, other).isEmpty() && numbers(one).equals(numbers(other));
  }

  /** The tables of a case's data files. */
  public static List<Object> numbers(ProcurementCase root) {
    return Cases.dataFiles(root).stream()
        .map(data -> DataFormat.of(data, root.getHorizon()).numbers())
        .toList();
  }

  /** The case's own file, followed by the files of its scenarios and shapes. */
  public static List<Path> files(ProcurementCase root, Path file) {
    Stream<String> names =
        Cases.dataFiles(root).stream().map(DataFile::getFile).filter(Objects::nonNull);
    return Stream.concat(Stream.of(file), names.map(file::resolveSibling)).toList();
  }

  /** A file's name without its extension. */
  public static String stem(Path file) {
    return file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
