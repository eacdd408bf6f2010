package org.procura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.procura.base.InputException;
import org.procura.git.compare.Side;
import org.procura.git.repository.CaseHistory;
import org.procura.git.repository.Commits;
import org.procura.git.repository.ConflictResolution;
import org.procura.git.repository.PendingChanges;
import org.procura.git.repository.Repository;
import org.procura.model.ProcurementCase;
import org.procura.model.edit.SourceEdits;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.LayoutFiles;
import org.procura.model.table.Quantity;

/** Diff and merge, alone and as the drivers of a real Git. */
class GitCommandsTest extends GitFixture {
  @Test
  void gitDiffSpeaksTheModellersLanguage() throws Exception {
    edit(file, scenario(Quantity.DEMAND, 95).andThen(root -> term(root).setPrice(43.25)));
    Files.writeString(repository.resolve("prices-2026.csv"), "a\nB\nc\nd\n");
    String diff = git(0, "diff");
    for (String line :
        List.of(
            "Offer A, 2027-01 F1: price 44.00 → 43.25",
            "scenario s1, 2027-01 F1: demand 91 → 95",
            "+B")) {
      assertTrue(diff.contains(line), diff);
    }
    assertEquals(
        List.of("*.log", "*.procura-result"),
        Files.readAllLines(repository.resolve(".gitignore")).subList(0, 2));
    assertEquals(8, Files.readAllLines(repository.resolve(".gitattributes")).size());
  }

  @Test
  void gitMergesEditsToOneLineAndToNeighbouringLines() throws Exception {
    diverge(
        scenario(Quantity.DEMAND, 95)
            .andThen(root -> term(root).setPrice(43))
            .andThen(root -> SourceEdits.addContract(root, "Mine", 0, 1, 0, 1)),
        scenario(Quantity.BUY_PRICE, 60)
            .andThen(root -> term(root).setMinimum(7))
            .andThen(root -> SourceEdits.addContract(root, "Yours", 0, 1, 0, 1)));

    git(0, "merge", "other", "-m", "Merge");

    CaseHistory history = new CaseHistory(file);
    ProcurementCase merged = CaseFiles.loadValid(file);
    assertEquals(6, history.changesSince("other^", merged).size());
    assertEquals(
        List.of(
            "Scenarios, scenario s1, 2027-01 F1: buy price 57 → 60",
            "Offer A, 2027-01 F1: minimum 6 → 7",
            "Yours: contract added"),
        history.changesIn("HEAD"));
    assertEquals(
        Set.of("Merge", "Ours", "Theirs", "Start"),
        history.commits(CaseFiles.files(merged, file)).stream()
            .map(CaseHistory.Commit::subject)
            .collect(Collectors.toSet()));
    CaseFiles.save(merged, file);
    assertEquals("", git(0, "status", "--porcelain"));
  }

  @Test
  void aConflictStopsTheMergeAndIsResolvedFieldByField() throws Exception {
    diverge(
        scenario(Quantity.DEMAND, 95).andThen(root -> term(root).setPrice(43)),
        scenario(Quantity.DEMAND, 96)
            .andThen(root -> term(root).setPrice(45))
            .andThen(root -> term(root).setMinimum(7)));

    String output = git(1, "merge", "other");

    assertTrue(
        output.contains(
            "conflict: Offer A, 2027-01 F1: price 44 → 43 (ours), but price 44 → 45 (theirs)"),
        output);
    assertTrue(
        Files.readString(file)
            .matches(
                "(?s).*<<<<<<< ours\n +price=\"43\"\n=======\n +price=\"45\"\n>>>>>>> theirs\n +minimum=\"7\".*"));
    Run.of("solve", file).refuses("Git conflict markers");

    ConflictResolution resolution = new ConflictResolution(file);
    resolution.choose(resolution.items().subList(0, 1), Side.OURS);
    assertFalse(resolution.isSettled());
    resolution.choose(resolution.items().subList(1, 2), Side.THEIRS);
    assertEquals(List.of(), resolution.apply());
    git(0, "commit", "--no-edit");
    assertEquals(
        List.of("Offer A, 2027-01 F1: price 43 → 45", "Offer A, 2027-01 F1: minimum 6 → 7"),
        new CaseHistory(file).changesIn("HEAD"));
  }

  @Test
  void layoutsMergeByNodeAndKeepBothTextsOfANote() throws Exception {
    Path layout = LayoutFiles.beside(file);
    git(0, "checkout", "other");
    Files.write(
        layout,
        LayoutFiles.bytes(Map.of("node A", "1 1 9 9", "node C", "2 2 9 9", "text n", "Theirs")));
    commit("Theirs");
    git(0, "checkout", "main");
    Files.write(
        layout,
        LayoutFiles.bytes(Map.of("node B", "3 3 9 9", "node C", "4 4 9 9", "text n", "Ours")));
    commit("Ours");
    Map<String, String> merged =
        Map.of(
            "node A",
            "1 1 9 9",
            "node B",
            "3 3 9 9",
            "node C",
            "4 4 9 9",
            "text n",
            "Ours\\n\\nTheirs");

    git(0, "merge", "other", "-m", "Merge");
    assertEquals(merged, LayoutFiles.read(layout));

    git(0, "reset", "--hard", "HEAD^");
    git(0, "config", "--remove-section", "merge.procura");
    git(1, "merge", "other");
    new ConflictResolution(file).apply();
    assertEquals(merged, LayoutFiles.read(layout));
  }

  @Test
  void aMergeThatMakesTheCaseInvalidIsNotClean() throws Exception {
    diverge(root -> term(root).setMinimum(30), root -> term(root).setMaximum(20));
    String output = git(1, "merge", "other");
    assertTrue(output.contains("the minimum (30 MWh) is above the maximum (20 MWh)"), output);
    assertEquals(1, new ConflictResolution(file).apply().size());
    String refusal =
        assertThrows(
                InputException.class,
                () ->
                    new Commits(Repository.of(file))
                        .commit(PendingChanges.in(file.getParent()), "Merge"))
            .getMessage();
    assertTrue(refusal.contains("mended first") && refusal.contains("(30 MWh)"), refusal);
    // This mending gives our own version, which must not pass for a file that nobody has touched.
    git(0, "checkout", "--ours", "--", file.toString());
    new Commits(Repository.of(file)).commit(PendingChanges.in(file.getParent()), "Merge");
    git(0, "reset", "--hard", "HEAD^");
    git(1, "merge", "other");
    git(0, "checkout", "--ours", "--", file.toString());
    assertEquals(List.of(), new ConflictResolution(file).apply());
    git(0, "commit", "--no-edit");
  }

  @Test
  void diffAndMergeWorkOnPlainFiles() throws Exception {
    Path ours = Files.copy(file, file.resolveSibling("ours.procura"));
    Path theirs = Files.copy(file, file.resolveSibling("theirs.procura"));
    edit(ours, root -> term(root).setPrice(43));
    edit(theirs, scenario(Quantity.DEMAND, 96).andThen(root -> term(root).setPrice(45)));
    String before = Files.readString(ours);

    assertTrue(
        Run.of("merge", file, ours, theirs)
            .exits(1)
            .err()
            .contains("conflict: Offer A, 2027-01 F1: price"));
    assertEquals(before, Files.readString(ours));
    Run.of("merge", file, ours, theirs, "--prefer", "ours").exits(0);

    assertEquals(
        List.of(
            "Scenarios, scenario s1, 2027-01 F1: demand 91 → 96",
            "Offer A, 2027-01 F1: price 44 → 43"),
        Run.of("diff", file, ours).exits(0).out().lines().toList());
    assertTrue(
        Run.of("diff", file, Files.copy(ours, temp.resolve("alone")))
            .exits(0)
            .err()
            .contains("scenario numbers are left out"));
    Run.of("diff", file, temp.resolve("none")).refuses("no such file");
    Run.of("git-setup", temp).refuses("not in a Git repository");
  }
}
