package org.procura.git;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.LogCommand;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.errors.RevisionSyntaxException;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.procura.git.compare.CaseDiff;
import org.procura.model.ProcurementCase;
import org.procura.model.ScenarioSet;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.InputException;
import org.procura.model.io.LoneFile;

/** A case's past in its Git repository. */
public final class CaseHistory {
  private static final int MOST_COMMITS = 1000;

  /** A commit that changed the case or its scenarios. */
  public record Commit(String id, Instant time, String author, String subject) {}

  private final Path top;
  private final Path file;

  /** Throws if the file is in no repository. */
  public CaseHistory(Path file) throws InputException {
    this.file = file;
    top = Repositories.requireTop(file);
  }

  /** The commits that changed any of a case's files, newest first. */
  public List<Commit> commits(List<Path> files) throws IOException {
    try (Repository repository = Repositories.open(top)) {
      List<Commit> commits = new ArrayList<>();
      if (repository.resolve("HEAD") != null) {
        LogCommand log = Git.wrap(repository).log().setMaxCount(MOST_COMMITS);
        files.forEach(each -> log.addPath(Repositories.name(top, each)));
        log.call()
            .forEach(
                commit ->
                    commits.add(
                        new Commit(
                            commit.name(),
                            commit.getAuthorIdent().getWhenAsInstant(),
                            commit.getAuthorIdent().getName(),
                            commit.getShortMessage())));
      }
      return commits;
    } catch (GitAPIException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** What a commit changed in the case, against its first parent. */
  public List<String> changesIn(String commit) throws IOException {
    try (Repository repository = Repositories.open(top)) {
      Optional<ProcurementCase> after = load(repository, commit);
      boolean first = resolve(repository, commit).getParentCount() == 0;
      Optional<ProcurementCase> before = first ? Optional.empty() : load(repository, commit + "^");
      if (before.isEmpty() || after.isEmpty()) {
        return List.of(after.isEmpty() ? "The case was deleted." : "The case was added.");
      }
      return CaseDiff.of(before.get(), after.get());
    }
  }

  /** How a case differs from its version at any revision, such as HEAD, a branch or a tag. */
  public List<String> changesSince(String revision, ProcurementCase now) throws IOException {
    try (Repository repository = Repositories.open(top)) {
      return CaseDiff.of(
          load(repository, revision)
              .orElseThrow(
                  () -> new InputException(file.getFileName() + " is not in " + revision + ".")),
          now);
    }
  }

  private Optional<ProcurementCase> load(Repository repository, String revision)
      throws IOException {
    RevCommit commit = resolve(repository, revision);
    ObjectId blob = blob(repository, commit, file);
    if (blob == null) {
      return Optional.empty();
    }
    try (Scratch scratch = new Scratch(repository)) {
      Path copy = scratch.write(file.getFileName().toString(), blob);
      for (ScenarioSet set :
          LoneFile.CASE.read(copy, file.getFileName() + " in " + revision).getScenarioSets()) {
        ObjectId numbers =
            set.getFile() == null
                ? null
                : blob(repository, commit, file.resolveSibling(set.getFile()));
        if (numbers == null) {
          throw new InputException(
              "The scenario file " + set.getFile() + " was not committed in " + revision + ".");
        }
        scratch.write(set.getFile(), numbers);
      }
      return Optional.of(CaseFiles.load(copy));
    }
  }

  private ObjectId blob(Repository repository, RevCommit commit, Path path) throws IOException {
    try (TreeWalk walk =
        TreeWalk.forPath(repository, Repositories.name(top, path), commit.getTree())) {
      return walk == null ? null : walk.getObjectId(0);
    }
  }

  private static RevCommit resolve(Repository repository, String revision) throws IOException {
    try {
      ObjectId id = repository.resolve(revision);
      if (id != null) {
        return repository.parseCommit(id);
      }
    } catch (RevisionSyntaxException | MissingObjectException e) {
      throw new InputException("\"" + revision + "\" is not a revision: " + e.getMessage());
    }
    throw new InputException("This repository has no revision \"" + revision + "\".");
  }
}
