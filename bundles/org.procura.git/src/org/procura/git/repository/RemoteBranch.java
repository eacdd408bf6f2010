package org.procura.git.repository;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.procura.base.InputException;

/** A branch of a shared repository, such as origin/main. It need not exist yet. */
public record RemoteBranch(String remote, String branch) {
  /** Splits a name, in which both parts may hold slashes. */
  static RemoteBranch of(Repository repository, String name) throws IOException {
    return repository
        .git("remote")
        .lines()
        .filter(remote -> name.startsWith(remote + "/"))
        .max(Comparator.comparingInt(String::length))
        .map(remote -> new RemoteBranch(remote, name.substring(remote.length() + 1)))
        .orElseThrow(() -> new InputException(name + " is of a remote that has been removed."));
  }

  /** The upstream of a local branch, unless that is another local one. */
  static Optional<RemoteBranch> followedBy(Repository repository, String local) throws IOException {
    Optional<String> remote = repository.ask("config", "branch." + local + ".remote");
    Optional<String> ref = repository.ask("config", "branch." + local + ".merge");
    return remote
        .filter(name -> !".".equals(name))
        .flatMap(
            name ->
                ref.map(
                    full -> new RemoteBranch(name, full.replaceFirst("^" + Branches.LOCAL, ""))));
  }

  /** The local branches whose upstream this is. */
  List<String> followers(Repository repository) throws IOException {
    List<String> followers = new ArrayList<>();
    for (String ref : new Branches(repository).refs(Branches.LOCAL)) {
      String local = ref.substring(Branches.LOCAL.length());
      if (followedBy(repository, local).filter(this::equals).isPresent()) {
        followers.add(local);
      }
    }
    return followers;
  }

  /** Makes this the upstream of a local branch. Git's own ways fail in a clone of one branch. */
  void follow(Repository repository, String local) throws IOException {
    repository.git("config", "--replace-all", "branch." + local + ".remote", remote);
    repository.git(
        "config", "--replace-all", "branch." + local + ".merge", Branches.LOCAL + branch);
  }

  /** Where the last fetch left it. */
  String ref() {
    return Branches.REMOTE + this;
  }

  @Override
  public String toString() {
    return remote + "/" + branch;
  }
}
