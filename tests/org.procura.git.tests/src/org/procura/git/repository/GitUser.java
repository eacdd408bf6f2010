package org.procura.git.repository;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContextProvider;
import org.procura.base.files.Folders;

/** Whose home folder and environment Git has during a test. The machine's own never count. */
enum GitUser implements TestTemplateInvocationContext, BeforeEachCallback, AfterEachCallback {
  PLAIN(""),

  /** Has settings that change what Git does or prints, and a German Git where there is one. */
  UNUSUAL(
      """
      [init]
        defaultBranch = trunk
      [core]
        commentChar = ";"
        abbrev = 5
        quotePath = true
      [color]
        ui = always
      [column]
        ui = always
      [status]
        showUntrackedFiles = no
        branch = true
        short = true
      [diff]
        noprefix = true
        renames = copies
      [log]
        follow = true
        decorate = full
        showSignature = true
        date = relative
      [format]
        pretty = oneline
      [i18n]
        commitEncoding = ISO-8859-1
        logOutputEncoding = ISO-8859-1
      [commit]
        cleanup = scissors
        verbose = true
      [merge]
        ff = only
        autoStash = true
        conflictStyle = diff3
      [branch]
        autoSetupMerge = always
        autoSetupRebase = always
        sort = -committerdate
      [branch "main"]
        mergeOptions = --squash
      [pull]
        rebase = true
        ff = only
      [push]
        default = nothing
      [fetch]
        pruneTags = true
      """);

  /** Runs a test for both. */
  static final class Each implements TestTemplateInvocationContextProvider {
    @Override
    public boolean supportsTestTemplate(ExtensionContext context) {
      return true;
    }

    @Override
    public Stream<TestTemplateInvocationContext> provideTestTemplateInvocationContexts(
        ExtensionContext context) {
      return Stream.of(PLAIN, UNUSUAL);
    }
  }

  private static String localeForGerman;

  private final String settings;
  private Path home;

  GitUser(String settings) {
    this.settings = settings;
  }

  /** Sets a variable until the end of the test. */
  static void export(String name, String value) {
    Map<String, String> variables = new HashMap<>(GitProcess.environment);
    variables.put(name, value);
    GitProcess.environment = variables;
  }

  static boolean hearsGerman(Path folder) throws IOException {
    return GitProcess.run(folder, List.of("no-such-command")).err().contains("kein Git-Befehl");
  }

  @Override
  public String getDisplayName(int index) {
    return name();
  }

  @Override
  public List<Extension> getAdditionalExtensions() {
    return List.of(this);
  }

  @Override
  public void beforeEach(ExtensionContext context) throws IOException {
    home = Files.createTempDirectory("procura-home");
    Files.writeString(
        home.resolve(".gitconfig"),
        "[user]\nname = Jürgen\nemail = test@example.invalid\n[maintenance]\nauto = false\n[core]\nfsync = none\n"
            + settings);
    GitProcess.environment =
        Map.of("PATH", System.getenv("PATH"), "HOME", home.toString(), "GIT_CONFIG_NOSYSTEM", "1");
    if (this == UNUSUAL) {
      export("GIT_LITERAL_PATHSPECS", "1");
      export("GIT_INDEX_FILE", home.resolve("no such folder/index").toString());
      export("LANGUAGE", "de");
      export("LC_ALL", localeForGerman());
    }
  }

  @Override
  public void afterEach(ExtensionContext context) {
    GitProcess.environment = System.getenv();
    Folders.delete(home);
  }

  /** LANGUAGE counts only in a locale that is installed, and in newer systems not in C.UTF-8. */
  private String localeForGerman() throws IOException {
    for (String locale : List.of("C.UTF-8", "de_DE.UTF-8", "en_US.UTF-8")) {
      if (localeForGerman == null) {
        export("LC_ALL", locale);
        localeForGerman = hearsGerman(home) ? locale : null;
      }
    }
    return localeForGerman == null ? "C.UTF-8" : localeForGerman;
  }
}
