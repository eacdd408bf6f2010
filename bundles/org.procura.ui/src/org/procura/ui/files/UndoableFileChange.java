package org.procura.ui.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.procura.ui.WorkspaceFiles;

/** Steps on files that are taken together or not at all, as one entry of the explorer's Undo. */
final class UndoableFileChange extends Change {
  private final String name;
  private final List<FileStep> steps;
  private final Map<IFile, String> stamps = new HashMap<>();

  UndoableFileChange(String name, List<FileStep> steps) {
    this.name = name;
    this.steps = List.copyOf(steps);
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public Object getModifiedElement() {
    return null;
  }

  @Override
  public void initializeValidationData(IProgressMonitor monitor) {
    for (FileStep step : steps) {
      IFile replaced =
          step instanceof FileStep.Write write ? write.file() : ((FileStep.Move) step).to();
      stamps.put(replaced, stamp(replaced));
    }
  }

  /** An undo must not replace what the user has saved since. */
  @Override
  public RefactoringStatus isValid(IProgressMonitor monitor) {
    RefactoringStatus status = new RefactoringStatus();
    stamps.forEach(
        (file, known) -> {
          if (!known.equals(stamp(file))) {
            status.addFatalError(file.getName() + " has changed since, and would be lost.");
          }
        });
    return status;
  }

  @Override
  public Change perform(IProgressMonitor monitor) throws CoreException {
    Deque<FileStep> back = new ArrayDeque<>();
    try {
      for (FileStep step : steps) {
        back.push(step.apply());
      }
    } catch (CoreException e) {
      for (FileStep step : back) {
        step.apply();
      }
      throw e;
    }
    return new UndoableFileChange(name, List.copyOf(back));
  }

  /** By content, since undoing a later change writes a file anew. */
  private static String stamp(IFile file) {
    try {
      Path path = WorkspaceFiles.path(file);
      return Files.exists(path) ? UUID.nameUUIDFromBytes(Files.readAllBytes(path)).toString() : "";
    } catch (IOException unreadable) {
      return "?";
    }
  }
}
