package org.procura.git.repository;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.procura.base.InputException;
import org.procura.git.repository.GitProcess.Answer;
import org.procura.git.repository.Repository.Move;

/** A branch that is about to be merged into the current one, by Pull or by Merge Branch. */
public final class Incoming {
  private final Repository repository;
  private final String name;
  private final String ref;
  private final Optional<RemoteBranch> pulled;

  Incoming(Repository repository, String name, String ref, Optional<RemoteBranch> pulled) {
    this.repository = repository;
    this.name = name;
    this.ref = ref;
    this.pulled = pulled;
  }

  public String name() {
    return name;
  }

  /** The files that must be committed first. Throws if an ignored file is in the way. */
  public List<String> uncommittedInTheWay() throws IOException {
    return obstacles(reach()).uncommitted(name);
  }

  /** Its files if it was started apart from the current branch, so that the user can judge it. */
  public Optional<List<String>> unrelatedFiles() throws IOException {
    if (!sharesNoCommit()) {
      return Optional.empty();
    } else if (repository.isShallow()) {
      throw new InputException(
          "This clone has too little history to merge "
              + name
              + ". Run this in a terminal, and merge again:\n    git fetch --unshallow");
    }
    return Optional.of(repository.changed(Optional.empty(), ref));
  }

  /**
   * Merges. Conflicts are no failure: they leave a merge under way.
   *
   * @param evenIfUnrelated whether the user has agreed to join two histories
   * @return what can tell, once the merge is committed, what it brought
   */
  public Arrivals merge(boolean evenIfUnrelated) throws IOException {
    String branch = RepositoryState.of(repository).requireBranch();
    Reach reach = reach();
    obstacles(reach).requireNone(name);
    if (unrelatedFiles().isPresent() && !evenIfUnrelated) {
      throw new InputException(name + " shares no history with " + branch + ".");
    }
    updateDriver();
    Optional<String> before = repository.commit("HEAD");
    // These options overrule settings by which Git would refuse, stash, squash or stop.
    List<String> words = new ArrayList<>(List.of("-c", "merge.autoStash=false"));
    words.addAll(Commits.IN_UTF_8);
    words.addAll(List.of("merge", "--commit", "--no-squash", "--no-edit"));
    words.add(before.isPresent() && wantsMergeCommit() ? "--no-ff" : "--ff");
    words.addAll(List.of("--allow-unrelated-histories", "--message=Merge " + name, ref));
    Answer answer = repository.attempt(words);
    RepositoryState after = RepositoryState.of(repository);
    if (answer.code() != 0 && after.isIdle()) {
      throw answer.failure(words);
    }
    if (pulled.isPresent()) {
      pulled.get().follow(repository, branch);
    }
    if (answer.code() != 0 && !after.hasUnmerged()) {
      // A hook has refused the commit, or Git has settled the conflicts from memory.
      throw new IOException(after.advice() + "\n\n" + answer.failure(words).getMessage());
    }
    return new Arrivals(repository, before, reach.files());
  }

  boolean sharesNoCommit() throws IOException {
    return repository.commit("HEAD").isPresent() && repository.mergeBases("HEAD", ref).isEmpty();
  }

  /** Never for a pull, or two colleagues would trade empty merges for ever. */
  private boolean wantsMergeCommit() throws IOException {
    return pulled.isEmpty()
        && repository.ask("config", "merge.ff").orElse("").matches("(?i)false|no|off|0");
  }

  /** A clone that an earlier Procura has set up would get markers into a criss-cross's base. */
  private void updateDriver() throws IOException {
    if (repository.ask("config", "merge.procura.driver").isPresent()
        && repository.ask("config", "merge.procura.recursive").isEmpty()) {
      repository.git("config", "merge.procura.recursive", "binary");
    }
  }

  private Obstacles obstacles(Reach reach) throws IOException {
    return new Obstacles(repository, ref, reach.files(), reach.needsCommit());
  }

  /** The files that the merge may write or remove, and whether it is more than a fast-forward. */
  private record Reach(Set<String> files, boolean needsCommit) {}

  private Reach reach() throws IOException {
    Optional<String> head = repository.commit("HEAD");
    List<String> bases = head.isEmpty() ? List.of() : repository.mergeBases("HEAD", ref);
    Set<String> written =
        new HashSet<>(bases.isEmpty() ? repository.changed(Optional.empty(), ref) : List.of());
    for (String base : bases) {
      written.addAll(repository.changed(Optional.of(base), ref));
    }
    written.retainAll(new HashSet<>(repository.changed(head, ref)));
    boolean needsCommit =
        !bases.equals(repository.commit(ref).stream().toList())
            && (head.isEmpty() || !bases.contains(head.get()) || wantsMergeCommit());
    for (String base : needsCommit ? bases : List.<String>of()) {
      written.addAll(movedAlong(base, "HEAD", ref));
      written.addAll(movedAlong(base, ref, "HEAD"));
    }
    return new Reach(written, needsCommit);
  }

  /** Where one side's changes end up, if the other has moved their files or whole folders. */
  private Set<String> movedAlong(String base, String mover, String editor) throws IOException {
    Map<String, String> files = new HashMap<>();
    Set<Move> folders = new HashSet<>();
    for (Move move : repository.moves(base, mover)) {
      files.put(move.from(), move.to());
      String from = Repository.folder(move.from());
      String to = Repository.folder(move.to());
      while (!from.isEmpty() && !from.equals(to)) {
        folders.add(new Move(from, to));
        from = Repository.folder(from);
        to = Repository.folder(to);
      }
    }
    List<String> edited =
        folders.isEmpty() && files.isEmpty()
            ? List.of()
            : repository.changed(Optional.of(base), editor);
    Set<String> targets = new HashSet<>();
    edited.stream().filter(files::containsKey).map(files::get).forEach(targets::add);
    for (Move move : folders) {
      if (repository.blob(mover, move.from()).isEmpty()) {
        edited.stream()
            .filter(file -> file.startsWith(move.from()))
            .forEach(file -> targets.add(move.to() + file.substring(move.from().length())));
      }
    }
    return targets;
  }
}
