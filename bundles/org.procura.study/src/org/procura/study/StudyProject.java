package org.procura.study;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.procura.base.InputException;
import org.procura.base.Refusal;
import org.procura.model.io.CaseFiles;

/**
 * The folder that a study may read from: the nearest one around it with an Eclipse .project file,
 * or else the study's own.
 */
public final class StudyProject {
  private static final String SUFFIX = "." + CaseFiles.EXTENSION;
  private final Path studyFolder;
  private final Path root;

  public StudyProject(Path studyFile) {
    studyFolder = studyFile.toAbsolutePath().normalize().getParent();
    root =
        Stream.iterate(studyFolder, Objects::nonNull, Path::getParent)
            .filter(folder -> Files.isRegularFile(folder.resolve(".project")))
            .findFirst()
            .orElse(studyFolder);
  }

  /** How the study refers to a case. */
  public String pathTo(Path caseFile) {
    return studyFolder
        .relativize(caseFile.toAbsolutePath())
        .toString()
        .replace(File.separatorChar, '/');
  }

  /** Finds a case of the study, or throws a {@link Refusal} that says why not. */
  public Path locate(String path) {
    if (!path.endsWith(SUFFIX) || name(path).isEmpty()) {
      throw refusal(path, "must be the path of a " + SUFFIX + " file");
    }
    if (path.startsWith("/") || !path.matches("[^\\\\:\\p{Cntrl}]+")) {
      throw refusal(path, "must be a path from the study's folder, with forward slashes");
    }
    Path file = studyFolder.resolve(path).normalize();
    try {
      if (!file.startsWith(root)
          || Files.exists(file) && !file.toRealPath().startsWith(root.toRealPath())) {
        throw refusal(path, "leads out of the project folder " + root);
      }
    } catch (IOException e) {
      throw refusal(path, "cannot be reached: " + InputException.explain(e));
    }
    return file;
  }

  /** The case's folder among the runs: its path without the extension and without any step up. */
  public static String name(String path) {
    return Stream.of(path.substring(0, path.length() - SUFFIX.length()).split("/"))
        .filter(step -> !step.matches("[. ]*"))
        .collect(Collectors.joining("/"));
  }

  private static Refusal refusal(String path, String cause) {
    return new Refusal("the case \"" + path.replaceAll("\\p{Cntrl}", " ") + "\" " + cause);
  }
}
