package org.procura.git.repository;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.procura.base.InputException;

/** Lists, starts and switches branches. */
public record Branches(Repository repository) {
  static final String LOCAL = "refs/heads/";
  static final String REMOTE = "refs/remotes/";

  /** The other local branches, and then those of remotes, such as origin/offers. */
  public List<String> others() throws IOException {
    String own = LOCAL + RepositoryState.of(repository).branch().orElse("");
    return refs(LOCAL, REMOTE).stream()
        .filter(ref -> !ref.equals(own))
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
    } else if (repository.commit(LOCAL + name).isPresent()) {
      throw new InputException("There is a branch \"" + name + "\" already.");
    }
    RepositoryState.of(repository).requireIdle();
    // With an inherited upstream, Push would publish the new branch as the old one.
    repository.git("switch", "--no-track", "--create", name);
  }

  /** A remote's branch leads to the local one that follows it or has its name, or to a new one. */
  public void switchTo(String name) throws IOException {
    RepositoryState state = RepositoryState.of(repository);
    state.requireIdle();
    if (state.branch().isEmpty()
        && refs("--contains=HEAD", LOCAL, REMOTE, "refs/tags/").isEmpty()) {
      throw RepositoryState.noBranch();
    }
    String ref = ref(name);
    Optional<RemoteBranch> remote =
        ref.startsWith(LOCAL) ? Optional.empty() : Optional.of(RemoteBranch.of(repository, name));
    String local = remote.isEmpty() ? name : localFor(remote.get());
    boolean exists = repository.commit(LOCAL + local).isPresent();
    String target = exists ? LOCAL + local : ref;
    new Obstacles(repository, target, repository.changed(repository.commit("HEAD"), target), false)
        .requireNone(name);
    if (exists) {
      repository.git("switch", "--no-overwrite-ignore", "--", local);
    } else {
      repository.git("switch", "--no-overwrite-ignore", "--no-track", "--create", local, ref);
      remote.orElseThrow().follow(repository, local);
    }
  }

  /** What a merge of another branch would bring. */
  public Incoming incoming(String name) throws IOException {
    RepositoryState.of(repository).requireBranch();
    return new Incoming(repository, name, ref(name), Optional.empty());
  }

  /** The full names of the branches that for-each-ref finds with these words. */
  List<String> refs(String... words) throws IOException {
    List<String> command = new ArrayList<>(List.of("for-each-ref", "--format=%(refname)"));
    command.addAll(List.of(words));
    return repository.git(command).lines().filter(ref -> !ref.endsWith("/HEAD")).toList();
  }

  private String localFor(RemoteBranch remote) throws IOException {
    List<String> followers = remote.followers(repository);
    return followers.size() == 1 && repository.commit(LOCAL + remote.branch()).isEmpty()
        ? followers.get(0)
        : remote.branch();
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
