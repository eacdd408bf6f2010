package org.procura.git.repository;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.procura.base.InputException;

/** Switches and merges branches. Git itself refuses whatever would overwrite uncommitted work. */
public record Branches(Repository repository) {
  private static final String LOCAL = "refs/heads/";
  private static final String REMOTE = "refs/remotes/";

  /** The branch that is checked out; none where a single commit is. */
  public Optional<String> current() throws IOException {
    return repository
        .ask("symbolic-ref", "--quiet", "HEAD")
        .map(ref -> ref.substring(LOCAL.length()));
  }

  /** The other local branches, and then those of remotes, such as origin/offers. */
  public List<String> others() throws IOException {
    String own = LOCAL + current().orElse("");
    return repository
        .git("for-each-ref", "--format=%(refname)", LOCAL, REMOTE)
        .lines()
        .filter(ref -> !ref.equals(own) && !ref.endsWith("/HEAD"))
        .map(ref -> ref.substring((ref.startsWith(LOCAL) ? LOCAL : REMOTE).length()))
        .toList();
  }

  /** Starts a branch here, and takes uncommitted changes along. */
  public void create(String name) throws IOException {
    if (name.startsWith("-") || repository.ask("check-ref-format", LOCAL + name).isEmpty()) {
      throw new InputException(
          "\""
              + name
              + "\" cannot name a branch. Use letters, digits and dashes, as in offers-2027.");
    }
    requireNoMerge();
    repository.git("switch", "--create", name);
  }

  /** A remote's branch leads to the local one of its name, which is made if need be. */
  public void switchTo(String name) throws IOException {
    requireNoMerge();
    String ref = ref(name);
    String local = ref.startsWith(LOCAL) ? name : name.substring(name.indexOf('/') + 1);
    if (repository.commit(LOCAL + local).isPresent()) {
      repository.git("switch", "--no-overwrite-ignore", "--", local);
    } else {
      repository.git("switch", "--no-overwrite-ignore", "--track", "--", name);
    }
  }

  /** Merges a branch into the current one, and returns the files that are left with conflicts. */
  public List<String> merge(String name) throws IOException {
    requireNoMerge();
    return integrate(List.of("merge", "--no-edit", "--message=Merge " + name, ref(name)));
  }

  /** The latest commit, unless there is none yet. */
  public Optional<String> head() throws IOException {
    return repository.commit("HEAD");
  }

  /** The files that commits have changed since an earlier {@link #head}. */
  public List<String> changedSince(Optional<String> earlier) throws IOException {
    return repository.fields(
        earlier.isPresent()
            ? List.of("diff-tree", "-r", "--name-only", "-z", earlier.get(), "HEAD")
            : List.of("ls-files", "-z"));
  }

  public boolean isMerging() throws IOException {
    return repository.commit("MERGE_HEAD").isPresent();
  }

  /** The first line of the message that Git has prepared for the merge in hand. */
  public String mergeSubject() throws IOException {
    Path file =
        repository.top().resolve(repository.git("rev-parse", "--git-path", "MERGE_MSG").strip());
    return Files.exists(file)
        ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
            .lines()
            .findFirst()
            .orElse("Merge")
        : "Merge";
  }

  /** Goes back to before the merge in hand. */
  public void abortMerge() throws IOException {
    if (!isMerging()) {
      throw new InputException("No merge is under way.");
    }
    repository.git("merge", "--abort");
  }

  /** The files that a merge, rebase or cherry-pick has left unmerged. */
  public List<String> unmerged() throws IOException {
    return repository.fields(List.of("ls-files", "--unmerged", "-z")).stream()
        .map(entry -> entry.substring(entry.indexOf('\t') + 1))
        .distinct()
        .toList();
  }

  /** Runs a command that merges. Conflicts are an outcome, and no failure. */
  List<String> integrate(List<String> command) throws IOException {
    try {
      repository.git(command);
      return List.of();
    } catch (IOException e) {
      if (e instanceof InterruptedIOException || unmerged().isEmpty()) {
        throw e;
      }
      return unmerged();
    }
  }

  void requireNoMerge() throws IOException {
    if (isMerging() || !unmerged().isEmpty()) {
      throw new InputException(
          "A merge is under way. Resolve its conflicts and commit, or abort it.");
    }
  }

  private String ref(String name) throws IOException {
    for (String ref : List.of(LOCAL + name, REMOTE + name)) {
      if (repository.commit(ref).isPresent()) {
        return ref;
      }
    }
    throw new InputException("This repository has no branch \"" + name + "\".");
  }
}
