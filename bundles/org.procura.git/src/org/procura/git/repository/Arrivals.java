package org.procura.git.repository;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.procura.base.InputException;
import org.procura.git.compare.CaseDiff;
import org.procura.model.ProcurementCase;
import org.procura.model.io.LayoutFiles;

/** What has come into the current branch since an earlier commit, in the words of a diff. */
public final class Arrivals {
  private final Repository repository;
  private final Optional<String> before;

  /** The commit of a merge may also hold edits of the user's own, so only these files count. */
  private final Set<String> merged;

  Arrivals(Repository repository, Optional<String> before, Set<String> merged) {
    this.merged = merged;
    this.repository = repository;
    this.before = before;
  }

  /** Each case with its changes indented below it, and then the other files. */
  public List<String> lines() throws IOException {
    Set<String> changed = new TreeSet<>(repository.changed(before, "HEAD"));
    Map<String, String> oldNames = new HashMap<>();
    if (before.isPresent()) {
      repository.moves(before.get(), "HEAD").forEach(move -> oldNames.put(move.to(), move.from()));
    }
    changed.retainAll(merged);
    changed.removeAll(oldNames.values());
    Set<String> present = new TreeSet<>(repository.changed(Optional.empty(), "HEAD"));
    Set<String> folders = new TreeSet<>(changed.stream().map(Repository::folder).toList());
    Set<String> cases = new TreeSet<>(present);
    cases.addAll(changed);
    cases.removeIf(
        name -> !PendingChange.isCase(name) || !folders.contains(Repository.folder(name)));
    List<String> lines = new ArrayList<>();
    Set<String> others = new TreeSet<>(changed);
    Set<String> earlier =
        new TreeSet<>(
            before.isEmpty() ? List.of() : repository.changed(Optional.empty(), before.get()));
    for (String name : cases) {
      String oldName = oldNames.getOrDefault(name, name);
      Set<String> own = new TreeSet<>(CaseHistory.companions(repository, "HEAD", name));
      if (changed.contains(name) && earlier.contains(oldName)) {
        own.addAll(CaseHistory.companions(repository, before.orElseThrow(), oldName));
      }
      own.add(name);
      String layout = repository.name(LayoutFiles.beside(repository.top().resolve(name)));
      own.add(layout);
      own.retainAll(changed);
      others.removeAll(own);
      if (own.isEmpty()) {
        continue;
      } else if (present.contains(name) && earlier.contains(oldName)) {
        lines.add(oldName.equals(name) ? name : oldName + " → " + name);
        words(oldName, name, own.contains(layout)).forEach(word -> lines.add("    " + word));
      } else {
        lines.add(name + (present.contains(name) ? ": added" : ": deleted"));
      }
    }
    for (String name : others) {
      lines.add(
          oldNames.containsKey(name)
              ? oldNames.get(name) + " → " + name
              : name
                  + (!present.contains(name)
                      ? ": deleted"
                      : earlier.contains(name) ? ": changed" : ": added"));
    }
    return lines;
  }

  private List<String> words(String oldName, String name, boolean rearranged) throws IOException {
    try {
      return PendingChange.words(
          CaseDiff.of(
              load(before.orElseThrow(), oldName, "the earlier version"),
              load("HEAD", name, "the new version")),
          rearranged);
    } catch (InputException unreadable) {
      return unreadable.getMessage().lines().toList();
    }
  }

  private ProcurementCase load(String commit, String name, String shown) throws IOException {
    return CaseHistory.load(repository, commit, name, shown).orElseThrow();
  }
}
