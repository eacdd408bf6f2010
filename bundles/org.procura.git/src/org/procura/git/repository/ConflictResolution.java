package org.procura.git.repository;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.procura.base.InputException;
import org.procura.base.files.AtomicFiles;
import org.procura.git.compare.CaseMerge;
import org.procura.git.compare.Conflict;
import org.procura.git.compare.FileMerge;
import org.procura.git.compare.LayoutMerge;
import org.procura.git.compare.Side;
import org.procura.model.ProcurementCase;
import org.procura.model.io.LayoutFiles;
import org.procura.model.io.LoneFile;

/**
 * The conflicts that a merge, rebase or cherry-pick left in a case's folder, to be settled one by
 * one. The versions come from Git's index, so it does not matter which driver ran.
 */
public final class ConflictResolution {
  /** A conflict in one file. */
  public record Item(String file, Conflict conflict) {}

  private final Repository repository;
  private final List<FileMerge> files = new ArrayList<>();
  private final Map<String, byte[]> layouts = new TreeMap<>();
  private final Map<Item, Side> choices = new HashMap<>();
  private List<Item> items;

  /** Reads the unmerged files of Procura that lie in a folder, or beside a file. */
  public ConflictResolution(Path place) throws IOException {
    repository = Repository.of(place);
    Path absolute = place.toAbsolutePath().normalize();
    Path folder = Files.isDirectory(absolute) ? absolute : absolute.getParent();
    try (ScratchFolder scratch = new ScratchFolder(repository)) {
      for (Map.Entry<String, String[]> entry : stages(repository).entrySet()) {
        String name = entry.getKey();
        if (folder.equals(repository.top().resolve(name).getParent())) {
          Path base = scratch.write("base", entry.getValue()[0]);
          Path ours = scratch.write("ours", entry.getValue()[1]);
          Path theirs = scratch.write("theirs", entry.getValue()[2]);
          if (isLayout(name)) {
            layouts.put(name, LayoutMerge.of(base, ours, theirs));
          } else {
            FileMerge.read(name, base, ours, theirs).ifPresent(files::add);
          }
        }
      }
    }
    if (files.isEmpty() && layouts.isEmpty()) {
      throw new InputException(
          "Git has no unmerged case in " + folder + " that both sides changed.");
    }
    refresh();
  }

  /** The folders of a repository that have something to resolve, this one first. */
  public static List<Path> foldersAround(Path folder) throws IOException {
    Repository repository = Repository.of(folder);
    Set<Path> folders = new LinkedHashSet<>();
    try (ScratchFolder scratch = new ScratchFolder(repository)) {
      for (Map.Entry<String, String[]> entry : stages(repository).entrySet()) {
        String name = entry.getKey();
        if (isLayout(name)
            || LoneFile.of(name, scratch.write("ours", entry.getValue()[1])).isPresent()) {
          folders.add(repository.top().resolve(name).getParent());
        }
      }
    }
    return folders.stream().sorted(Comparator.comparing(each -> !each.equals(folder))).toList();
  }

  /** The blobs of base, ours and theirs, for each unmerged file that both sides still have. */
  private static Map<String, String[]> stages(Repository repository) throws IOException {
    Map<String, String[]> stages = new TreeMap<>();
    for (String entry : repository.fields(List.of("ls-files", "--unmerged", "-z"))) {
      // Mode, blob, stage and name.
      String[] words = entry.split("[ \t]", 4);
      String[] blobs = stages.computeIfAbsent(words[3], any -> new String[3]);
      blobs[Integer.parseInt(words[2]) - 1] = words[1];
    }
    stages.values().removeIf(blobs -> blobs[1] == null || blobs[2] == null);
    return stages;
  }

  private static boolean isLayout(String name) {
    return name.endsWith("." + LayoutFiles.EXTENSION);
  }

  /** The conflicts. A choice can bring up more, as when a deleted period is kept after all. */
  public List<Item> items() {
    return items;
  }

  public Optional<Side> choice(Item item) {
    return Optional.ofNullable(choices.get(item));
  }

  public void choose(List<Item> chosen, Side side) {
    chosen.forEach(item -> choices.put(item, side));
    refresh();
  }

  public boolean isSettled() {
    return choices.keySet().containsAll(items);
  }

  /**
   * Writes the merged files, and tells Git of those that are valid.
   *
   * @return the errors that the merge brought about
   */
  public List<String> apply() throws IOException {
    if (!isSettled()) {
      throw new IllegalStateException("Every conflict needs a choice");
    }
    List<String> errors = new ArrayList<>();
    for (FileMerge file : files) {
      ProcurementCase merged = merge(file).merged();
      write(file.name(), file.kind().bytes(merged));
      List<String> found = file.newErrors(merged);
      found.forEach(error -> errors.add(file.name() + ": " + error));
      if (found.isEmpty()) {
        repository.git("add", "--", file.name());
      }
    }
    for (Map.Entry<String, byte[]> layout : layouts.entrySet()) {
      write(layout.getKey(), layout.getValue());
      repository.git("add", "--", layout.getKey());
    }
    return errors;
  }

  private void write(String name, byte[] content) throws IOException {
    Path target = repository.top().resolve(name);
    if (Files.isSymbolicLink(target)) {
      throw new InputException(target, "this is a link, and is left alone");
    }
    AtomicFiles.write(target, content);
  }

  private void refresh() {
    items =
        files.stream()
            .flatMap(
                file ->
                    merge(file).conflicts().stream()
                        .map(conflict -> new Item(file.name(), conflict)))
            .toList();
  }

  private CaseMerge.Outcome merge(FileMerge file) {
    return file.merge(conflict -> choices.getOrDefault(new Item(file.name(), conflict), Side.OURS));
  }
}
