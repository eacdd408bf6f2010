package org.procura.git;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.errors.ConfigInvalidException;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.procura.base.InputException;
import org.procura.base.files.AtomicFiles;
import org.procura.git.repository.Repository;

/** Makes a repository use Procura to compare and merge cases. */
public final class GitSetup {
  public static final String NO_LAUNCHER =
      "This installation has no procura command, so Git will compare and merge cases by line."
          + " Resolve Git Conflicts still merges them field by field.";

  /**
   * Scenario and shape files are told by their header, so other CSV files with such names still
   * work.
   */
  private static final List<String> ATTRIBUTES =
      List.of(
          "*.procura text eol=lf diff=procura merge=procura",
          "*.procura-study text eol=lf",
          "*.procura-layout text eol=lf merge=procura",
          "*scenarios*.csv diff=procura merge=procura",
          "*demand*.csv diff=procura merge=procura",
          "*prices*.csv diff=procura merge=procura",
          "*shapes*.csv diff=procura merge=procura",
          "*realised-shape*.csv diff=procura merge=procura");

  private static final List<String> IGNORED =
      List.of("*.procura-result", "*.runs/", ".*.procura-draft", ".*.procura-journal");

  private GitSetup() {}

  /**
   * The launcher that started this Procura, or else whichever is on the path. An Eclipse that has
   * Procura from the update site may have none.
   */
  public static Optional<String> launcher() {
    Stream<File> onPath =
        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .flatMap(
                folder -> Stream.of(new File(folder, "procura"), new File(folder, "procura.cmd")));
    return Stream.concat(
            Stream.ofNullable(System.getenv("PROCURA_LAUNCHER")).map(File::new), onPath)
        .filter(file -> file.isAbsolute() && file.isFile() && file.canExecute())
        .map(file -> file.getPath().replace(File.separatorChar, '/'))
        .findFirst();
  }

  /**
   * Sets up the repository that holds a folder, and returns its top folder.
   *
   * @param launcher without one, Git goes on comparing and merging by line
   * @param create whether a folder outside any repository becomes one
   */
  public static Path apply(Path folder, Optional<String> launcher, boolean create)
      throws IOException {
    if (create && Repository.around(folder).isEmpty()) {
      try {
        Git.init().setDirectory(folder.toFile()).setInitialBranch("main").call().close();
      } catch (GitAPIException e) {
        throw new IOException(folder + ": " + e.getMessage(), e);
      }
    }
    Path top = Repository.of(folder).top();
    addLines(top.resolve(".gitattributes"), ATTRIBUTES);
    addLines(top.resolve(".gitignore"), IGNORED);
    configure(configFile(top), launcher);
    return top;
  }

  /** Linked work trees share the configuration of their main one. */
  private static Path configFile(Path top) throws IOException {
    return new FileRepositoryBuilder()
        .setWorkTree(top.toFile())
        .setup()
        .getGitCommonDir()
        .toPath()
        .resolve("config");
  }

  private static void configure(Path file, Optional<String> launcher) throws IOException {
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
    if (launcher.isPresent()) {
      config.setString("diff", "procura", "command", DriverCommands.diff(launcher.get()));
      config.setString("merge", "procura", "name", "Procura's merge of cases");
      config.setString("merge", "procura", "driver", DriverCommands.merge(launcher.get()));
      // After a criss-cross, Git merges the bases first. Markers must not get into that.
      config.setString("merge", "procura", "recursive", "binary");
    } else if (DriverCommands.callsByName(config.getString("merge", "procura", "driver"))) {
      config.unsetSection("diff", "procura");
      config.unsetSection("merge", "procura");
    }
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
