package org.procura.git.repository;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.procura.base.InputException;

/** Whatever lies in the work tree, a merge keeps it or is refused in Procura's own words. */
class ObstaclesTest {
  private static final List<String> NAMES =
      List.of("a", "a/x", "a/y", "b", "b/x", "c.csv", "d.csv");

  @RegisterExtension final GitUser user = GitUser.PLAIN;
  @TempDir Path temp;

  @Test
  void noUncommittedFileIsLost() throws IOException {
    int refused = 0;
    int seeds = 12;
    for (int seed = 0; seed < seeds; seed++) {
      Random random = new Random(seed * 7919L);
      WorkTree tree = WorkTree.start(temp.resolve("seed " + seed), "main");
      scatter(tree, random, "base");
      tree.commit("Base");
      tree.diverge(() -> scatter(tree, random, "ours"), () -> scatter(tree, random, "theirs"));
      tree.write(".git/info/exclude", random.nextBoolean() ? "*\n" : "*.csv\n");
      Map<String, String> local = scatter(tree, random, "local");

      try {
        tree.merge("other");
      } catch (InputException inTheWay) {
        refused++;
      }

      for (Map.Entry<String, String> file : local.entrySet()) {
        assertEquals(file.getValue(), tree.read(file.getKey()), "seed " + seed);
      }
    }
    assertTrue(0 < refused && refused < seeds, refused + " refused");
  }

  /** Writes a few files, where no file or folder of the other kind stands. */
  private static Map<String, String> scatter(WorkTree tree, Random random, String text)
      throws IOException {
    Map<String, String> written = new TreeMap<>(Map.of(text + ".txt", text));
    tree.write(text + ".txt", text);
    for (int i = 0; i < 2; i++) {
      String name = NAMES.get(random.nextInt(NAMES.size()));
      if (!Files.isDirectory(tree.path(name))
          && !Files.isRegularFile(tree.path(name).getParent())) {
        written.put(name, text + name);
        tree.write(name, text + name);
      }
    }
    return written;
  }
}
