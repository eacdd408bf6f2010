package org.procura.git.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.procura.model.ProcurementCase;
import org.procura.model.io.LoneFile;
import org.procura.model.validation.finding.Finding;

/**
 * The three versions of one file in a Git merge. Git merges a case and each of its scenario files
 * apart, so each is merged and validated on its own.
 *
 * @param name its path in the repository
 * @param base null where both sides added the file
 */
public record FileMerge(
    String name,
    LoneFile kind,
    ProcurementCase base,
    ProcurementCase ours,
    ProcurementCase theirs) {
  /** Reads the three versions, unless the file is none of Procura's. An empty base is none. */
  public static Optional<FileMerge> read(String name, Path base, Path ours, Path theirs)
      throws IOException {
    Optional<LoneFile> found = LoneFile.of(name, ours);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    LoneFile kind = found.get();
    return Optional.of(
        new FileMerge(
            name,
            kind,
            Files.size(base) == 0 ? null : kind.read(base, name + " (base)"),
            kind.read(ours, name + " (ours)"),
            kind.read(theirs, name + " (theirs)")));
  }

  public CaseMerge.Outcome merge(Function<Conflict, Side> choices) {
    return CaseMerge.of(base, ours, theirs, choices);
  }

  /** The validation errors that the merge itself brings about. */
  public List<String> newErrors(ProcurementCase merged) {
    return newErrors(kind::errors, merged, ours, theirs);
  }

  /** An error that a side had already is that side's to mend, and must not hold up a merge. */
  public static List<String> newErrors(
      Function<ProcurementCase, List<Finding>> validator,
      ProcurementCase merged,
      ProcurementCase ours,
      ProcurementCase theirs) {
    Set<String> known =
        Stream.of(ours, theirs)
            .flatMap(side -> validator.apply(side).stream())
            .map(Finding::message)
            .collect(Collectors.toSet());
    return validator.apply(merged).stream()
        .map(Finding::message)
        .filter(message -> !known.contains(message))
        .toList();
  }
}
