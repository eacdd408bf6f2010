package org.procura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.procura.git.GitSetup;
import org.procura.git.compare.Side;
import org.procura.git.repository.CaseHistory;
import org.procura.git.repository.ConflictResolution;
import org.procura.model.Cases;
import org.procura.model.Contract;
import org.procura.model.io.CaseFiles;

/**
 * What must survive a driver that fails, files that are not Procura's, and other settings of Git.
 */
class GitMishapsTest extends GitFixture {
  /** So every test here is one of SHA-256 too. */
  @Override
  String objectFormat() {
    return "sha256";
  }

  @Test
  void aDriverThatCannotRunLeavesMarkers() throws Exception {
    diverge(
        root -> term(root).setPrice(43),
        root -> {
          term(root).setPrice(45);
          Cases.all(root, Contract.class).get(1).setFixedCost(701);
        });
    Files.delete(launcher);

    assertTrue(git(0, "diff", "other").contains("-        price=\"45\""));
    assertTrue(git(1, "merge", "other").contains("Procura could not run"));

    String text = Files.readString(file);
    assertTrue(
        text.contains("price=\"45\"\n>>>>>>> theirs") && text.contains("fixedCost=\"701\""), text);
    Run.of("validate", file).exits(2);
    ConflictResolution resolution = new ConflictResolution(file);
    resolution.choose(resolution.items(), Side.OURS);
    assertEquals(List.of(), resolution.apply());
    git(0, "commit", "--no-edit");
    assertEquals(List.of("Offer B: fixed cost 700 → 701"), new CaseHistory(file).changesIn("HEAD"));
  }

  @Test
  void theirNewerFormatLeavesTheirEditBetweenMarkers() throws Exception {
    git(0, "checkout", "other");
    Files.writeString(
        file,
        Files.readString(file)
            .replaceFirst("formatVersion=\"\\d+\"", "formatVersion=\"99\"")
            .replace("\"700\"", "\"701\""));
    commit("Newer");
    git(0, "checkout", "main");
    edit(file, root -> term(root).setPrice(43));
    commit("Ours");

    assertTrue(git(1, "merge", "other").contains("99"));

    String text = Files.readString(file);
    assertTrue(text.matches("(?s).*price=\"43\".*fixedCost=\"701\">\n>>>>>>> theirs.*"), text);
    Run.of("solve", file).refuses("Git conflict markers");
  }

  @Test
  void theBaseOfACrissCrossHasNoMarkers() throws Exception {
    diverge(root -> term(root).setPrice(43), root -> term(root).setPrice(45));
    git(0, "merge", "--strategy=ours", "-m", "Keep 43", "other");
    git(0, "checkout", "other");
    git(0, "merge", "--strategy=ours", "-m", "Keep 45", "main^");

    String output = git(1, "merge", "main");

    assertTrue(output.contains("price 44 → 45 (ours), but price 44 → 43 (theirs)"), output);
  }

  @Test
  void noDriverIsRegisteredWithoutALauncher() throws Exception {
    git(0, "config", "merge.procura.driver", "'procura' git-driver merge -- %P %O %A %B");
    GitSetup.apply(repository, Optional.empty(), false);
    git(1, "config", "--get-regexp", "procura");
  }

  @Test
  void thePatchOfAUsersOwnFilesApplies() throws Exception {
    Path latin = repository.resolve("2027 plan/Zähler demand.csv");
    Files.write(latin, "Zähler;kWh\r\n1;2\r\n3;4".getBytes(StandardCharsets.ISO_8859_1));
    Files.writeString(repository.resolve("old-prices.csv"), "1\n2\n3\n4\n5\n6\n7\n8\n");
    commit("More");
    Files.write(latin, "Zähler;kWh\r\n1;2\r\n3;5".getBytes(StandardCharsets.ISO_8859_1));
    Files.delete(repository.resolve("old-prices.csv"));
    Files.writeString(repository.resolve("new-prices.csv"), "1\n2\n3\n4\n5\n6\n7\n9\n");
    Files.delete(repository.resolve("prices-2026.csv"));
    Files.writeString(repository.resolve("scenarios-notes.csv"), "x\n");
    git(0, "add", "-A");
    String wanted = git(0, "write-tree");

    reapply("--cached");

    assertEquals(wanted, git(0, "write-tree"));
  }

  @Test
  void thePatchAppliesWhereGitConvertsLineEnds() throws Exception {
    git(0, "config", "core.autocrlf", "true");
    git(0, "config", "core.safecrlf", "false");
    Files.writeString(repository.resolve("prices-2026.csv"), "a\r\nB\r\nc\r\nd\r\n");

    reapply("HEAD");

    assertEquals("a\nB\nc\nd\n", git(0, "show", ":prices-2026.csv"));
  }

  private void reapply(String what) throws Exception {
    Path patch = temp.resolve("patch");
    git(0, "-c", "alias.save=!git diff " + what + " >'" + patch + "'", "save");
    git(0, "reset", "--hard");
    git(0, "apply", "--cached", patch.toString());
  }

  @Test
  void aCopySavedUnderAutocrlfOpensInAFreshClone() throws Exception {
    git(0, "config", "core.autocrlf", "true");
    Path numbers = CaseFiles.files(CaseFiles.load(file), file).get(1);
    Files.delete(numbers);
    git(0, "checkout", ".");
    assertTrue(Files.readString(numbers).contains("\r\n"));
    Path copy = Files.copy(file, file.resolveSibling("copy.procura"));
    commit("Copy");

    edit(copy, root -> term(root).setPrice(43));
    git(0, "commit", "-a", "-m", "Cheaper");

    git(0, "clone", ".", temp.resolve("clone").toString());
    Run.of("validate", temp.resolve("clone").resolve(repository.relativize(copy))).exits(0);
  }

  @Test
  void theFileThatGitNamesForAMissingSideIsNeverOpened() {
    String none = temp.resolve("no such device").toString();
    assertEquals(
        "a.procura\n  added\n",
        Run.of("git-driver", "diff", "--", "a.procura", none, ".", ".", file, "0", "100644")
            .exits(0)
            .out());
  }
}
