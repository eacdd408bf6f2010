package org.procura.git.repository;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.procura.base.InputException;
import org.procura.base.text.Figures;

/**
 * The files that a merge or a switch would write over, and that no commit holds. Git guards some of
 * them itself, but a merge replaces an ignored file without a word.
 */
final class Obstacles {
  private static final int MOST_NAMED = 5;

  private final NavigableSet<String> written;
  private final List<String> uncommitted = new ArrayList<>();
  private final List<String> ignored = new ArrayList<>();

  /**
   * Looks at the work tree.
   *
   * @param revision where the new versions come from
   * @param names the files that would be written or removed
   * @param anyStaged whether all that is staged is in the way, as it is of a merge commit
   */
  Obstacles(Repository repository, String revision, Collection<String> names, boolean anyStaged)
      throws IOException {
    boolean anyCase =
        "true".equals(repository.ask("config", "--bool", "core.ignoreCase").orElse(""));
    written = anyCase ? new TreeSet<>(String.CASE_INSENSITIVE_ORDER) : new TreeSet<>();
    written.addAll(names);
    for (String entry : repository.status("--ignore-submodules=all")) {
      if (isHit(entry.substring(3)) || anyStaged && " ?".indexOf(entry.charAt(0)) < 0) {
        uncommitted.add(entry.substring(3));
      }
    }
    try (ScratchFolder scratch = new ScratchFolder(repository)) {
      for (String name :
          repository.fields(
              List.of("ls-files", "-z", "--others", "--ignored", "--exclude-standard"))) {
        if (isHit(name)) {
          Optional<String> blob = repository.blob(revision, name);
          boolean isFile =
              blob.isPresent()
                  && "blob".equals(repository.git("cat-file", "-t", blob.get()).strip());
          if (!isFile || !scratch.isCheckedOut(name, blob.get())) {
            ignored.add(name);
          }
        }
      }
    }
  }

  /** A file is also in the way of a folder of its name, and a folder of a file. */
  private boolean isHit(String name) {
    for (int end = name.length(); end > 0; end = name.lastIndexOf('/', end - 1)) {
      if (written.contains(name.substring(0, end))) {
        return true;
      }
    }
    String folder = name.replaceFirst("/$", "");
    // Zero is the character that follows the slash.
    return !written.subSet(folder + "/", folder + "0").isEmpty();
  }

  /** The files that a commit would put out of the way. Throws if that would not be enough. */
  List<String> uncommitted(String source) throws InputException {
    if (!ignored.isEmpty()) {
      throw new InputException(
          source
              + " would overwrite what Git ignores here, and so could not bring back: "
              + listed(ignored)
              + ". Rename or move that, and try again. Your files are untouched.");
    }
    return uncommitted.stream().distinct().toList();
  }

  void requireNone(String source) throws InputException {
    List<String> files = uncommitted(source);
    if (!files.isEmpty()) {
      throw new InputException(
          "Uncommitted changes are in the way of "
              + source
              + ": "
              + listed(files)
              + ". Commit them first. Your files are untouched.");
    }
  }

  private static String listed(List<String> names) {
    int more = names.size() - MOST_NAMED;
    return String.join(", ", names.stream().limit(MOST_NAMED).toList())
        + (more > 0 ? " and " + Figures.count(more, "more file") : "");
  }
}
