package org.procura.study;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.stream.Stream;
import org.procura.base.InputException;
import org.procura.base.files.AtomicFiles;
import org.procura.base.files.HeldFiles;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.ResultFiles;
import org.procura.model.result.Result;

/**
 * A study's folder of runs. It may have come with someone else's study, so no link in it is
 * followed.
 */
final class RunFolder {
  private static final int LONGEST_MESSAGE = 4000;
  private final Path root;

  RunFolder(Path root) {
    this.root = root.toAbsolutePath();
  }

  Path root() {
    return root;
  }

  /** Makes the folders above a file, and returns the file. */
  Path prepare(Path file) throws IOException {
    if (!isPlain(file)) {
      throw new InputException(file, "results are not written through a link. Remove the link");
    }
    Files.createDirectories(file.toAbsolutePath().getParent());
    return file;
  }

  /** The saved result, if it is whole and was made from these inputs. */
  Optional<Result> result(Path file, String inputs) {
    try {
      return isPlain(file) && Files.isRegularFile(file)
          ? Optional.of(ResultFiles.load(file)).filter(result -> inputs.equals(result.getInputs()))
          : Optional.empty();
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }

  /** Why the last attempt with these inputs failed. */
  Optional<String> failure(Path resultFile, String inputs) {
    Path file = failureFile(resultFile);
    if (!isPlain(file) || !Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(file)) {
      String[] parts =
          new String(in.readNBytes(LONGEST_MESSAGE), StandardCharsets.UTF_8).split("\n", 2);
      return parts.length == 2 && parts[0].equals(inputs)
          ? Optional.of(parts[1].strip())
          : Optional.empty();
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  void save(Result result, Path file) throws IOException {
    ResultFiles.save(result, prepare(file));
    HeldFiles.delete(failureFile(file));
  }

  /** An older result goes, so that no script takes it for this run's. */
  void saveFailure(Path resultFile, String inputs, String message) throws IOException {
    clear(resultFile);
    AtomicFiles.write(
        failureFile(resultFile), (inputs + "\n" + message + "\n").getBytes(StandardCharsets.UTF_8));
  }

  void clear(Path resultFile) throws IOException {
    HeldFiles.delete(prepare(resultFile));
    HeldFiles.delete(failureFile(resultFile));
  }

  /** Keeps a second batch out until the channel is closed or this process ends. */
  FileChannel lock() throws IOException {
    FileChannel channel =
        FileChannel.open(
            prepare(root.resolve(".lock")), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    boolean taken;
    try {
      taken = channel.tryLock() == null;
    } catch (OverlappingFileLockException e) {
      taken = true;
    } catch (IOException noLocksOnThisFileSystem) {
      taken = false;
    }
    if (taken) {
      channel.close();
      throw new IOException(root + ": this study is already running. Wait for it, or cancel it");
    }
    return channel;
  }

  private boolean isPlain(Path file) {
    return Stream.iterate(
            file.toAbsolutePath(), step -> step != null && step.startsWith(root), Path::getParent)
        .noneMatch(Files::isSymbolicLink);
  }

  private static Path failureFile(Path resultFile) {
    return resultFile.resolveSibling(CaseFiles.stem(resultFile) + ".failed");
  }
}
