package org.procura.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps second names for one thing out of all that people read. Keywords in files are exempt. */
class WordsTest {
  private static final Path ROOT = Path.of(System.getProperty("procura.root"));
  private static final Pattern RETIRED =
      Pattern.compile(
          String.join(
                  "|",
                  "must (be )?sign",
                  "not signed",
                  "(may|can) be signed",
                  "plan signs",
                  "sign (at most|exactly) one",
                  "chance.constrained",
                  "chance (model|run)",
                  "(two-stage|deterministic) (model|plan|case)",
                  "hedge and settle",
                  "more than the plan\"",
                  "gain over")
              .replace(" ", "\\s+"),
          Pattern.CASE_INSENSITIVE);
  private static final Pattern LITERAL = Pattern.compile("\"(?:[^\"\\\\\\n]++|\\\\.)*+\"");

  /** Signing itself, and the one table that gives the models' names in the literature. */
  private static final List<String> RIGHTLY =
      List.of("nothing can be signed", "| `chance` | chance-constrained |");

  @Test
  void noTextUsesARetiredWord() throws IOException {
    List<Path> files = new ArrayList<>(List.of(ROOT.resolve("README.md")));
    for (String folder : List.of("bundles", "docs", "samples")) {
      try (Stream<Path> all = Files.walk(ROOT.resolve(folder))) {
        all.filter(WordsTest::isRead).forEach(files::add);
      }
    }
    assertTrue(files.size() > 500, "the sources are found");
    List<String> found = new ArrayList<>();
    for (Path file : files) {
      RETIRED
          .matcher(words(file))
          .results()
          .forEach(match -> found.add(file.getFileName() + ": " + match.group()));
    }
    assertEquals(List.of(), found);
  }

  private static boolean isRead(Path file) {
    String path = ROOT.relativize(file).toString().replace('\\', '/');
    return path.matches(".*(\\.java|\\.md|\\.ecore|\\.odesign|plugin\\.xml)")
        && !path.matches(".*/(target|src-gen)/.*");
  }

  private static String words(Path file) throws IOException {
    String text = Files.readString(file);
    for (String right : RIGHTLY) {
      text = text.replace(right, "");
    }
    return file.toString().endsWith(".java")
        ? LITERAL.matcher(text).results().map(MatchResult::group).collect(Collectors.joining("\n"))
        : text;
  }
}
