package org.procura.git.repository;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.procura.base.InputException;
import org.procura.git.compare.CaseDiff;
import org.procura.git.repository.PendingChange.State;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.CaseMentions;
import org.procura.model.io.LayoutFiles;

/** Finds what differs from the last commit, case by case. */
public final class PendingChanges {
  /** A deleted and an added case that differ in more than this are two cases. */
  private static final int MOST_CHANGES_IN_A_RENAME = 5;

  private final Repository repository;
  private final Map<String, State> files = new TreeMap<>();

  private PendingChanges(Repository repository) {
    this.repository = repository;
  }

  /** The changes in a folder, cases first. A merge is committed whole, so it lists them all. */
  public static List<PendingChange> in(Path folder) throws IOException {
    Repository repository = Repository.of(folder);
    PendingChanges changes = new PendingChanges(repository);
    boolean whole = RepositoryState.of(repository).activity().endsWithCommit();
    String scope = whole ? "" : repository.name(Repository.real(folder));
    changes.readStatus(scope.isEmpty() ? "." : Repository.literal(scope));
    return changes.grouped();
  }

  private void readStatus(String scope) throws IOException {
    List<String> conflicts = UnmergedFile.open(repository);
    for (String entry : repository.status("--", scope)) {
      String code = entry.substring(0, 2);
      String name = entry.substring(3);
      boolean exists = repository.has(name);
      if (conflicts.contains(name)) {
        files.put(name, State.CONFLICT);
      } else if (code.matches("\\?\\?|A[^AU]")) {
        // A file that was staged and then deleted differs from no commit.
        files.compute(
            name, (any, staged) -> !exists ? null : staged == null ? State.ADDED : State.CHANGED);
      } else {
        files.put(name, exists ? State.CHANGED : State.DELETED);
      }
    }
  }

  private List<PendingChange> grouped() throws IOException {
    List<PendingChange> changes = new ArrayList<>();
    for (String name : casesNearChanges()) {
      List<String> own = changedFilesOf(name);
      if (!own.isEmpty()) {
        boolean conflict = own.stream().anyMatch(each -> files.get(each) == State.CONFLICT);
        State state = conflict ? State.CONFLICT : files.getOrDefault(name, State.CHANGED);
        changes.add(
            new PendingChange(
                name, state, own, state == State.CHANGED ? words(name, own) : List.of()));
      }
    }
    pairRenames(changes);
    changes.forEach(change -> change.files().forEach(files::remove));
    files.forEach(
        (name, state) -> changes.add(new PendingChange(name, state, List.of(name), List.of())));
    return changes;
  }

  private Set<String> casesNearChanges() {
    Set<String> names = new TreeSet<>(files.keySet());
    files.keySet().stream()
        .map(name -> path(name).getParent().toFile())
        .distinct()
        .flatMap(folder -> Stream.ofNullable(folder.listFiles()).flatMap(Stream::of))
        .forEach(file -> names.add(repository.name(file.toPath())));
    names.removeIf(name -> !PendingChange.isCase(name));
    return names;
  }

  /** A case cannot be opened without its files, so even those that Git is told to ignore count. */
  private List<String> changedFilesOf(String name) throws IOException {
    Path file = path(name);
    Set<String> needed = new TreeSet<>();
    CaseMentions.of(file).forEach(part -> needed.add(repository.name(file.resolveSibling(part))));
    Set<String> own = new TreeSet<>(needed);
    own.add(name);
    own.add(repository.name(LayoutFiles.beside(file)));
    if (files.containsKey(name)) {
      own.addAll(CaseHistory.companions(repository, "HEAD", name));
    }
    own.retainAll(files.keySet());
    if (!own.isEmpty() && !needed.isEmpty()) {
      List<String> ignored = new ArrayList<>(List.of("ls-files", "-z", "--others", "--"));
      needed.forEach(part -> ignored.add(Repository.literal(part)));
      own.addAll(repository.fields(ignored));
    }
    return List.copyOf(own);
  }

  private List<String> words(String name, List<String> own) throws IOException {
    Path file = path(name);
    try {
      return PendingChange.words(
          CaseDiff.of(committed(name), CaseFiles.load(file)),
          own.contains(repository.name(LayoutFiles.beside(file))));
    } catch (InputException unreadable) {
      return unreadable.getMessage().lines().toList();
    }
  }

  private void pairRenames(List<PendingChange> changes) throws IOException {
    for (PendingChange gone : having(changes, State.DELETED)) {
      for (PendingChange added : having(changes, State.ADDED)) {
        List<String> words;
        try {
          words =
              new ArrayList<>(
                  CaseDiff.of(committed(gone.name()), CaseFiles.load(path(added.name()))));
        } catch (InputException unreadable) {
          continue;
        }
        if (words.size() <= MOST_CHANGES_IN_A_RENAME) {
          words.add(0, "File: " + gone.name() + " → " + added.name());
          List<String> both =
              Stream.concat(gone.files().stream(), added.files().stream()).distinct().toList();
          changes.set(
              changes.indexOf(added), new PendingChange(added.name(), State.RENAMED, both, words));
          changes.remove(gone);
          break;
        }
      }
    }
  }

  private static List<PendingChange> having(List<PendingChange> changes, State state) {
    return changes.stream().filter(each -> each.state() == state).toList();
  }

  private ProcurementCase committed(String name) throws IOException {
    return CaseHistory.load(repository, "HEAD", name, "the last commit")
        .orElseThrow(() -> new InputException(name + " is not in the last commit."));
  }

  private Path path(String name) {
    return repository.top().resolve(name);
  }
}
