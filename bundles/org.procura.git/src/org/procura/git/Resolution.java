package org.procura.git;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.procura.git.compare.CaseMerge;
import org.procura.git.compare.Conflict;
import org.procura.git.compare.Side;
import org.procura.model.ProcurementCase;
import org.procura.model.io.AtomicFiles;
import org.procura.model.io.InputException;

/**
 * The conflicts that a merge, rebase or cherry-pick left in a case's folder, to be settled one by
 * one. The versions come from Git's index, so it does not matter which driver ran.
 */
public final class Resolution {
  /** A conflict in one file. */
  public record Item(String file, Conflict conflict) {}

  private final Path top;
  private final List<FileMerge> files = new ArrayList<>();
  private final Map<Item, Side> choices = new HashMap<>();
  private List<Item> items;

  /** Reads the unmerged cases and scenario files that lie beside a file. */
  public Resolution(Path beside) throws IOException {
    top = Repositories.requireTop(beside);
    Path folder = beside.toAbsolutePath().normalize().getParent();
    try (Repository repository = Repositories.open(top);
        Scratch scratch = new Scratch(repository)) {
      DirCache index = repository.readDirCache();
      Map<String, ObjectId[]> stages = new TreeMap<>();
      for (int i = 0; i < index.getEntryCount(); i++) {
        DirCacheEntry entry = index.getEntry(i);
        if (entry.getStage() > 0 && folder.equals(top.resolve(entry.getPathString()).getParent())) {
          stages
                  .computeIfAbsent(entry.getPathString(), any -> new ObjectId[3])[
                  entry.getStage() - 1] =
              entry.getObjectId();
        }
      }
      for (Map.Entry<String, ObjectId[]> entry : stages.entrySet()) {
        ObjectId[] blobs = entry.getValue();
        if (blobs[1] != null && blobs[2] != null) {
          FileMerge.read(
                  entry.getKey(),
                  scratch.write("base", blobs[0]),
                  scratch.write("ours", blobs[1]),
                  scratch.write("theirs", blobs[2]))
              .ifPresent(files::add);
        }
      }
    }
    if (files.isEmpty()) {
      throw new InputException(
          "Git has no unmerged case in " + folder + " that both sides changed.");
    }
    refresh();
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
    try (Repository repository = Repositories.open(top)) {
      for (FileMerge file : files) {
        ProcurementCase merged = merge(file).merged();
        Path target = top.resolve(file.name());
        if (Files.isSymbolicLink(target)) {
          throw new InputException(target, "this is a link, and is left alone");
        }
        AtomicFiles.write(target, file.kind().bytes(merged));
        List<String> found = file.newErrors(merged);
        found.forEach(error -> errors.add(file.name() + ": " + error));
        if (found.isEmpty()) {
          Git.wrap(repository).add().addFilepattern(file.name()).call();
        }
      }
    } catch (GitAPIException e) {
      throw new IOException(e.getMessage(), e);
    }
    return errors;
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
