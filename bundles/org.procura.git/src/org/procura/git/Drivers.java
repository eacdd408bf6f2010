package org.procura.git;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.procura.base.InputException;
import org.procura.base.files.AtomicFiles;
import org.procura.git.compare.CaseDiff;
import org.procura.git.compare.CaseMerge;
import org.procura.git.compare.FileMerge;
import org.procura.git.compare.LayoutMerge;
import org.procura.git.compare.Side;
import org.procura.model.io.LayoutFiles;
import org.procura.model.io.LoneFile;

/** What Git calls to show and to merge one file. */
public final class Drivers {
  private Drivers() {}

  /**
   * What to print for the words that Git gives a diff driver. A file that only has a name like one
   * of Procura's gets an ordinary patch, byte for byte.
   */
  public static byte[] diff(List<String> words) throws IOException {
    if (words.size() < 7) {
      return section(words.get(0), List.of("unmerged"));
    }
    FileChange change = FileChange.of(words);
    FileChange.Version before = change.before();
    FileChange.Version after = change.after();
    FileChange.Version present = after.exists() ? after : before;
    Optional<LoneFile> kind = LoneFile.of(present.name(), present.file());
    if (kind.isEmpty()) {
      return change.patch();
    }
    if (!before.exists() || !after.exists()) {
      return section(change.title(), List.of(after.exists() ? "added" : "deleted"));
    }
    try {
      List<String> changes =
          CaseDiff.of(
              kind.get().read(before.file(), before.name()),
              kind.get().read(after.file(), after.name()));
      return section(
          change.title(),
          changes.isEmpty() ? List.of("only the layout of the file changed") : changes);
    } catch (InputException e) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      out.write(section(change.title(), e.getMessage().lines().toList()));
      out.write(change.patch());
      return out.toByteArray();
    }
  }

  private static byte[] section(String title, List<String> lines) {
    return lines.stream()
        .map(line -> "  " + line + "\n")
        .collect(Collectors.joining("", title + "\n", ""))
        .getBytes(StandardCharsets.UTF_8);
  }

  /**
   * Merges into the file of our side, with markers round the true conflicts alone. A version that
   * cannot be read, as from a newer Procura, is merged by line, and that is never clean.
   *
   * @return what keeps the merge from being clean; nothing if it is
   */
  public static List<String> merge(String name, Path base, Path ours, Path theirs)
      throws IOException {
    try {
      return mergeOnModel(name, base, ours, theirs);
    } catch (InputException e) {
      TextFiles.mergeForReview(base, ours, theirs);
      return Stream.concat(
              e.getMessage().lines(),
              Stream.of("conflict: merged by line only. Settle the marked lines in a text editor"))
          .toList();
    }
  }

  private static List<String> mergeOnModel(String name, Path base, Path ours, Path theirs)
      throws IOException {
    if (name.endsWith("." + LayoutFiles.EXTENSION)) {
      AtomicFiles.write(ours, LayoutMerge.of(base, ours, theirs));
      return List.of();
    }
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
