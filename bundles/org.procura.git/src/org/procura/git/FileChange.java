package org.procura.git;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.util.QuotedString;
import org.procura.base.text.Digests;

/**
 * One changed file, as Git describes it to a diff driver.
 *
 * @param notes the lines that Git would print about a rename or a copy
 */
record FileChange(Version before, Version after, String notes) {
  private static final String NO_FILE = "/dev/null";

  /** A file that does not exist has "." for its mode, and for its content no path of any system. */
  record Version(String name, String content, String id, String mode) {
    boolean exists() {
      return !".".equals(mode);
    }

    Path file() {
      return Path.of(content);
    }

    byte[] bytes() throws IOException {
      return exists() ? Files.readAllBytes(file()) : new byte[0];
    }

    /** Whether Git gave this file other line ends than its blob has, as core.autocrlf does. */
    private boolean isConverted() throws IOException {
      byte[] given = bytes();
      byte[] stored = withLf(given);
      MessageDigest digest = id.length() == 64 ? Digests.sha256() : Constants.newMessageDigest();
      digest.update(("blob " + stored.length + "\0").getBytes(StandardCharsets.US_ASCII));
      return stored.length < given.length
          && id.equals(HexFormat.of().formatHex(digest.digest(stored)));
    }

    private String quoted(String prefix) {
      return QuotedString.GIT_PATH.quote(prefix + name);
    }

    private String label(String prefix) {
      return exists() ? quoted(prefix) : NO_FILE;
    }

    private String headerEnd() {
      return exists() && name.contains(" ") ? "\t\n" : "\n";
    }
  }

  /** Git gives seven words for a changed file, and nine for a renamed one. */
  static FileChange of(List<String> words) {
    return new FileChange(
        new Version(words.get(0), words.get(1), words.get(2), words.get(3)),
        new Version(words.get(words.size() > 7 ? 7 : 0), words.get(4), words.get(5), words.get(6)),
        words.size() > 8 ? words.get(8) : "");
  }

  String title() {
    return before.name().equals(after.name())
        ? before.name()
        : before.name() + " → " + after.name();
  }

  /** The change as Git itself would print it, so that git apply takes it. */
  byte[] patch() throws IOException {
    StringBuilder header =
        new StringBuilder("diff --git " + before.quoted("a/") + " " + after.quoted("b/") + "\n");
    if (!before.exists()) {
      header.append("new file mode " + after.mode() + "\n");
    } else if (!after.exists()) {
      header.append("deleted file mode " + before.mode() + "\n");
    } else if (!before.mode().equals(after.mode())) {
      header.append("old mode " + before.mode() + "\nnew mode " + after.mode() + "\n");
    }
    header.append(notes);
    boolean converted = before.isConverted() || after.isConverted();
    byte[] left = converted ? withLf(before.bytes()) : before.bytes();
    byte[] right = converted ? withLf(after.bytes()) : after.bytes();
    byte[] hunks = new byte[0];
    if (RawText.isBinary(left) || RawText.isBinary(right)) {
      header.append(
          "Binary files " + before.label("a/") + " and " + after.label("b/") + " differ\n");
    } else if (!Arrays.equals(left, right)) {
      header.append("--- " + before.label("a/") + before.headerEnd());
      header.append("+++ " + after.label("b/") + after.headerEnd());
      hunks = TextFiles.diff(left, right);
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(header.toString().getBytes(StandardCharsets.UTF_8));
    out.write(hunks);
    return out.toByteArray();
  }

  private static byte[] withLf(byte[] text) {
    return new String(text, StandardCharsets.ISO_8859_1)
        .replace("\r\n", "\n")
        .getBytes(StandardCharsets.ISO_8859_1);
  }
}
