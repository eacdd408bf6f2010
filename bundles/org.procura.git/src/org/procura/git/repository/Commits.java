package org.procura.git.repository;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.procura.base.InputException;

/** Makes commits. */
public record Commits(Repository repository) {
  /** Messages are handed over in UTF-8, whatever encoding the user's terminal has. */
  static final List<String> IN_UTF_8 = List.of("-c", "i18n.commitEncoding=UTF-8");

  /** Whether Git knows whose name to put on a commit. */
  public boolean hasAuthor() throws IOException {
    return repository
            .attempt(List.of("-c", "user.useConfigOnly=true", "var", "GIT_AUTHOR_IDENT"))
            .code()
        == 0;
  }

  /** Sets the author, for this clone alone. */
  public void setAuthor(String name, String email) throws IOException {
    repository.git("config", "--local", "user.name", name);
    repository.git("config", "--local", "user.email", email);
  }

  /**
   * Commits these changes and no others, whatever is staged. The commit that ends a merge, a
   * cherry-pick or a revert takes what that staged too.
   */
  public void commit(List<PendingChange> changes, String message) throws IOException {
    RepositoryState state = RepositoryState.of(repository);
    state.requireCommittable();
    boolean whole = state.activity().endsWithCommit();
    List<String> files =
        changes.stream().flatMap(each -> each.files().stream()).distinct().toList();
    for (UnmergedFile file :
        state.hasUnmerged() ? UnmergedFile.in(repository) : List.<UnmergedFile>of()) {
      if (whole || files.contains(file.name())) {
        requireSettled(file);
      }
    }
    if (changes.isEmpty() && !whole) {
      throw new InputException("There is nothing to commit.");
    }
    // Files carry what a command line might be too short for, or garble.
    try (ScratchFolder scratch = new ScratchFolder(repository)) {
      List<String> commit = new ArrayList<>(IN_UTF_8);
      commit.addAll(
          List.of("commit", "--cleanup=whitespace", "--file=" + scratch.write("message", message)));
      List<String> present = files.stream().filter(repository::has).toList();
      List<String> gone = files.stream().filter(name -> !present.contains(name)).toList();
      stage(scratch, List.of("add", "--force"), present);
      stage(scratch, List.of("rm", "--cached", "--quiet", "--ignore-unmatch"), gone);
      if (!whole) {
        commit.addAll(listed(scratch, files));
      } else if (state.activity() != RepositoryState.Activity.MERGE && staged().isEmpty()) {
        // Every conflict went to our side, so there is no commit to make.
        repository.git(state.activity().command(), "--abort");
        return;
      }
      repository.git(commit);
    }
  }

  private void requireSettled(UnmergedFile file) throws IOException {
    if (file.isOpen(repository)) {
      throw new InputException(file.name(), "its conflicts must be resolved first");
    }
    Optional<String> error = file.unmendedError(repository);
    if (error.isPresent()) {
      throw new InputException(
          file.name(), "the merge has left an error that must be mended first: " + error.get());
    }
  }

  /** Goes back to before the merge, cherry-pick or revert in hand. */
  public void abort() throws IOException {
    RepositoryState state = RepositoryState.of(repository);
    state.requireAbortable();
    // Git would refuse if a file that it has merged was edited since.
    List<String> edited = new ArrayList<>(staged());
    edited.retainAll(repository.fields(List.of("diff-files", "--name-only", "-z")));
    try (ScratchFolder scratch = new ScratchFolder(repository)) {
      stage(scratch, List.of("add", "--update"), edited);
    }
    repository.git(state.activity().command(), "--abort");
  }

  private List<String> staged() throws IOException {
    return repository.fields(
        List.of("diff-index", "--cached", "--diff-filter=u", "--name-only", "-z", "HEAD", "--"));
  }

  private void stage(ScratchFolder scratch, List<String> command, List<String> files)
      throws IOException {
    if (!files.isEmpty()) {
      repository.git(Stream.concat(command.stream(), listed(scratch, files).stream()).toList());
    }
  }

  private static List<String> listed(ScratchFolder scratch, List<String> files) throws IOException {
    Path list =
        scratch.write("files", String.join("\0", files.stream().map(Repository::literal).toList()));
    return List.of("--pathspec-from-file=" + list, "--pathspec-file-nul");
  }
}
