package org.procura.git.repository;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** That the second run of each test is what it claims to be. */
class GitUserTest {
  @RegisterExtension final GitUser user = GitUser.UNUSUAL;
  @TempDir Path temp;

  @Test
  void gitHasTheUnusualSettings() throws IOException {
    assertEquals("only", WorkTree.start(temp, "main").git("config", "merge.ff"));
  }

  @Test
  void gitSpeaksGerman() throws IOException {
    assumeTrue(
        GitUser.hearsGerman(temp),
        "This machine's Git speaks no German, so the unusual user's tests run in English.");
    WorkTree tree = WorkTree.start(temp, "main");
    assertTrue(tree.git("status", "--long").contains("Noch keine Commits"));
  }
}
