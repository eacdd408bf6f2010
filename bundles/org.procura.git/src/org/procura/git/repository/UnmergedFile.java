package org.procura.git.repository;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.procura.base.InputException;
import org.procura.git.compare.FileMerge;
import org.procura.git.compare.Side;
import org.procura.model.io.LayoutFiles;

/** A file that Git could not merge, with its versions in the index. Any of them may be null. */
record UnmergedFile(String name, Version base, Version ours, Version theirs) {
  /** The length of markers is a setting, and they grow in the base of a criss-cross. */
  private static final Pattern MARKER = Pattern.compile("<{3,} ");

  /** One entry of the index. */
  record Version(String mode, String blob) {
    /** Neither a link nor a submodule. */
    boolean isPlain() {
      return mode.startsWith("100");
    }
  }

  static List<UnmergedFile> in(Repository repository) throws IOException {
    Map<String, Version[]> stages = new TreeMap<>();
    for (String entry : repository.fields(List.of("ls-files", "--unmerged", "-z"))) {
      // Mode, blob, stage and name.
      String[] words = entry.split("[ \t]", 4);
      stages.computeIfAbsent(words[3], any -> new Version[3])[Integer.parseInt(words[2]) - 1] =
          new Version(words[0], words[1]);
    }
    List<UnmergedFile> files = new ArrayList<>();
    stages.forEach((name, each) -> files.add(new UnmergedFile(name, each[0], each[1], each[2])));
    return files;
  }

  /** The names of those that still wait for a decision. */
  static List<String> open(Repository repository) throws IOException {
    List<String> names = new ArrayList<>();
    for (UnmergedFile file : in(repository)) {
      if (file.isOpen(repository)) {
        names.add(file.name);
      }
    }
    return names;
  }

  static boolean hasMarkers(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (Stream<String> lines = Files.lines(file, StandardCharsets.ISO_8859_1)) {
      return lines.anyMatch(line -> MARKER.matcher(line).lookingAt());
    }
  }

  Optional<Version> version(Side side) {
    return Optional.ofNullable(side == Side.OURS ? ours : theirs);
  }

  boolean isPlainOnBothSides() {
    return ours != null && theirs != null && ours.isPlain() && theirs.isPlain();
  }

  boolean isLayout() {
    return name.endsWith("." + LayoutFiles.EXTENSION);
  }

  /**
   * Whether nobody has settled it yet. Where Git cannot put markers, as in a workbook, it leaves
   * one side's file, which looks sound. That counts as open until the file is edited or deleted.
   */
  boolean isOpen(Repository repository) throws IOException {
    Path file = repository.top().resolve(name);
    Version left = ours == null ? theirs : ours;
    if (left == null || !repository.has(name)) {
      return false;
    } else if (!left.isPlain() || hasMarkers(file)) {
      return true;
    }
    try (ScratchFolder scratch = new ScratchFolder(repository)) {
      return scratch.isCheckedOut(name, left.blob)
          && !(isMergeable(repository) && wasMendedToOurs(scratch));
    }
  }

  /** Whether Git tries to merge the content at all, as it does not that of a binary file. */
  private boolean isMergeable(Repository repository) throws IOException {
    return isPlainOnBothSides()
        && List.of("procura", "unspecified")
            .contains(repository.fields(List.of("check-attr", "-z", "merge", "--", name)).get(2))
        && !repository.git("diff", "--numstat", ours.blob, theirs.blob).startsWith("-");
  }

  /** A case that the merge made invalid has no markers, and mending it may well restore ours. */
  private boolean wasMendedToOurs(ScratchFolder scratch) throws IOException {
    try {
      return versions(scratch)
          .filter(file -> !file.newErrors(file.merge(any -> Side.OURS).merged()).isEmpty())
          .isPresent();
    } catch (InputException unreadable) {
      return false;
    }
  }

  /** The first error that the merge has brought into a case, and that is still in the work tree. */
  Optional<String> unmendedError(Repository repository) throws IOException {
    if (!isPlainOnBothSides() || !repository.has(name)) {
      return Optional.empty();
    }
    Optional<FileMerge> merge;
    try (ScratchFolder scratch = new ScratchFolder(repository)) {
      merge = versions(scratch);
    } catch (InputException unreadable) {
      return Optional.empty();
    }
    return merge.isEmpty()
        ? Optional.empty()
        : merge
            .get()
            .newErrors(merge.get().kind().read(repository.top().resolve(name), name))
            .stream()
            .findFirst();
  }

  private Optional<FileMerge> versions(ScratchFolder scratch) throws IOException {
    return FileMerge.read(
        name,
        scratch.version("base", name, base == null ? null : base.blob),
        scratch.version("ours", name, ours.blob),
        scratch.version("theirs", name, theirs.blob));
  }

  /** Tells Git that the file is settled as it stands in the work tree. */
  void markSettled(Repository repository) throws IOException {
    repository.git("update-index", "--add", "--remove", "--", name);
  }
}
