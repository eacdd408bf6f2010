package org.procura.git.repository;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.procura.base.InputException;

/** Runs the user's Git, such that nothing in it can wait for an answer on a terminal. */
final class GitProcess {
  /** What Git inherits. Tests put another user's environment here. */
  static volatile Map<String, String> environment = System.getenv();

  /** These would point Git at another repository, or change what a path means. */
  private static final Pattern MISLEADING =
      Pattern.compile("GIT_(DIR|COMMON_DIR|WORK_TREE|INDEX_FILE|\\w+_PATHSPECS)");

  /** Where the system has setsid, Git and all that it starts have no terminal at all. */
  private static final List<String> WITHOUT_TERMINAL =
      Stream.of("/usr/bin/setsid", "/bin/setsid")
          .filter(program -> new File(program).canExecute())
          .limit(1)
          .toList();

  private static final int NOT_FOUND = 127;
  private static final String NO_GIT = "Git cannot be started. Install it, and put it on the path.";

  /** OpenSSH is never translated, and neither is this line of Git's. */
  private static final Pattern WANTED_AN_ANSWER =
      Pattern.compile(
          "Host key verification failed|Permission denied \\(|ssh_askpass|terminal prompts disabled");

  /** How a call ended. */
  record Answer(int code, String out, String err) {
    /** Git's own words for a failure. */
    IOException failure(List<String> words) {
      int verb = 0;
      while ("-c".equals(words.get(verb))) {
        verb += 2;
      }
      String advice =
          WANTED_AN_ANSWER.matcher(err).find()
              ? "Git cannot ask here for a password or a passphrase, or whether to trust a new host."
                  + " Connect once in a terminal, and use an SSH agent or a credential helper.\n\n"
              : "";
      return new IOException(
          advice + "git " + words.get(verb) + " failed: " + (err + "\n" + out).strip());
    }
  }

  private GitProcess() {}

  /** Runs a command, and returns what it printed. An interrupt ends it. */
  static Answer run(Path folder, List<String> words) throws IOException {
    Path out = Files.createTempFile("procura-git", ".out");
    try {
      Answer answer = run(folder, words, out);
      return new Answer(answer.code(), text(out), answer.err());
    } finally {
      out.toFile().delete();
    }
  }

  /** The same, with the output in a file. */
  static Answer run(Path folder, List<String> words, Path out) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new InputException(folder, "no such folder");
    }
    // Hooks inherit these options, so none of them may change what a command finds.
    List<String> command = new ArrayList<>(WITHOUT_TERMINAL);
    command.addAll(List.of("git", "--no-optional-locks"));
    command.addAll(List.of("-c", "core.fsmonitor=false", "-c", "log.showSignature=false"));
    command.addAll(words);
    Path err = Files.createTempFile("procura-git", ".err");
    try {
      ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
      prepare(builder.environment());
      Process process = start(builder.redirectOutput(out.toFile()).redirectError(err.toFile()));
      process.getOutputStream().close();
      try {
        Answer answer = new Answer(process.waitFor(), "", text(err));
        if (answer.code() == NOT_FOUND && answer.err().startsWith("setsid")) {
          throw new IOException(NO_GIT);
        }
        return answer;
      } catch (InterruptedException e) {
        process.descendants().forEach(ProcessHandle::destroy);
        process.destroy();
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("Git was cancelled.");
      }
    } finally {
      err.toFile().delete();
    }
  }

  /** Credential helpers and the user's own askpass program still ask, in their windows. */
  private static void prepare(Map<String, String> variables) {
    // Values that stay untouched keep their bytes, whatever their encoding.
    Map<String, String> wanted = environment;
    variables.keySet().removeIf(name -> !wanted.containsKey(name));
    wanted.forEach(
        (name, value) -> {
          if (!value.equals(variables.get(name))) {
            variables.put(name, value);
          }
        });
    variables.keySet().removeIf(MISLEADING.asMatchPredicate());
    variables.put("GIT_TERMINAL_PROMPT", "0");
    if ("never".equals(variables.put("SSH_ASKPASS_REQUIRE", "force"))) {
      variables.put("SSH_ASKPASS", "false");
    }
  }

  private static Process start(ProcessBuilder builder) throws IOException {
    try {
      return builder.start();
    } catch (IOException e) {
      throw new IOException(NO_GIT, e);
    }
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }
}
