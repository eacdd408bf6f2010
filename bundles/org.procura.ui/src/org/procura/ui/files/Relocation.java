package org.procura.ui.files;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.procura.base.InputException;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.CaseMentions;
import org.procura.model.io.StudyFiles;
import org.procura.model.study.Study;
import org.procura.study.StudyProject;
import org.procura.ui.WorkspaceFiles;

/**
 * Works out what else must happen when files are renamed, moved or deleted: a case's files go with
 * it, a study's runs go with it, and studies keep finding their cases and their runs.
 */
final class Relocation {
  private final IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();

  /** Where each thing that the user chose goes; nowhere if it is deleted. */
  private final Map<IResource, Optional<IPath>> chosen = new LinkedHashMap<>();

  private final Map<IFile, IFile> carried = new HashMap<>();
  private final Set<IFile> taken = new HashSet<>();
  private final List<FileStep> steps = new ArrayList<>();
  private RefactoringStatus status;

  void add(IResource resource, Optional<IPath> target) {
    if (!(resource instanceof IProject) && !resource.isLinked()) {
      chosen.put(resource, target);
    }
  }

  /** Plans the steps, and says what speaks against them. */
  RefactoringStatus plan() {
    status = new RefactoringStatus();
    carried.clear();
    taken.clear();
    steps.clear();
    try {
      List<IProject> projects =
          chosen.keySet().stream().map(IResource::getProject).distinct().toList();
      for (IProject project : projects) {
        project.refreshLocal(IResource.DEPTH_INFINITE, null);
      }
      chosen
          .values()
          .forEach(
              target ->
                  target
                      .filter(path -> path.segmentCount() > 1)
                      .map(root::getFile)
                      .ifPresent(taken::add));
      for (IResource each : chosen.keySet()) {
        if (CaseParts.isCase(each)) {
          planCase((IFile) each);
        } else if (each instanceof IFile file) {
          planPart(file);
        }
      }
      for (IProject project : projects) {
        for (IFile study : CaseParts.below(project, StudyFiles.EXTENSION)) {
          planStudy(study);
        }
      }
    } catch (IOException | CoreException e) {
      status.addFatalError(InputException.explain(e));
    }
    return status;
  }

  /** What follows the user's own change, or null for nothing. */
  UndoableFileChange change() {
    return steps.isEmpty()
        ? null
        : new UndoableFileChange("Take the files of cases along, and update studies", steps);
  }

  private void planCase(IFile from) throws IOException {
    Optional<IFile> to = after(from);
    if (to.isPresent() && !CaseParts.isCase(to.get())) {
      status.addFatalError("The name of a case must end in ." + CaseFiles.EXTENSION + ".");
      return;
    }
    Map<String, String> names = new HashMap<>();
    for (IFile part : CaseParts.mentioned(from)) {
      if (!part.exists() || chosen.containsKey(part)) {
        continue;
      }
      boolean shared =
          CaseParts.owners(part).stream().anyMatch(owner -> !chosen.containsKey(owner));
      if (to.isPresent()) {
        names.put(part.getName(), carry(part, from, to.get(), shared).getName());
      } else if (!shared && taken.add(part)) {
        steps.add(new FileStep.Write(part, null));
      }
    }
    if (to.isPresent()) {
      mention(from, to.get(), names);
    }
    List<IFile> optional = CaseParts.optional(from);
    for (IFile part : optional) {
      if (part.exists() && !chosen.containsKey(part)) {
        move(part, to.map(target -> CaseParts.optional(target).get(optional.indexOf(part))));
      }
    }
  }

  /** A file that another case needs too is copied, unless it can stay where it is. */
  private IFile carry(IFile part, IFile from, IFile to, boolean shared) throws IOException {
    String name =
        CaseMentions.nameAfter(part.getName(), WorkspaceFiles.path(from), WorkspaceFiles.path(to));
    if (from.getParent().equals(to.getParent()) && (shared || name.equals(part.getName()))) {
      return part;
    }
    if (!carried.containsKey(part)) {
      IFile target = CaseParts.free(to, name, taken);
      carried.put(part, target);
      steps.add(
          shared
              ? new FileStep.Write(target, Files.readAllBytes(WorkspaceFiles.path(part)))
              : new FileStep.Move(part, target));
    }
    return carried.get(part);
  }

  /** A scenario file that goes without its case. */
  private void planPart(IFile part) throws IOException {
    Optional<IFile> to = after(part);
    for (IFile owner : CaseParts.owners(part)) {
      if (chosen.containsKey(owner) || !CaseParts.mentioned(owner).contains(part)) {
        continue;
      }
      String belongs = part.getName() + " holds numbers of " + owner.getName();
      if (to.isEmpty()) {
        status.addError(belongs + ", which cannot be opened without it.");
      } else if (!to.get().getParent().equals(part.getParent())) {
        status.addFatalError(belongs + ", and must lie beside it. Move the case instead.");
      } else if (!CaseMentions.canName(to.get().getName())) {
        status.addFatalError(belongs + ", so its name must be plain and end in .csv.");
      } else {
        mention(owner, owner, Map.of(part.getName(), to.get().getName()));
      }
    }
  }

  private void mention(IFile from, IFile to, Map<String, String> names) throws IOException {
    if (names.entrySet().stream().anyMatch(each -> !each.getKey().equals(each.getValue()))) {
      steps.add(new FileStep.Write(to, CaseMentions.renamed(WorkspaceFiles.path(from), names)));
    }
  }

  private void planStudy(IFile from) throws IOException, CoreException {
    Optional<IFile> to = after(from);
    Map<String, String> folders = new HashMap<>();
    if (to.isPresent()) {
      repoint(from, to.get(), folders);
    }
    IFolder runs = CaseParts.runs(from);
    if (!runs.exists()
        || folders.isEmpty() && !chosen.containsKey(from)
        || chosen.containsKey(runs) && after(runs.getFile("any")).isEmpty()) {
      return;
    }
    List<IFile> files = new ArrayList<>();
    runs.accept(each -> !(each instanceof IFile file) || files.add(file));
    for (IFile file : files) {
      IPath within = file.getFullPath().makeRelativeTo(runs.getFullPath());
      String folder = within.removeLastSegments(1).toString();
      IPath place = IPath.forPosix(folders.getOrDefault(folder, folder)).append(file.getName());
      after(file)
          .ifPresent(now -> move(now, to.map(study -> CaseParts.runs(study).getFile(place))));
    }
  }

  /** Rewrites a study's paths, and notes which folders among its runs get another name. */
  private void repoint(IFile from, IFile to, Map<String, String> folders) throws IOException {
    Study study;
    try {
      study = StudyFiles.load(WorkspaceFiles.path(from));
    } catch (InputException saidWhenTheStudyIsOpened) {
      return;
    }
    List<String> paths = new ArrayList<>();
    for (String path : study.getCases()) {
      IPath old = from.getParent().getFullPath().append(path);
      if (old.segmentCount() < 2 || !CaseParts.isCase(root.getFile(old))) {
        paths.add(path);
        continue;
      }
      after(root.getFile(old))
          .ifPresent(
              file -> {
                boolean stays =
                    file.getFullPath().equals(old) && to.getParent().equals(from.getParent());
                String next =
                    stays
                        ? path
                        : file.getFullPath()
                            .makeRelativeTo(to.getParent().getFullPath())
                            .toString();
                paths.add(next);
                if (!StudyProject.name(next).equals(StudyProject.name(path))) {
                  folders.put(StudyProject.name(path), StudyProject.name(next));
                }
                if (!stays && !file.getProject().equals(to.getProject())) {
                  status.addWarning(
                      "The study "
                          + to.getName()
                          + " cannot run "
                          + file.getName()
                          + " while they lie in different projects.");
                }
              });
    }
    if (!paths.equals(study.getCases())) {
      ECollections.setEList(study.getCases(), paths);
      steps.add(new FileStep.Write(to, StudyFiles.bytes(study)));
    }
  }

  /**
   * Moves or deletes a result or a layout. One that lies in its way has lost its own case, and is
   * replaced.
   */
  private void move(IFile from, Optional<IFile> to) {
    if (to.isEmpty()) {
      steps.add(new FileStep.Write(from, null));
    } else if (!to.get().equals(from)) {
      if (to.get().exists()) {
        steps.add(new FileStep.Write(to.get(), null));
      }
      steps.add(new FileStep.Move(from, to.get()));
    }
  }

  /** Where the user's own change leaves a file. */
  private Optional<IFile> after(IFile file) {
    for (IResource each = file; each != null; each = each.getParent()) {
      if (chosen.containsKey(each)) {
        IPath within = file.getFullPath().removeFirstSegments(each.getFullPath().segmentCount());
        return chosen.get(each).map(target -> root.getFile(target.append(within)));
      }
    }
    return Optional.of(file);
  }
}
