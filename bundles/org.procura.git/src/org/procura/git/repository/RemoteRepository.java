package org.procura.git.repository;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.procura.base.InputException;

/** The shared repository that the current branch is pulled from and pushed to. */
public record RemoteRepository(Repository repository, String name) {
  private static final String USUAL = "origin";

  /** The branch's own remote, or else origin, or else the first. */
  public static Optional<RemoteRepository> of(Repository repository) throws IOException {
    List<String> names = repository.git("remote").lines().toList();
    Optional<String> own = repository.ask("config", "branch." + branch(repository) + ".remote");
    return Stream.of(own.stream(), Stream.of(USUAL), names.stream())
        .flatMap(each -> each)
        .filter(names::contains)
        .findFirst()
        .map(name -> new RemoteRepository(repository, name));
  }

  /** Adds the first remote, if Git can reach it. */
  public static RemoteRepository add(Repository repository, String address) throws IOException {
    repository.git("ls-remote", "--heads", "--", address);
    repository.git("remote", "add", "--", USUAL, address);
    return new RemoteRepository(repository, USUAL);
  }

  /** Fetches every branch and merges the current one's. Returns the files left with conflicts. */
  public List<String> pull() throws IOException {
    Branches branches = new Branches(repository);
    branches.requireNoMerge();
    repository.git("fetch", "--", name);
    String tracking = name + "/" + branch(repository);
    if (repository.commit("refs/remotes/" + tracking).isEmpty()) {
      throw new InputException(
          name + " has no branch " + branch(repository) + " yet. Push to create it.");
    }
    return branches.integrate(
        List.of("merge", "--no-edit", "--message=Merge " + tracking, "refs/remotes/" + tracking));
  }

  /** Pushes the current branch to the one of its name, and never by force. */
  public void push() throws IOException {
    if (repository.commit("HEAD").isEmpty()) {
      throw new InputException("Nothing is committed yet, so there is nothing to push.");
    }
    String ref = "refs/heads/" + branch(repository);
    try {
      repository.git("push", "--porcelain", "--set-upstream", "--", name, ref + ":" + ref);
    } catch (IOException e) {
      // The porcelain line is the same in every language.
      if (e.getMessage().contains("\t[rejected] (")) {
        throw new InputException(name + " has commits that you lack. Pull, and then push again.");
      }
      throw e;
    }
  }

  private static String branch(Repository repository) throws IOException {
    return new Branches(repository)
        .current()
        .orElseThrow(() -> new InputException("No branch is checked out. Switch to one first."));
  }
}
