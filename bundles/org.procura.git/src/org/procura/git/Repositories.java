package org.procura.git;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.procura.model.io.InputException;

/** Finds the repository of a file. */
final class Repositories {
  private Repositories() {}

  /** The top folder of the work tree that holds a file or folder. */
  static Optional<Path> top(Path path) {
    return Stream.iterate(path.toAbsolutePath().normalize(), Objects::nonNull, Path::getParent)
        .filter(folder -> Files.exists(folder.resolve(".git")))
        .findFirst();
  }

  static Path requireTop(Path path) throws InputException {
    if (!Files.exists(path)) {
      throw new InputException(path, "no such file or folder");
    }
    return top(path)
        .orElseThrow(
            () ->
                new InputException(
                    path.toAbsolutePath().normalize(),
                    "this is not in a Git repository. Run 'git init' first"));
  }

  static Repository open(Path top) throws IOException {
    return new FileRepositoryBuilder().setWorkTree(top.toFile()).setMustExist(true).build();
  }

  /** Linked work trees share the configuration of their main one. */
  static Path configFile(Path top) throws IOException {
    return new FileRepositoryBuilder()
        .setWorkTree(top.toFile())
        .setup()
        .getGitCommonDir()
        .toPath()
        .resolve("config");
  }

  /** A file's path as Git writes it. */
  static String name(Path top, Path file) {
    return top.relativize(file.toAbsolutePath().normalize())
        .toString()
        .replace(File.separatorChar, '/');
  }
}
