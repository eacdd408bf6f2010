package org.procura.ui.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.procura.base.files.FileStamp;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.CaseMentions;
import org.procura.model.io.LayoutFiles;
import org.procura.model.io.ResultFiles;
import org.procura.model.io.StudyFiles;
import org.procura.study.StudyRuns;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;

/** Tells which files belong to a case, and which folder to a study. Any thread may ask. */
public final class CaseParts {
  private record Mentions(String stamp, Set<String> names) {}

  private static final Map<Path, Mentions> KNOWN = new ConcurrentHashMap<>();

  private CaseParts() {}

  /** The workspace's files of one kind below a folder, leaving out hidden folders and runs. */
  public static List<IFile> below(IContainer folder, String extension) {
    List<IFile> files = new ArrayList<>();
    try {
      folder.accept(
          entry -> {
            if (entry.getType() == IResource.FILE && entry.getName().endsWith("." + extension)) {
              files.add((IFile) entry.requestResource());
            }
            return !entry.getName().startsWith(".") && !entry.getName().endsWith(".runs");
          },
          IResource.NONE);
    } catch (CoreException e) {
      Ui.log(e);
    }
    return files;
  }

  static boolean isCase(Object element) {
    return element instanceof IFile file && CaseFiles.EXTENSION.equals(file.getFileExtension());
  }

  static boolean isStudy(Object element) {
    return element instanceof IFile file && StudyFiles.EXTENSION.equals(file.getFileExtension());
  }

  static boolean isAmongRuns(IContainer folder) {
    return folder instanceof IFolder
        && (folder.getName().endsWith(".runs") || isAmongRuns(folder.getParent()));
  }

  /** What exists of a case's scenario files, result and layout, or of a study's runs. */
  static List<IResource> of(IFile owner) {
    Stream<? extends IResource> parts =
        isCase(owner)
            ? Stream.concat(mentioned(owner).stream(), optional(owner).stream())
            : isStudy(owner) ? Stream.of(runs(owner)) : Stream.empty();
    return parts.filter(IResource::exists).map(IResource.class::cast).toList();
  }

  /** The cases and studies that something belongs to. Copies of a case may share a file. */
  static List<IFile> owners(IResource part) {
    if (part.getParent() == null
        || !part.getParent().isAccessible()
        || !part.getName()
            .matches(
                "(?s).*\\.(csv|runs|"
                    + ResultFiles.EXTENSION
                    + "|"
                    + LayoutFiles.EXTENSION
                    + ")")) {
      return List.of();
    }
    try {
      return Stream.of(part.getParent().members())
          .filter(each -> isCase(each) || isStudy(each))
          .map(IFile.class::cast)
          .filter(owner -> of(owner).contains(part))
          .toList();
    } catch (CoreException goneJustNow) {
      return List.of();
    }
  }

  /** The files that a case cannot be opened without. */
  static List<IFile> mentioned(IFile caseFile) {
    if (caseFile.getLocation() == null) {
      return List.of();
    }
    Path path = WorkspaceFiles.path(caseFile);
    String stamp = FileStamp.of(path);
    return KNOWN
        .compute(
            path,
            (key, known) ->
                known != null && known.stamp().equals(stamp) ? known : read(path, stamp))
        .names()
        .stream()
        .map(name -> sibling(caseFile, name))
        .toList();
  }

  /** The files that go by a case's name, and that it can do without: its result and its layout. */
  static List<IFile> optional(IFile caseFile) {
    return optional(Path.of(caseFile.getName())).stream()
        .map(name -> sibling(caseFile, name.toString()))
        .toList();
  }

  static List<Path> optional(Path caseFile) {
    return List.of(ResultFiles.beside(caseFile), LayoutFiles.beside(caseFile));
  }

  static IFolder runs(IFile study) {
    return study.getParent().getFolder(IPath.fromPath(StudyRuns.folder(Path.of(study.getName()))));
  }

  static IFile sibling(IFile file, String name) {
    return file.getParent().getFile(IPath.fromOSString(name));
  }

  /**
   * A file beside another that is neither on disk nor taken, with a number in its name if need be.
   */
  static IFile free(IFile beside, String name, Set<IFile> taken) {
    IFile file = sibling(beside, name);
    for (int n = 2; taken.contains(file) || isOnDisk(file); n++) {
      file = sibling(beside, name.replaceFirst("(?=\\.[^.]*$)", "-" + n));
    }
    taken.add(file);
    return file;
  }

  static boolean isOnDisk(IResource resource) {
    return Files.exists(WorkspaceFiles.path(resource), LinkOption.NOFOLLOW_LINKS);
  }

  private static Mentions read(Path path, String stamp) {
    try {
      return new Mentions(stamp, CaseMentions.of(path));
    } catch (IOException saidWhenTheCaseIsOpened) {
      return new Mentions("", Set.of());
    }
  }
}
