package org.procura.git.repository;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.procura.base.InputException;

/**
 * A work tree, reached through the user's own Git. So every format of repository works, and so do
 * their credentials, hooks and merge drivers.
 */
public record Repository(Path top) {
  /** How a call ended. */
  record Answer(int code, String out, String err) {}

  /** The work tree that holds a file or folder. */
  public static Optional<Repository> around(Path path) {
    return Stream.iterate(path.toAbsolutePath().normalize(), Objects::nonNull, Path::getParent)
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

  /** A file's path as Git writes it. */
  String name(Path file) {
    return top.relativize(file.toAbsolutePath().normalize())
        .toString()
        .replace(File.separatorChar, '/');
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

  void copy(String blob, Path target) throws IOException {
    List<String> words = List.of("cat-file", "blob", blob);
    checked(words, run(words, target));
  }

  Answer attempt(List<String> words) throws IOException {
    Path out = Files.createTempFile("procura-git", ".out");
    try {
      Answer answer = run(words, out);
      return new Answer(answer.code(), text(out), answer.err());
    } finally {
      out.toFile().delete();
    }
  }

  private static Answer checked(List<String> words, Answer answer) throws IOException {
    if (answer.code() != 0) {
      String said = (answer.err() + "\n" + answer.out()).strip();
      throw new IOException("git " + words.get(0) + " failed: " + said);
    }
    return answer;
  }

  /** An interrupt ends the command. */
  private Answer run(List<String> words, Path out) throws IOException {
    List<String> command =
        new ArrayList<>(List.of("git", "--literal-pathspecs", "--no-optional-locks"));
    command.addAll(List.of("-c", "core.fsmonitor=false", "-c", "log.showSignature=false"));
    command.addAll(words);
    Path err = Files.createTempFile("procura-git", ".err");
    try {
      ProcessBuilder builder = new ProcessBuilder(command).directory(top.toFile());
      // Nobody would see a question on the terminal. Credential helpers still ask in their windows.
      builder.environment().put("GIT_TERMINAL_PROMPT", "0");
      Process process = start(builder.redirectOutput(out.toFile()).redirectError(err.toFile()));
      process.getOutputStream().close();
      try {
        return new Answer(process.waitFor(), "", text(err));
      } catch (InterruptedException e) {
        process.descendants().forEach(ProcessHandle::destroy);
        process.destroy();
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("git " + words.get(0) + " was cancelled.");
      }
    } finally {
      err.toFile().delete();
    }
  }

  private Process start(ProcessBuilder builder) throws IOException {
    if (!Files.isDirectory(top)) {
      throw new InputException(top, "no such folder");
    }
    try {
      return builder.start();
    } catch (IOException e) {
      throw new IOException("Git cannot be started. Install it, and put it on the path.", e);
    }
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }
}
