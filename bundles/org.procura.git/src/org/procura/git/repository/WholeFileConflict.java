package org.procura.git.repository;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.procura.git.compare.Conflict;
import org.procura.git.compare.Side;
import org.procura.git.repository.UnmergedFile.Version;

/**
 * A file of which only one side can be kept, such as a workbook or a file that one side deleted.
 */
record WholeFileConflict(Repository repository, RepositoryState state, UnmergedFile file) {
  Conflict conflict(String place) throws IOException {
    return new Conflict(place, words(Side.OURS), words(Side.THEIRS));
  }

  void keep(Side side) throws IOException {
    String name = file.name();
    Optional<Version> kept = file.version(side);
    if (kept.isEmpty()) {
      repository.git("rm", "--force", "--quiet", "--", Repository.literal(name));
      return;
    }
    repository.git(
        "update-index", "--add", "--cacheinfo", kept.get().mode(), kept.get().blob(), name);
    repository.git("checkout-index", "--force", "--index", "--", name);
    Optional<String> commit = commit(side);
    if (PendingChange.isCase(name) && commit.isPresent()) {
      // Git has deleted the case's other files, in which it saw no conflict.
      for (String part : CaseHistory.companions(repository, commit.get(), name)) {
        if (!repository.has(part) && repository.blob(commit.get(), part).isPresent()) {
          repository.git(
              "restore",
              "--staged",
              "--worktree",
              "--source=" + commit.get(),
              "--",
              Repository.literal(part));
        }
      }
    }
  }

  /** What a side did, and who did it when, since the content cannot be shown. */
  private String words(Side side) throws IOException {
    String deed =
        file.version(side).isPresent()
            ? file.base() == null ? "added" : "changed"
            : file.base() == null ? "not there" : "deleted";
    Optional<String> commit = commit(side);
    List<String> last =
        commit.isEmpty()
            ? List.of()
            : repository
                .git(
                    "log",
                    "-1",
                    "--no-follow",
                    "--encoding=UTF-8",
                    "--format=%an%n%at",
                    commit.get(),
                    "--",
                    Repository.literal(file.name()))
                .lines()
                .toList();
    if (last.size() < 2) {
      return deed;
    }
    Instant time = Instant.ofEpochSecond(Long.parseLong(last.get(1)));
    return deed + " by " + last.get(0) + " on " + LocalDate.ofInstant(time, ZoneId.systemDefault());
  }

  private Optional<String> commit(Side side) throws IOException {
    Optional<String> revision = side == Side.OURS ? Optional.of("HEAD") : state.theirs();
    return revision.isEmpty() ? revision : repository.commit(revision.get());
  }
}
