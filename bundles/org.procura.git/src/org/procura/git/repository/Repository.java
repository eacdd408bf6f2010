package org.procura.git.repository;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.procura.base.InputException;
import org.procura.git.repository.GitProcess.Answer;

/**
 * A work tree, reached through the user's own Git. So every format of repository works, and so do
 * their credentials, hooks, filters and merge drivers.
 */
public record Repository(Path top) {
  public Repository {
    top = real(top);
  }

  /** The work tree that holds a file or folder, once links are followed. */
  public static Optional<Repository> around(Path path) {
    return Stream.iterate(real(path), Objects::nonNull, Path::getParent)
        .filter(folder -> Files.exists(folder.resolve(".git")))
        .findFirst()
        .map(Repository::new);
  }

  /** Throws if the file or folder is in no repository. */
  public static Repository of(Path path) throws InputException {
    if (!Files.exists(path)) {
      throw new InputException(path, "no such file or folder");
    }
    return around(path)
        .orElseThrow(
            () ->
                new InputException(
                    path.toAbsolutePath().normalize(),
                    "this is not in a Git repository. Run 'git init' first, or Git > Start a Repository"));
  }

  /** A path without links, as far as it exists. */
  static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException absent) {
      Path whole = path.toAbsolutePath().normalize();
      return whole.getParent() == null
          ? whole
          : real(whole.getParent()).resolve(whole.getFileName());
    }
  }

  /** A name as a pathspec that matches nothing else. */
  static String literal(String name) {
    return ":(literal)" + name;
  }

  /** The folder that holds a file or folder, with its slash. At the top it is empty. */
  static String folder(String name) {
    return name.substring(0, name.lastIndexOf('/', name.length() - 2) + 1);
  }

  /** How Git writes a path that starts with {@link #top}. */
  String name(Path file) {
    return top.relativize(file).toString().replace(File.separatorChar, '/');
  }

  /** Whether the work tree has anything of this name, if only a broken link. */
  boolean has(String name) {
    return Files.exists(top.resolve(name), LinkOption.NOFOLLOW_LINKS);
  }

  /** What a command prints. Throws with Git's own words if it fails. */
  String git(String... words) throws IOException {
    return git(List.of(words));
  }

  String git(List<String> words) throws IOException {
    return checked(words, attempt(words)).out();
  }

  /** The same for a command with -z. */
  List<String> fields(List<String> words) throws IOException {
    String out = git(words);
    return out.isEmpty() ? List.of() : List.of(out.split("\0"));
  }

  /** The answer to a command that exits with 1 where it has none. */
  Optional<String> ask(String... words) throws IOException {
    Answer answer = attempt(List.of(words));
    return answer.code() == 1
        ? Optional.empty()
        : Optional.of(checked(List.of(words), answer).out().strip());
  }

  /** The id of the commit that a revision names. */
  Optional<String> commit(String revision) throws IOException {
    return revision.startsWith("-")
        ? Optional.empty()
        : ask("rev-parse", "--quiet", "--verify", revision + "^{commit}");
  }

  /** The id of a file's content in a commit. */
  Optional<String> blob(String commit, String name) throws IOException {
    return ask("rev-parse", "--quiet", "--verify", commit + ":" + name);
  }

  /** What is not committed: for each file two letters, a space and its name. */
  List<String> status(String... more) throws IOException {
    List<String> words =
        new ArrayList<>(
            List.of("status", "--porcelain", "-z", "--no-renames", "--untracked-files=all"));
    words.addAll(List.of(more));
    return fields(words);
  }

  /** The files that differ between two commits. Without the first, all files of the second. */
  List<String> changed(Optional<String> from, String to) throws IOException {
    return fields(
        from.isPresent()
            ? List.of("diff-tree", "-r", "--name-only", "-z", from.get(), to)
            : List.of("ls-tree", "-r", "--name-only", "-z", to));
  }

  /** A file that has another name in a later commit. */
  record Move(String from, String to) {}

  List<Move> moves(String from, String to) throws IOException {
    List<String> fields =
        fields(
            List.of("diff-tree", "-r", "-M", "--diff-filter=R", "--name-status", "-z", from, to));
    List<Move> moves = new ArrayList<>();
    for (int i = 0; i + 2 < fields.size(); i += 3) {
      moves.add(new Move(fields.get(i + 1), fields.get(i + 2)));
    }
    return moves;
  }

  /** The latest commits that two others share. After a criss-cross there are several. */
  List<String> mergeBases(String one, String other) throws IOException {
    return ask("merge-base", "--all", one, other).orElse("").lines().toList();
  }

  /** Whether the clone lacks the older part of its history. */
  boolean isShallow() throws IOException {
    return Boolean.parseBoolean(git("rev-parse", "--is-shallow-repository").strip());
  }

  /** Writes a blob as a checkout under this name would, so through filters such as Git LFS. */
  void copy(String blob, String name, Path target) throws IOException {
    List<String> words = List.of("cat-file", "--filters", "--path=" + name, blob);
    checked(words, GitProcess.run(top, words, target));
  }

  Answer attempt(List<String> words) throws IOException {
    return GitProcess.run(top, words);
  }

  private static Answer checked(List<String> words, Answer answer) throws IOException {
    if (answer.code() != 0) {
      throw answer.failure(words);
    }
    return answer;
  }
}
