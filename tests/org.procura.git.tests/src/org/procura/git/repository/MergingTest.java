package org.procura.git.repository;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.procura.git.repository.WorkTree.CASE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.procura.git.compare.Side;
import org.procura.git.repository.PendingChange.State;
import org.procura.model.io.CaseFiles;

/** Merges that must lose nothing, and conflicts in all kinds of file. */
class MergingTest {
  @TempDir Path temp;
  private WorkTree mine;

  @BeforeEach
  void start() throws IOException {
    mine = WorkTree.withCase(temp.resolve("mine"));
  }

  @ForEachUser
  void anIgnoredFileIsNeverOverwritten() throws IOException {
    mine.diverge(
        () -> mine.write(".gitignore", "meter.csv\nraw\nlog\n"),
        () -> {
          for (String name : List.of("meter.csv", "raw/2026.csv", "log")) {
            mine.write(name, "theirs");
          }
        });
    for (String name : List.of("meter.csv", "raw", "log/today.txt")) {
      mine.write(name, "mine");
    }

    mine.refuses(
        "could not bring back: log/today.txt, meter.csv, raw.",
        () -> mine.merge("other"),
        () -> mine.branches().switchTo("other"));

    Files.move(mine.path("raw"), temp.resolve("raw"));
    Files.move(mine.path("log"), temp.resolve("log"));
    mine.write("meter.csv", "theirs");
    mine.write("raw/2025.csv", "mine");
    assertEquals(
        List.of("log: added", "meter.csv: added", "raw/2026.csv: added"),
        mine.merge("other").lines());
    assertEquals("mine", mine.read("raw/2025.csv"));
  }

  @ForEachUser
  void anIgnoredFileIsSafeInAFolderThatWasMoved() throws IOException {
    mine.write("2026/notes.txt", "notes");
    mine.commit("Notes");
    mine.diverge(
        () -> {
          mine.git("mv", "2026", "archive");
          mine.write(".gitignore", "meter.csv\n");
        },
        () -> mine.write("2026/meter.csv", "theirs"));
    mine.write("archive/meter.csv", "mine");

    mine.refuses("archive/meter.csv", () -> mine.merge("other"));
  }

  @ForEachUser
  void uncommittedWorkIsNamedAndNeverStashed() throws IOException {
    mine.diverge(() -> mine.write("notes.txt", "ours"), () -> mine.setPrice(45));
    mine.setPrice(43);
    mine.write("staged.txt", "blocks a merge commit");
    mine.git("add", "staged.txt");
    mine.write("notes.txt", "not in the way");

    assertEquals(
        List.of(CASE, "staged.txt"), mine.branches().incoming("other").uncommittedInTheWay());
    mine.refuses("Commit them first", () -> mine.merge("other"));

    new Commits(mine.repository())
        .commit(
            mine.pending().stream().filter(each -> !each.name().equals("notes.txt")).toList(),
            "Mine");
    Arrivals arrivals = mine.merge("other");
    assertEquals("not in the way", mine.read("notes.txt"));
    mine.resolve(Side.THEIRS);
    mine.commitAll();
    assertEquals(List.of(CASE, "    Offer A, 2027-01 F1: price 43 → 45"), arrivals.lines());
    assertEquals("Merge other", mine.git("log", "-1", "--format=%B"));
    assertEquals(mine.git("rev-parse", "other"), mine.git("rev-parse", "HEAD^2"));
  }

  @ForEachUser
  void whatCameInIsToldByCase() throws IOException {
    mine.write("old.txt", "to be deleted");
    mine.write("a.txt", "to be renamed");
    mine.commit("More");
    Path numbers = CaseFiles.files(CaseFiles.load(mine.path(CASE)), mine.path(CASE)).get(1);
    mine.diverge(
        () -> mine.write("notes.txt", "ours"),
        () -> {
          Files.writeString(numbers, Files.readString(numbers).replaceFirst(",91,", ",95,"));
          Files.createDirectory(mine.path("2028"));
          CaseFiles.save(CaseFiles.load(mine.path(CASE)), mine.path("2028/next.procura"));
          Files.delete(mine.path("old.txt"));
          mine.git("mv", "a.txt", "b.txt");
        });

    assertEquals(
        List.of(
            "2028/next.procura: added",
            CASE,
            "    Scenarios, scenario s1, 2027-01 F1: demand 91 → 95",
            "a.txt → b.txt",
            "old.txt: deleted"),
        mine.merge("other").lines());
    assertEquals(List.of(), mine.merge("other").lines());
  }

  @ForEachUser
  void aFileWithoutMarkersWaitsForAChoice() throws IOException {
    mine.write(".gitattributes", "*.svg -merge\n");
    List<String> names = List.of("chart.svg", "offers.xlsx", "own.xlsx");
    for (String name : names) {
      mine.write(name, name.endsWith("svg") ? "base" : "base\0");
    }
    mine.write("gone.txt", "base");
    Files.createSymbolicLink(mine.path("link"), Path.of("base"));
    mine.commit("More");
    mine.diverge(
        () -> rewrite(names, "ours"),
        () -> {
          rewrite(names, "theirs");
          Files.delete(mine.path("gone.txt"));
        });
    mine.merge("other");
    mine.write("own.xlsx", "merged by hand\0");

    assertEquals(
        List.of(State.CONFLICT, State.CONFLICT, State.CONFLICT, State.CONFLICT, State.CHANGED),
        mine.pending().stream().map(PendingChange::state).toList());
    mine.refuses(
        "must be resolved first",
        mine::commitAll,
        () -> new Commits(mine.repository()).commit(List.of(), "Merge"));

    String both = ": the whole file: changed by Jürgen (ours), but changed by Jürgen (theirs)";
    assertEquals(
        List.of(
            "chart.svg" + both,
            "gone.txt: the whole file: changed by Jürgen (ours), but deleted by Jürgen (theirs)",
            "link" + both,
            "offers.xlsx" + both),
        mine.resolve(Side.THEIRS));
    mine.commitAll();
    assertEquals("own.xlsx", mine.git("diff", "--name-only", "other", "HEAD"));
    assertEquals("theirs\0", mine.read("offers.xlsx"));
    assertEquals("merged by hand\0", mine.read("own.xlsx"));
    assertEquals(List.of(), mine.pending());
  }

  private void rewrite(List<String> names, String text) throws IOException {
    for (String name : names) {
      mine.write(name, mine.read(name).replace("base", text));
    }
    mine.write("gone.txt", text);
    Files.delete(mine.path("link"));
    Files.createSymbolicLink(mine.path("link"), Path.of(text));
  }

  @ForEachUser
  void aCaseThatIsKeptGetsItsFilesBack() throws IOException {
    mine.diverge(() -> mine.setPrice(43), () -> mine.git("rm", "-r", "."));
    mine.merge("other");

    mine.resolve(Side.OURS);
    mine.commitAll();

    assertEquals(43, WorkTree.price(new CaseHistory(mine.path(CASE)).at("HEAD")));
  }

  @ForEachUser
  void aChoiceInATextSettlesOnlyTheLinesThatCollide() throws IOException {
    mine.write("notes.txt", "a\r\nb\r\nc\r\nd\r\ne");
    mine.commit("Notes");
    mine.diverge(
        () -> mine.write("notes.txt", "ours\r\nb\r\nc\r\nd\r\nE"),
        () -> mine.write("notes.txt", "theirs\r\nb\r\nc\r\nd\r\ne"));
    mine.merge("other");

    assertEquals(
        List.of("notes.txt: lines that both sides changed: ours (ours), but theirs (theirs)"),
        mine.resolve(Side.THEIRS));
    assertEquals("theirs\r\nb\r\nc\r\nd\r\nE", mine.read("notes.txt"));
  }

  @ForEachUser
  void aCaseThatWasSettledByHandIsKept() throws IOException {
    mine.divergeInPrice();
    mine.merge("other");
    mine.git("checkout", "--ours", "--", ".");
    mine.setPrice(50);

    assertEquals(List.of(), mine.resolve(Side.THEIRS));
    assertEquals(50, mine.price());
    assertFalse(mine.state().hasUnmerged());
  }

  @ForEachUser
  void aCaseThatGitLeavesAsOursIsStillMergedByField() throws IOException {
    mine.divergeInPrice();
    mine.git("config", "merge.procura.driver", "false");
    for (String attribute : List.of("binary", "merge=procura")) {
      mine.write(".git/info/attributes", "*.procura " + attribute + "\n");
      mine.merge("other");

      mine.refuses("must be resolved first", mine::commitAll);
      assertTrue(mine.resolve(Side.THEIRS).get(0).contains("price 44 → 45 (theirs)"));
      assertEquals(45, mine.price());
      mine.abort();
    }
  }

  @ForEachUser
  void aCrissCrossIsResolvedWithAndWithoutADriver() throws IOException {
    mine.write(".git/info/attributes", "*.procura merge=procura\n");
    mine.divergeInPrice();
    String ours = mine.git("rev-parse", "HEAD");
    mine.git("merge", "--ff", "--no-squash", "--strategy=ours", "--message=Keep 43", "other");
    mine.git("switch", "other");
    mine.git("merge", "--ff", "--strategy=ours", "--message=Keep 45", ours);
    mine.git("switch", "main");
    List<String> conflict =
        List.of(CASE + ": Offer A, 2027-01 F1: price 44 → 43 (ours), but price 44 → 45 (theirs)");

    mine.merge("other");
    assertTrue(mine.git("cat-file", "blob", ":1:" + CASE).contains("<<<<<<<"));
    assertEquals(conflict, mine.resolve(Side.THEIRS));
    mine.abort();

    mine.git("config", "merge.procura.driver", "git merge-file %A %O %B");
    mine.merge("other");
    assertFalse(mine.git("cat-file", "blob", ":1:" + CASE).contains("<<<<<<<"));
    assertEquals(conflict, mine.resolve(Side.THEIRS));
  }

  @ForEachUser
  void anAbortDropsEditsToMergedFilesAndKeepsOthers() throws IOException {
    mine.divergeInPrice();
    mine.write("notes.txt", "mine");
    mine.merge("other");
    mine.resolve(Side.THEIRS);
    mine.setPrice(50);

    mine.abort();

    assertEquals(43, mine.price());
    assertEquals("mine", mine.read("notes.txt"));
    mine.refuses("No merge is under way", mine::abort);
  }

  @ForEachUser
  void aMergeThatAHookStopsSaysHowToGoOn() throws IOException {
    mine.diverge(() -> mine.write("notes.txt", "ours"), () -> mine.setPrice(45));
    mine.script(".git/hooks/pre-merge-commit", "echo Vetoed; exit 1");

    String message = assertThrows(IOException.class, () -> mine.merge("other")).getMessage();

    assertTrue(message.contains("choose Git > Commit") && message.contains("Vetoed"), message);
  }
}
