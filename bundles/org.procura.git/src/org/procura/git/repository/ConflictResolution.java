package org.procura.git.repository;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.procura.base.InputException;
import org.procura.base.files.AtomicFiles;
import org.procura.git.compare.CaseMerge;
import org.procura.git.compare.Conflict;
import org.procura.git.compare.FileMerge;
import org.procura.git.compare.LayoutMerge;
import org.procura.git.compare.Side;
import org.procura.model.ProcurementCase;

/**
 * The conflicts that Git has left in a repository, to be settled one by one. The versions come from
 * Git's index, so it does not matter which driver ran. A file that was settled by hand is kept.
 */
public final class ConflictResolution {
  private static final String WHOLE = "the whole file";

  /** A conflict in one file. */
  public record Item(String file, Conflict conflict) {}

  /** Settles a file that takes one choice, or none. */
  private interface Step {
    void take(Side side) throws IOException;
  }

  private final Repository repository;
  private final RepositoryState state;
  private final Map<UnmergedFile, FileMerge> byField = new LinkedHashMap<>();
  private final List<UnmergedFile> byHand = new ArrayList<>();
  private final Map<Item, Step> asked = new LinkedHashMap<>();
  private final List<Step> unasked = new ArrayList<>();
  private final Map<Item, Side> choices = new HashMap<>();
  private List<Item> items;

  /** Reads the unmerged files of the repository that holds a file or folder. */
  public ConflictResolution(Path place) throws IOException {
    repository = Repository.of(place);
    state = RepositoryState.of(repository);
    if (!state.hasUnmerged()) {
      throw new InputException(
          "Git has no conflicts here." + (state.isIdle() ? "" : " " + state.advice()));
    }
    try (ScratchFolder scratch = new ScratchFolder(repository)) {
      for (UnmergedFile file : UnmergedFile.in(repository)) {
        if (!file.isPlainOnBothSides() || !readContent(file, scratch)) {
          takeWhole(file, WHOLE);
        }
      }
    }
    refresh();
  }

  /** Says whether it has found a way to settle the file. */
  private boolean readContent(UnmergedFile file, ScratchFolder scratch) throws IOException {
    String name = file.name();
    Path base = base(file, scratch);
    Path ours = scratch.version("ours", name, file.ours().blob());
    Path theirs = scratch.version("theirs", name, file.theirs().blob());
    try {
      if (file.isLayout() && file.isOpen(repository)) {
        byte[] layout = LayoutMerge.of(base, ours, theirs);
        unasked.add(any -> settle(file, layout));
        return true;
      }
      Optional<FileMerge> merge = FileMerge.read(name, base, ours, theirs);
      if (merge.isPresent() && repository.has(name)) {
        byField.put(file, merge.get());
        if (!file.isOpen(repository)) {
          byHand.add(file);
        }
        return true;
      }
    } catch (InputException unreadable) {
      takeWhole(file, WHOLE + ", since a version cannot be read");
      return true;
    }
    Optional<LineConflict> lines =
        UnmergedFile.hasMarkers(repository.top().resolve(name))
            ? LineConflict.of(base, ours, theirs)
            : Optional.empty();
    if (lines.isPresent()
        && file.base() == null
        && name.matches("(.*/)?\\.git(ignore|attributes)")) {
      // A host and Procura have each started such a list, and both lists are needed.
      unasked.add(any -> settle(file, lines.get().merged(List.of(Side.values()))));
    } else if (lines.isPresent()) {
      asked.put(
          new Item(name, lines.get().conflict()),
          side -> settle(file, lines.get().merged(List.of(side))));
    }
    return lines.isPresent();
  }

  /**
   * After a criss-cross, Git's base is itself a merge, which may have markers. Then the version
   * from before the branches crossed takes its place, as it does with the driver's
   * recursive=binary.
   */
  private Path base(UnmergedFile file, ScratchFolder scratch) throws IOException {
    Path base =
        scratch.version("base", file.name(), file.base() == null ? null : file.base().blob());
    if (state.activity() != RepositoryState.Activity.MERGE || !UnmergedFile.hasMarkers(base)) {
      return base;
    }
    List<String> crossed = repository.mergeBases("HEAD", state.theirs().orElseThrow());
    if (crossed.size() < 2) {
      return base;
    }
    Optional<String> earlier =
        repository.ask(
            Stream.concat(Stream.of("merge-base", "--octopus"), crossed.stream())
                .toArray(String[]::new));
    Optional<String> blob =
        earlier.isEmpty() ? earlier : repository.blob(earlier.get(), file.name());
    return scratch.version("base", file.name(), blob.orElse(null));
  }

  private void takeWhole(UnmergedFile file, String place) throws IOException {
    if (file.isOpen(repository)) {
      WholeFileConflict whole = new WholeFileConflict(repository, state, file);
      asked.put(new Item(file.name(), whole.conflict(place)), whole::keep);
    } else {
      unasked.add(any -> file.markSettled(repository));
    }
  }

  /** The state in which the conflicts arose. */
  public RepositoryState state() {
    return state;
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
    } else if (!RepositoryState.of(repository).equals(state)) {
      throw new InputException("The repository has changed meanwhile, so nothing was written.");
    }
    List<String> errors = new ArrayList<>();
    for (Map.Entry<UnmergedFile, FileMerge> entry : byField.entrySet()) {
      List<String> found = applyFields(entry.getKey(), entry.getValue());
      found.forEach(error -> errors.add(entry.getKey().name() + ": " + error));
      if (found.isEmpty()) {
        entry.getKey().markSettled(repository);
      }
    }
    for (Step step : unasked) {
      step.take(Side.OURS);
    }
    for (Map.Entry<Item, Step> entry : asked.entrySet()) {
      entry.getValue().take(choices.get(entry.getKey()));
    }
    return errors;
  }

  private List<String> applyFields(UnmergedFile file, FileMerge versions) throws IOException {
    if (byHand.contains(file)) {
      return versions.newErrors(
          versions.kind().read(repository.top().resolve(file.name()), file.name()));
    }
    ProcurementCase merged = merge(versions).merged();
    write(file, versions.kind().bytes(merged));
    return versions.newErrors(merged);
  }

  private void settle(UnmergedFile file, byte[] content) throws IOException {
    write(file, content);
    file.markSettled(repository);
  }

  private void write(UnmergedFile file, byte[] content) throws IOException {
    Path target = repository.top().resolve(file.name());
    if (Files.isSymbolicLink(target)) {
      throw new InputException(target, "this is a link, and is left alone");
    }
    AtomicFiles.write(target, content);
  }

  private void refresh() {
    List<Item> found = new ArrayList<>();
    byField.forEach(
        (file, versions) -> {
          if (!byHand.contains(file)) {
            merge(versions).conflicts().forEach(each -> found.add(new Item(file.name(), each)));
          }
        });
    found.addAll(asked.keySet());
    items = List.copyOf(found);
  }

  private CaseMerge.Outcome merge(FileMerge file) {
    return file.merge(conflict -> choices.getOrDefault(new Item(file.name(), conflict), Side.OURS));
  }
}
