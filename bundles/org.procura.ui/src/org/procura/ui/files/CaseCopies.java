package org.procura.ui.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ltk.core.refactoring.PerformChangeOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ui.actions.CopyFilesAndFoldersOperation;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.CaseMentions;
import org.procura.model.io.StudyFiles;
import org.procura.model.study.Study;
import org.procura.study.StudyProject;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;

/**
 * Copies cases into a folder with files of their own, and studies so that they find their cases.
 */
final class CaseCopies {
  private final IContainer folder;
  private final Set<IFile> taken = new HashSet<>();
  private final Map<Path, IFile> copies = new LinkedHashMap<>();
  private final Set<Path> parts = new HashSet<>();
  private final List<FileStep> steps = new ArrayList<>();

  private CaseCopies(IContainer folder) {
    this.folder = folder;
  }

  /** Whether Eclipse's own copy, file by file, would leave any of these broken. */
  static boolean areNeededFor(List<Path> files) {
    return files.stream().anyMatch(CaseCopies::hasParts);
  }

  /** Copies files from anywhere on disk into a folder, or into the folder of a file. */
  static void copy(List<Path> files, IResource target) {
    new CaseCopies(target instanceof IContainer container ? container : target.getParent())
        .copy(files);
  }

  private void copy(List<Path> files) {
    for (Path file : files.stream().filter(CaseCopies::hasParts).toList()) {
      Optional<IFile> copy = name(file);
      if (copy.isEmpty()) {
        return;
      }
      copies.put(file, copy.get());
    }
    if (Ui.waitFor("Cannot Copy", this::write).isEmpty()) {
      return;
    }
    String[] others =
        files.stream()
            .filter(file -> !copies.containsKey(file) && !parts.contains(file))
            .map(Path::toString)
            .toArray(String[]::new);
    if (others.length > 0) {
      new CopyFilesAndFoldersOperation(Ui.shell()).copyFiles(others, folder);
    }
    copies.values().stream()
        .findFirst()
        .ifPresent(
            copy -> BasicNewResourceWizard.selectAndReveal(copy, Ui.page().getWorkbenchWindow()));
  }

  private UndoableFileChange write() throws IOException, CoreException {
    for (Map.Entry<Path, IFile> copy : copies.entrySet()) {
      if (CaseParts.isCase(copy.getValue())) {
        planCase(copy.getKey(), copy.getValue());
      } else {
        planStudy(copy.getKey(), copy.getValue());
      }
    }
    UndoableFileChange change = new UndoableFileChange("Copy", steps);
    change.initializeValidationData(null);
    PerformChangeOperation operation = new PerformChangeOperation(change);
    operation.setUndoManager(RefactoringCore.getUndoManager(), change.getName());
    folder.getWorkspace().run(operation, null);
    return change;
  }

  private void planCase(Path from, IFile to) throws IOException {
    Map<String, String> names = new HashMap<>();
    for (String name : CaseMentions.of(from)) {
      IFile part =
          CaseParts.free(to, CaseMentions.nameAfter(name, from, WorkspaceFiles.path(to)), taken);
      names.put(name, part.getName());
      planPart(from.resolveSibling(name), part);
    }
    for (int i = 0; i < CaseParts.optional(from).size(); i++) {
      planPart(CaseParts.optional(from).get(i), CaseParts.optional(to).get(i));
    }
    steps.add(new FileStep.Write(to, CaseMentions.renamed(from, names)));
  }

  private void planPart(Path from, IFile to) throws IOException {
    parts.add(from);
    if (Files.isRegularFile(from, LinkOption.NOFOLLOW_LINKS)) {
      steps.add(new FileStep.Write(to, Files.readAllBytes(from)));
    }
  }

  /** A study that is copied with its cases runs the copies, and otherwise the originals. */
  private void planStudy(Path from, IFile to) throws IOException {
    Study study = StudyFiles.load(from);
    Path project = WorkspaceFiles.path(to.getProject());
    List<String> paths =
        study.getCases().stream()
            .map(
                path -> {
                  Path old = from.resolveSibling(path).normalize();
                  Path now = copies.containsKey(old) ? WorkspaceFiles.path(copies.get(old)) : old;
                  return now.startsWith(project)
                      ? new StudyProject(WorkspaceFiles.path(to)).pathTo(now)
                      : path;
                })
            .toList();
    ECollections.setEList(study.getCases(), paths);
    steps.add(new FileStep.Write(to, StudyFiles.bytes(study)));
  }

  /** The copy keeps its name where that is free. Otherwise the user is asked. */
  private Optional<IFile> name(Path file) {
    IFile same = folder.getFile(IPath.fromPath(file.getFileName()));
    IFile free = CaseParts.free(same, same.getName(), new HashSet<>(taken));
    if (!free.equals(same)) {
      String ending = "." + same.getFileExtension();
      InputDialog dialog =
          new InputDialog(
              Ui.shell(),
              "Copy",
              Ui.literal("A name for the copy of " + same.getName() + ":"),
              CaseFiles.stem(Path.of(free.getName())),
              stem -> objection(same, stem.strip() + ending));
      if (dialog.open() != Window.OK) {
        return Optional.empty();
      }
      free = CaseParts.sibling(same, dialog.getValue().strip() + ending);
    }
    taken.add(free);
    return Optional.of(free);
  }

  private String objection(IFile beside, String name) {
    IStatus valid = folder.getWorkspace().validateName(name, IResource.FILE);
    if (name.startsWith(".") || !valid.isOK()) {
      return valid.isOK() ? "Enter a name." : valid.getMessage();
    }
    IFile file = CaseParts.sibling(beside, name);
    return taken.contains(file) || CaseParts.isOnDisk(file) ? name + " exists already." : null;
  }

  private static boolean hasParts(Path file) {
    return Files.isRegularFile(file)
        && Stream.of(CaseFiles.EXTENSION, StudyFiles.EXTENSION)
            .anyMatch(extension -> file.toString().endsWith("." + extension));
  }
}
