package org.procura.base.files;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.procura.base.InputException;

/**
 * Replaces files so that a crash or a full disk leaves either all the old content or all the new.
 * New content goes to hidden drafts, which are then renamed. Several renames are not one step, so a
 * journal lists them first, and {@link #finish} completes them after a crash.
 */
public final class AtomicFiles {
  private static final Pattern PLAIN_NAME =
      Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_ .()-]*\\.csv");

  private static final String JOURNAL = ".procura-journal";
  private static final int JOURNAL_BYTES = 1 << 16;

  private static final Pattern DRAFT = Pattern.compile("\\..+\\.[0-9a-f]+\\.procura-draft");

  private AtomicFiles() {}

  /**
   * Replaces one file, unless it has this content already. A symbolic link is replaced too, not
   * followed, so that a link in someone else's project cannot steer a result elsewhere.
   */
  public static void write(Path file, byte[] content) throws IOException {
    write(file, content, Map.of());
  }

  /** Replaces a file together with companions, which are given by name and lie in its folder. */
  public static void write(Path file, byte[] content, Map<String, byte[]> companions)
      throws IOException {
    Path main = file.toAbsolutePath();
    String token = Long.toHexString(ThreadLocalRandom.current().nextLong());
    List<Path> drafted = new ArrayList<>();
    try {
      finish(main);
      for (Map.Entry<String, byte[]> companion : companions.entrySet()) {
        draft(main.resolveSibling(companion.getKey()), companion.getValue(), token, drafted);
      }
      draft(main, content, token, drafted);
      if (drafted.size() == 1) {
        publish(drafted.get(0), token);
      } else if (!drafted.isEmpty()) {
        List<String> lines = new ArrayList<>(List.of(token));
        drafted.forEach(path -> lines.add(path.getFileName().toString()));
        write(journal(main), String.join("\n", lines).getBytes(StandardCharsets.UTF_8));
        publishAll(main, drafted, token);
      }
    } catch (IOException e) {
      drafted.forEach(path -> draftOf(path, token).toFile().delete());
      throw new IOException(file + ": cannot be saved: " + reason(e), e);
    }
  }

  /** Until one file is replaced, a save can be called off. From then on it can only be finished. */
  private static void publishAll(Path main, List<Path> drafted, String token) throws IOException {
    try {
      publish(drafted.get(0), token);
    } catch (NoSuchFileException finishedByAReader) {
      drafted.clear();
    } catch (IOException e) {
      Files.deleteIfExists(journal(main));
      throw e;
    }
    drafted.clear();
    finish(main);
  }

  /** Completes a save of this file that was cut short after its drafts were whole. */
  public static void finish(Path file) throws IOException {
    Path journal = journal(file);
    if (!Files.isRegularFile(journal) || Files.size(journal) > JOURNAL_BYTES) {
      return;
    }
    List<String> lines =
        new String(Files.readAllBytes(journal), StandardCharsets.UTF_8).lines().toList();
    if (!lines.isEmpty() && lines.get(0).matches("[0-9a-f]+")) {
      for (String name : lines.subList(1, lines.size())) {
        if (name.equals(file.getFileName().toString()) || isPlainName(name)) {
          try {
            publish(file.resolveSibling(name), lines.get(0));
          } catch (NoSuchFileException renamedAlready) {
            continue;
          } catch (IOException e) {
            throw new InputException(
                reason(e) + ". The save is kept, and ends when the case is next opened or saved");
          }
        }
      }
    }
    HeldFiles.delete(journal);
  }

  /** Follows a link to a case, whose scenario files lie beside the link's target. */
  public static Path located(Path file) throws IOException {
    return Files.isSymbolicLink(file) && Files.exists(file)
        ? file.toRealPath()
        : file.toAbsolutePath();
  }

  public static boolean holds(Path file, byte[] content) throws IOException {
    return Files.isRegularFile(file)
        && Files.size(file) == content.length
        && Arrays.equals(HeldFiles.retry(file, () -> Files.readAllBytes(file)), content);
  }

  private static void draft(Path file, byte[] content, String token, List<Path> drafted)
      throws IOException {
    if (holds(file, content)) {
      return;
    }
    if (Files.isDirectory(file)) {
      throw new IOException(file.getFileName() + " is a folder");
    }
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw new IOException(file.getFileName() + " is read-only");
    }
    Path draft = draftOf(file, token);
    try (FileChannel channel =
        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      drafted.add(file);
      ByteBuffer buffer = ByteBuffer.wrap(content);
      while (buffer.hasRemaining()) {
        channel.write(buffer);
      }
      channel.force(true);
    }
    if (Files.exists(file)
        && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
    }
  }

  private static void publish(Path file, String token) throws IOException {
    HeldFiles.retry(
        file, () -> Files.move(draftOf(file, token), file, StandardCopyOption.ATOMIC_MOVE));
  }

  private static Path draftOf(Path file, String token) {
    return file.resolveSibling("." + file.getFileName() + "." + token + ".procura-draft");
  }

  private static Path journal(Path file) {
    return file.resolveSibling("." + file.getFileName() + JOURNAL);
  }

  private static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "its folder is read-only";
    }
    return failure instanceof NoSuchFileException
        ? "its folder does not exist"
        : InputException.explain(failure);
  }

  /**
   * Removes what it can of the drafts that a crash left behind. No save takes an hour, but one with
   * a journal may wait for longer, and needs its drafts.
   */
  public static void sweep(Path folder) {
    long before = System.currentTimeMillis() - TimeUnit.HOURS.toMillis(1);
    String[] journals = folder.toFile().list((parent, name) -> name.endsWith(JOURNAL));
    File[] drafts = folder.toFile().listFiles((parent, name) -> DRAFT.matcher(name).matches());
    if (drafts != null && journals != null && journals.length == 0) {
      Stream.of(drafts).filter(file -> file.lastModified() < before).forEach(File::delete);
    }
  }

  /** Whether a table of this name may be written beside a file. The name can lead nowhere else. */
  public static boolean isPlainName(String name) {
    return name.length() < 200 && PLAIN_NAME.matcher(name).matches();
  }
}
