package org.procura.git;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.errors.ConfigInvalidException;
import org.eclipse.jgit.lib.Config;
import org.procura.model.io.AtomicFiles;
import org.procura.model.io.InputException;

/** Makes a repository use Procura to compare and merge cases. It adds, and never removes. */
public final class GitSetup {
  /** Scenario files are told by their header, so other CSV files with such names still work. */
  private static final List<String> ATTRIBUTES =
      List.of(
          "*.procura text eol=lf diff=procura merge=procura",
          "*.procura-study text eol=lf",
          "*scenarios*.csv diff=procura merge=procura",
          "*demand*.csv diff=procura merge=procura",
          "*prices*.csv diff=procura merge=procura");

  private static final List<String> IGNORED =
      List.of("*.procura-result", "*.runs/", ".*.procura-draft", ".*.procura-journal");

  private GitSetup() {}

  /** The launcher that started this Procura, or else whichever is on the path. */
  public static String launcher() {
    return System.getenv().getOrDefault("PROCURA_LAUNCHER", "procura");
  }

  /**
   * Sets up the repository that holds a folder, and returns its top folder.
   *
   * @param create whether a folder outside any repository becomes one
   */
  public static Path apply(Path folder, String launcher, boolean create) throws IOException {
    if (create && Repositories.top(folder).isEmpty()) {
      try {
        Git.init().setDirectory(folder.toFile()).setInitialBranch("main").call().close();
      } catch (GitAPIException e) {
        throw new IOException(folder + ": " + e.getMessage(), e);
      }
    }
    Path top = Repositories.requireTop(folder);
    addLines(top.resolve(".gitattributes"), ATTRIBUTES);
    addLines(top.resolve(".gitignore"), IGNORED);
    configure(Repositories.configFile(top), "'" + launcher.replace("'", "'\\''") + "'");
    return top;
  }

  private static void configure(Path file, String quotedLauncher) throws IOException {
    Config config =
        new Config() {
          @Override
          protected byte[] readIncludedConfig(String path) {
            return null;
          }
        };
    try {
      config.fromText(Files.readString(file));
    } catch (ConfigInvalidException e) {
      throw new InputException(file, e.getMessage());
    }
    config.setString("diff", "procura", "command", quotedLauncher + " git-driver diff --");
    config.setString("merge", "procura", "name", "Procura's merge of cases");
    config.setString(
        "merge",
        "procura",
        "driver",
        quotedLauncher.replace("%", "%%") + " git-driver merge -- %P %O %A %B");
    AtomicFiles.write(file, config.toText().getBytes(StandardCharsets.UTF_8));
  }

  private static void addLines(Path file, List<String> wanted) throws IOException {
    if (Files.isSymbolicLink(file)) {
      throw new InputException(file, "this is a link, which Git does not follow");
    }
    // Latin-1 carries any bytes through unchanged.
    String text = Files.exists(file) ? Files.readString(file, StandardCharsets.ISO_8859_1) : "";
    List<String> present = text.lines().map(String::strip).toList();
    String added =
        wanted.stream()
            .filter(line -> !present.contains(line))
            .map(line -> line + "\n")
            .collect(Collectors.joining());
    String gap = text.isEmpty() || text.endsWith("\n") || added.isEmpty() ? "" : "\n";
    AtomicFiles.write(file, (text + gap + added).getBytes(StandardCharsets.ISO_8859_1));
  }
}
