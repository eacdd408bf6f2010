package org.procura.model.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.procura.base.InputException;

/**
 * The file in which a case keeps what its user arranged and noted on a diagram. Each line has a key
 * of two words and a value, such as "bounds Offer-A" and "10 48 230 30".
 */
public final class LayoutFiles {
  public static final String EXTENSION = "procura-layout";

  /** The first word of a line that holds a note's text. */
  public static final String TEXT = "text";

  private static final String HEADER =
      "# Procura: the arrangement and the notes of a case's diagram.\n";
  private static final int MOST_BYTES = 4 << 20;
  private static final Pattern LINE = Pattern.compile("([a-z]+ \\S+)(?: (.*))?", Pattern.DOTALL);
  private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");

  private LayoutFiles() {}

  /** The layout file of a case. It exists once the user has arranged or noted something. */
  public static Path beside(Path caseFile) {
    return caseFile.resolveSibling(CaseFiles.stem(caseFile) + "." + EXTENSION);
  }

  /** The values by key; none if there is no such file. Throws for a line that cannot be read. */
  public static Map<String, String> read(Path file) throws IOException {
    List<String> faults = new ArrayList<>();
    Map<String, String> values = read(file, faults::add);
    if (!faults.isEmpty()) {
      throw new InputException(faults.get(0));
    }
    return values;
  }

  /**
   * All that can be read. Of two lines with one key, as between conflict markers, the first counts.
   */
  public static Map<String, String> read(Path file, Consumer<String> faults) throws IOException {
    Map<String, String> values = new TreeMap<>();
    if (!Files.exists(file)) {
      return values;
    } else if (!Files.isRegularFile(file) || Files.size(file) > MOST_BYTES) {
      throw new InputException(file, "this is not a layout file of at most 4 MB");
    }
    List<String> lines =
        new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
            .replaceFirst("^\uFEFF", "")
            .lines()
            .toList();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (line.contains("\uFFFD")) {
        faults.accept(file.getFileName() + ", line " + (i + 1) + ": this is not UTF-8");
      }
      Matcher entry = LINE.matcher(line.startsWith(TEXT + " ") ? line : line.strip());
      if (entry.matches()) {
        values.putIfAbsent(entry.group(1), Objects.requireNonNullElse(entry.group(2), ""));
      } else if (!line.isBlank() && !line.startsWith("#")) {
        String cause =
            line.matches("[<=>|]{7}.*") ? "Git conflict markers" : "this is no line of a layout";
        faults.accept(file.getFileName() + ", line " + (i + 1) + ": " + cause);
      }
    }
    return values;
  }

  /** Sorted, and with a blank line between entries, so that a merge by line keeps them apart. */
  public static byte[] bytes(Map<String, String> values) {
    return new TreeMap<>(values)
        .entrySet().stream()
            .map(
                entry ->
                    "\n"
                        + entry.getKey()
                        + (entry.getValue().isEmpty() ? "" : " ")
                        + entry.getValue()
                        + "\n")
            .collect(Collectors.joining("", HEADER, ""))
            .getBytes(StandardCharsets.UTF_8);
  }

  /** Any text as a value on one line. */
  public static String escape(String text) {
    return text.replace("\\", "\\\\").replaceAll("\r\n?|\n", "\\\\n");
  }

  public static String unescape(String value) {
    return ESCAPE.matcher(value).replaceAll(match -> "n".equals(match.group(1)) ? "\n" : "$1");
  }
}
