package org.procura.git;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.procura.git.compare.CaseDiff;
import org.procura.git.compare.CaseMerge;
import org.procura.git.compare.Side;
import org.procura.model.io.AtomicFiles;
import org.procura.model.io.InputException;
import org.procura.model.io.LoneFile;

/** What Git calls to show and to merge one file. */
public final class Drivers {
  private Drivers() {}

  /** The changes to one file. One that cannot be read as a model is compared line by line. */
  public static List<String> diff(String name, Path before, Path after) throws IOException {
    if (Files.size(before) == 0 || Files.size(after) == 0) {
      return List.of(Files.size(before) == 0 ? "added" : "deleted");
    }
    Optional<LoneFile> kind = LoneFile.of(name, after);
    try {
      if (kind.isPresent()) {
        List<String> changes =
            CaseDiff.of(kind.get().read(before, name), kind.get().read(after, name));
        return changes.isEmpty() ? List.of("only the layout of the file changed") : changes;
      }
    } catch (InputException e) {
      return Stream.concat(e.getMessage().lines(), TextFiles.diff(before, after).stream()).toList();
    }
    return TextFiles.diff(before, after);
  }

  /**
   * Merges into the file of our side, with markers round the true conflicts alone.
   *
   * @return what keeps the merge from being clean; nothing if it is
   */
  public static List<String> merge(String name, Path base, Path ours, Path theirs)
      throws IOException {
    Optional<FileMerge> versions = FileMerge.read(name, base, ours, theirs);
    if (versions.isEmpty()) {
      return TextFiles.merge(base, ours, theirs)
          ? List.of()
          : List.of("conflict: lines were changed on both sides");
    }
    FileMerge file = versions.get();
    CaseMerge.Outcome outcome = file.merge(conflict -> Side.OURS);
    byte[] content = file.kind().bytes(outcome.merged());
    if (outcome.conflicts().isEmpty()) {
      AtomicFiles.write(ours, content);
      return file.newErrors(outcome.merged()).stream()
          .map(error -> "merged, but now invalid: " + error)
          .toList();
    }
    AtomicFiles.write(
        ours,
        TextFiles.withMarkers(
            content, file.kind().bytes(file.merge(conflict -> Side.THEIRS).merged())));
    return outcome.conflicts().stream().map(conflict -> "conflict: " + conflict).toList();
  }
}
