package org.procura.git.repository;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.procura.base.InputException;
import org.procura.git.repository.GitProcess.Answer;

/** The shared repository that the current branch is pulled from and pushed to. */
public record RemoteRepository(Repository repository, String name) {
  private static final String USUAL = "origin";
  private static final Pattern DEFAULT_BRANCH =
      Pattern.compile("^ref: " + Branches.LOCAL + "(\\S+)\tHEAD$", Pattern.MULTILINE);

  /** The branch's own remote, or else origin, or else the first. */
  public static Optional<RemoteRepository> of(Repository repository) throws IOException {
    String branch = RepositoryState.of(repository).requireBranch();
    List<String> names = repository.git("remote").lines().toList();
    Optional<RemoteBranch> upstream = RemoteBranch.followedBy(repository, branch);
    Optional<String> own = upstream.map(RemoteBranch::remote);
    if (own.isPresent()
        && (!names.contains(own.get()) || upstream.get().branch().startsWith("refs/"))) {
      throw new InputException(
          branch
              + " follows "
              + upstream.get()
              + ", which is no branch of a named remote. Pull and push it in a terminal:"
              + "\n    git pull\n    git push");
    }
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

  /** Clones into a folder that is new or empty. */
  public static Repository cloneInto(String address, Path folder) throws IOException {
    Path target = folder.toAbsolutePath().normalize();
    String[] content = target.toFile().list();
    if (Files.exists(target) && (content == null || content.length > 0)) {
      throw new InputException(target, "this exists already. A clone needs a new or empty folder");
    }
    List<String> words = List.of("clone", "--", address, target.toString());
    Answer answer = GitProcess.run(Files.createDirectories(target.getParent()), words);
    if (answer.code() != 0) {
      throw answer.failure(words);
    }
    Repository clone = new Repository(target);
    if (clone.commit("HEAD").isEmpty()) {
      // The host's default branch may never have been pushed, as master where all work is on main.
      Optional<RemoteBranch> main = of(clone).orElseThrow().mainBranch();
      if (main.isPresent()) {
        new Branches(clone).switchTo(main.get().toString());
      }
    }
    return clone;
  }

  /** The name that a clone of this address usually gets. */
  public static String cloneName(String address) {
    return address
        .strip()
        .replaceFirst("[/\\\\]*(\\.git)?[/\\\\]*$", "")
        .replaceFirst(".*[/\\\\:]", "");
  }

  /** Fetches every branch, and returns what there is to merge into the current one. */
  public Incoming fetch() throws IOException {
    String local = RepositoryState.of(repository).requireBranch();
    fetchAll();
    Optional<RemoteBranch> upstream = RemoteBranch.followedBy(repository, local);
    RemoteBranch source = upstream.isPresent() ? upstream.get() : counterpart(local);
    if (repository.commit(source.ref()).isEmpty()) {
      throw new InputException(name + " has no branch " + source.branch() + ". Push to create it.");
    }
    Incoming incoming =
        new Incoming(repository, source.toString(), source.ref(), Optional.of(source));
    if (incoming.sharesNoCommit() && repository.isShallow()) {
      fetchAll("--unshallow");
    }
    return incoming;
  }

  /**
   * Where the current branch belongs. There are two answers for a branch that was started from a
   * remote one, and still follows it: a branch of its own name, and that one.
   */
  public List<RemoteBranch> pushTargets() throws IOException {
    String local = RepositoryState.of(repository).requireBranch();
    if (repository.commit("HEAD").isEmpty()) {
      throw new InputException("Nothing is committed yet, so there is nothing to push.");
    }
    Optional<String> fork = pushRemote(local);
    if (fork.isPresent()) {
      return List.of(new RemoteBranch(fork.get(), local));
    }
    Optional<RemoteBranch> upstream = RemoteBranch.followedBy(repository, local);
    if (upstream.isEmpty()) {
      fetchAll();
      return List.of(counterpart(local));
    }
    RemoteBranch own = new RemoteBranch(name, local);
    boolean inDoubt =
        !own.equals(upstream.get())
            && upstream.get().followers(repository).size() > 1
            && !"upstream".equals(repository.ask("config", "push.default").orElse(""));
    return inDoubt ? List.of(own, upstream.get()) : List.of(upstream.get());
  }

  /** Pushes the current branch, never by force. Returns whether that created the remote's. */
  public boolean push(RemoteBranch target) throws IOException {
    String local = RepositoryState.of(repository).requireBranch();
    String refs = Branches.LOCAL + local + ":" + Branches.LOCAL + target.branch();
    List<String> words = List.of("push", "--porcelain", "--", target.remote(), refs);
    Answer answer = repository.attempt(words);
    // The porcelain lines are the same in every language.
    if (answer.out().contains(refs + "\t[rejected] (")) {
      throw new InputException(
          target
              + " has commits that you lack. "
              + (isPulledFrom(target, local)
                  ? "Pull, and then push again."
                  : "Run this in a terminal, and then push again:\n    git pull %s %s"
                      .formatted(target.remote(), target.branch())));
    } else if (answer.code() != 0) {
      throw answer.failure(words);
    }
    if (target.remote().equals(name)) {
      target.follow(repository, local);
    }
    return answer.out().contains("*\t" + refs + "\t");
  }

  private boolean isPulledFrom(RemoteBranch target, String local) throws IOException {
    return RemoteBranch.followedBy(repository, local)
        .map(target::equals)
        .orElse(target.remote().equals(name));
  }

  /** Another remote that is configured for pushes, such as the user's own fork. */
  private Optional<String> pushRemote(String local) throws IOException {
    Optional<String> general = repository.ask("config", "remote.pushDefault");
    return repository
        .ask("config", "branch." + local + ".pushRemote")
        .or(() -> general)
        .filter(remote -> !remote.equals(name));
  }

  /** The refspec is spelt out, since that of a shallow clone covers only one branch. */
  private void fetchAll(String... options) throws IOException {
    List<String> words = new ArrayList<>(List.of("fetch", "--prune", "--no-prune-tags"));
    words.addAll(List.of(options));
    words.addAll(List.of("--", name, "+" + Branches.LOCAL + "*:" + Branches.REMOTE + name + "/*"));
    repository.git(words);
  }

  /**
   * The remote's branch for a local one that follows none. It has the same name, unless the two
   * repositories were started apart: then the work belongs on the remote's main branch.
   */
  private RemoteBranch counterpart(String local) throws IOException {
    RemoteBranch namesake = new RemoteBranch(name, local);
    if (repository.commit(namesake.ref()).isPresent()) {
      return namesake;
    }
    if (repository.commit("HEAD").isPresent()) {
      for (String branch : branches()) {
        if (!repository.mergeBases("HEAD", new RemoteBranch(name, branch).ref()).isEmpty()) {
          return namesake;
        }
      }
    }
    Optional<RemoteBranch> main = mainBranch();
    return main.isPresent() && main.get().followers(repository).isEmpty() ? main.get() : namesake;
  }

  /** The remote's default branch, or else the likeliest of those that it has. */
  private Optional<RemoteBranch> mainBranch() throws IOException {
    List<String> branches = branches();
    if (branches.isEmpty()) {
      return Optional.empty();
    }
    Stream<String> stated =
        DEFAULT_BRANCH
            .matcher(repository.git("ls-remote", "--symref", "--", name, "HEAD"))
            .results()
            .map(match -> match.group(1));
    return Stream.concat(stated, Stream.of("main", "master", branches.get(0)))
        .filter(branches::contains)
        .findFirst()
        .map(branch -> new RemoteBranch(name, branch));
  }

  private List<String> branches() throws IOException {
    String prefix = Branches.REMOTE + name + "/";
    return new Branches(repository)
        .refs(prefix).stream().map(ref -> ref.substring(prefix.length())).toList();
  }
}
