package org.procura.git.repository;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.procura.base.InputException;

/** Makes commits. */
public record Commits(Repository repository) {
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

  /** Commits these changes and no others, whatever is staged. A merge takes what it staged too. */
  public void commit(List<PendingChange> changes, String message) throws IOException {
    for (PendingChange change : changes) {
      if (change.state() == PendingChange.State.CONFLICT) {
        throw new InputException(change.name(), "its conflicts must be resolved first");
      }
    }
    boolean merging = new Branches(repository).isMerging();
    if (changes.isEmpty() && !merging) {
      throw new InputException("There is nothing to commit.");
    }
    List<String> files =
        changes.stream().flatMap(each -> each.files().stream()).distinct().toList();
    // Files carry what a command line might be too short for, or garble.
    try (ScratchFolder scratch = new ScratchFolder(repository)) {
      Path text = Files.writeString(scratch.write("message", null), message);
      List<String> commit =
          new ArrayList<>(List.of("commit", "--cleanup=whitespace", "--file=" + text));
      List<String> present =
          files.stream()
              .filter(
                  name -> Files.exists(repository.top().resolve(name), LinkOption.NOFOLLOW_LINKS))
              .toList();
      List<String> gone = files.stream().filter(name -> !present.contains(name)).toList();
      stage(scratch, List.of("add", "--force"), present);
      stage(scratch, List.of("rm", "--cached", "--quiet", "--ignore-unmatch"), gone);
      if (!merging) {
        commit.addAll(listed(scratch, files));
      }
      repository.git(commit);
    }
  }

  private void stage(ScratchFolder scratch, List<String> command, List<String> files)
      throws IOException {
    if (!files.isEmpty()) {
      repository.git(Stream.concat(command.stream(), listed(scratch, files).stream()).toList());
    }
  }

  private static List<String> listed(ScratchFolder scratch, List<String> files) throws IOException {
    Path list = Files.writeString(scratch.write("files", null), String.join("\0", files));
    return List.of("--pathspec-from-file=" + list, "--pathspec-file-nul");
  }
}
